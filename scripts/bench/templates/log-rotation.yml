defaults: { keep: 14, period: daily, compress: true, mode: '0640' }
logs:
  - { name: proxy, paths: [/var/log/proxy/access.log, /var/log/proxy/error.log], reload: proxy, owner: www }
  - { name: jobs, paths: [/var/log/jobs/*.log], size: 200M, keep: 2 }
  - { name: audit, paths: [/var/log/audit.log], period: monthly, keep: 24, reload: audit }
  - { name: mail, paths: [/var/log/mail.log], period: weekly }
