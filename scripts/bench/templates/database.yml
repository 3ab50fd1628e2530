cluster: orders
role: primary
version: 17
data_root: /var/lib/database
config_root: /etc/database
log_root: /var/log/database
listen: [127.0.0.1, 192.0.2.31]
max_connections: 200
tls:
  enabled: true
  certificate: /etc/tls/orders.crt
  key: /etc/tls/orders.key
buffers_mb: 2048
standbys: [db2, db3]
synchronous: true
log_level: warning
slow_ms: 500
timezone: UTC
locale: C.UTF-8
extra:
  - { name: jit, value: 'off' }
  - { name: autovacuum_max_workers, value: 4 }
