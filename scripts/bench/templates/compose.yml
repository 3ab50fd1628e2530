project: wiki
bind_address: 127.0.0.1
port_offset: 10000
data_root: /srv/wiki
timezone: Europe/Oslo
log_megabytes: 20
subnet: 172.28.0.0/24
services:
  cache: { image: 'cache:7', restart: always }
  database: { image: 'database:17', data: /var/lib/database }
  search: { image: 'search:2', data: /index, ports: [7700] }
  web: { image: 'wiki:3.1', ports: [80, 443], after: [cache, database, search] }
