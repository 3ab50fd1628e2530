hostname: files1
repository: { user: backup, host: vault.example.com, path: /backups }
notify: [operators@example.com]
databases: [accounts, documents]
excluded: ['*.tmp', /home/*/.cache, /var/log/journal]
folders: [/etc, /home, /srv]
upload_limit: 20
keep: { daily: 7, weekly: 5, monthly: 12 }
