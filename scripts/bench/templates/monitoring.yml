interval: 15
site: OSL1
domain: example.net
config_dir: /etc/monitor
rule_files: [machines, databases, certificates]
alert_hosts: [watch1, watch2]
jobs:
  - { name: machine, role: any, port: 9100 }
  - { name: web, role: web, port: 443, tls: true, path: /internal/metrics }
  - { name: database, role: database, port: 9187, slow: true }
hosts:
  - { name: web1, roles: [web] }
  - { name: web2, roles: [web, cache] }
  - { name: db1, roles: [database] }
  - { name: db2, roles: [database, backup] }
  - { name: watch1, roles: [monitor] }
