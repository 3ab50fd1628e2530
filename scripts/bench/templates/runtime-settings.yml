debug: false
disabled: [exec, system, passthru]
seconds: 30
memory: 256M
log_dir: /var/log/web
upload_mb: 64
timezone: Europe/Lisbon
cache_mb: 192
sessions: { handler: cache, path: 'tcp://192.0.2.40:6379', minutes: 120 }
