hostname: mx1
domain: example.org
local_domains: [example.org, lists.example.org]
trusted: [192.0.2.0/24]
ipv6: false
relay: { host: smtp.example.net, port: 587, user: mx1 }
config_dir: /etc/mail
tls_dir: /etc/tls
refused_protocols: [SSLv3, TLSv1, TLSv1.1]
largest_mb: 25
queue_days: 3
block_lists: [block.example.net, spam.example.com]
