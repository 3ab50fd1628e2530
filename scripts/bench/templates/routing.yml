local: { asn: 64500, id: 192.0.2.1 }
announced: [192.0.2.0/24, 198.51.100.0/24]
peer_groups: [{ name: CORE, keepalive: 3 }, { name: TRANSIT, keepalive: 30, limit: 1000000 }]
peers:
  - { name: core2, group: CORE, asn: 64500, address: 192.0.2.2 }
  - { name: core3, group: CORE, asn: 64500, address: 192.0.2.3 }
  - { name: north, group: TRANSIT, asn: 64510, address: 203.0.113.1 }
  - { name: south, group: TRANSIT, asn: 64511, address: 203.0.113.5 }
