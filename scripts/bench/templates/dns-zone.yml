zone:
  name: example.org
  ttl: 3600
  serial: 2026030101
  contact: hostmaster@example.org
  servers: [ns1.example.org, ns2.example.org]
  mail: [mx1.example.org, mx2.example.org]
  texts: [{ name: '@', parts: [v=spf1, mx, -all] }, { name: _dmarc, parts: [v=DMARC1;, p=reject] }]
machines:
  - { name: web2, ipv4: 192.0.2.12, ipv6: '2001:db8::12' }
  - { name: web1, ipv4: 192.0.2.11, ipv6: '2001:db8::11', aliases: [www, shop] }
  - { name: mx1, ipv4: 192.0.2.25, aliases: [smtp] }
  - { name: mx2, ipv4: 192.0.2.26 }
  - { name: ns1, ipv4: 192.0.2.53 }
  - { name: ns2, ipv4: 198.51.100.53 }
