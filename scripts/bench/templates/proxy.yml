proxy_user: www-data
log_dir: /var/log/proxy
log_level: WARN
tls_dir: /etc/tls
web_root: /srv/www
connections: 512
compress: true
compressed_types: [text/css, text/plain, application/json]
site:
  name: shop.example.com
  aliases: [www.shop.example.com, store.example.com]
  max_upload: 20m
  tls: true
  certificate: shop
pools:
  - name: shop-api
    balance: least_conn
    members:
      - { host: 192.0.2.11, port: 9000, spare: false }
      - { host: 192.0.2.12, port: 9000, spare: false }
      - { host: 192.0.2.13, spare: true }
  - name: shop-pages
    members:
      - { host: 192.0.2.21, spare: false }
      - { host: 192.0.2.22, spare: false }
routes:
  - { path: /assets, kind: static, expires: 30d }
  - { path: /images, kind: static }
  - { path: /blog, kind: redirect, target: blog.example.com }
  - { path: /api, kind: proxy, target: shop-api }
  - { path: /, kind: proxy, target: shop-pages }
