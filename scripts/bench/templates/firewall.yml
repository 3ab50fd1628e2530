hostname: edge1
policy: drop
answers_ping: true
ping_rate: 5
logs_drops: true
is_router: false
blocked: [203.0.113.0/25, 203.0.113.200]
rules:
  - { name: ssh, port: 22, sources: [192.0.2.0/24, 198.51.100.7] }
  - { name: http, port: 80 }
  - { name: https, port: 443 }
  - { name: tunnel, port: 51820, protocol: udp }
  - { name: metrics, port: 9100, sources: [192.0.2.90] }
  - { name: debugger, port: 9229, disabled: true }
