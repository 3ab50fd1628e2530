domain: lab.example.com
lease_hours: 12
boot_server: 192.0.2.5
resolvers: [192.0.2.53, 198.51.100.53]
subnets:
  - name: office floor
    prefix: 192.0.2
    pool: [100, 199]
    hosts: [{ name: printer, mac: 00-00-5E-00-53-01 }, { name: screen, mac: 00-00-5E-00-53-02 }]
  - name: server room
    prefix: 198.51.100
    boots: true
    hosts:
      - { name: node1, mac: 00-00-5E-00-53-A1 }
      - { name: node2, mac: 00-00-5E-00-53-A2 }
      - { name: node3, mac: 00-00-5E-00-53-A3 }
