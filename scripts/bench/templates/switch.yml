domain: net.example.com
mtu: 9000
log_host: 192.0.2.14
time_servers: [192.0.2.123, 198.51.100.123]
device: { name: access3, parent: core1, ports: 24, ports_in_use: 16, uplinks: [23, 24], room: B12, rack: 4 }
vlans: [{ id: 10, name: office }, { id: 20, name: phones }, { id: 99, name: management }]
