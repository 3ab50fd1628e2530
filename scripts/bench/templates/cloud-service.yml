service: volumes
cores: 16
most_workers: 5
scheme: https
internal_name: cloud.example.com
region: north
service_password: not-a-secret
authority_file: /etc/tls/authority.crt
api: { address: 192.0.2.21, port: 8776 }
queue: { hosts: [192.0.2.21, 192.0.2.22, 192.0.2.23], port: 5672, user: cloud, password: not-a-secret }
database: { host: 192.0.2.20, user: volumes, password: not-a-secret }
cache_hosts: [192.0.2.21, 192.0.2.22]
backends:
  [
    { name: fast, kind: local, group: ssd },
    { name: bulk, kind: shared, pool: volumes },
    { name: old, kind: files },
  ]
