fqdn: gate1.example.com
ipv6: true
ssh:
  ports: [22, 2222]
  host_keys: [ed25519, rsa]
  ciphers: [chacha20-poly1305@openssh.com, aes256-gcm@openssh.com]
  macs: [hmac-sha2-512-etm@openssh.com, hmac-sha2-256-etm@openssh.com]
  passwords: false
  grace: 30
  groups: [operators, deploy]
  idle_minutes: 5
  matches:
    - { condition: Group uploads, options: [ChrootDirectory /srv/uploads, ForceCommand internal-sftp] }
    - { condition: Address 192.0.2.0/24, options: [AllowTcpForwarding yes] }
