control_port: 8005
instance: claims
node: 2
home: /opt/server
threads: 200
timeout_seconds: 20
sites: [claims.example.com, partners.example.com]
connectors: [{ port: 8080 }, { port: 8443, keystore: claims.p12 }]
data_sources: [{ name: claims, host: db1, pool: 40 }, { name: archive, host: db3, pool: 10, user: reader }]
