stage: production
root: /opt
open_files: 65536
hardened: true
app:
  name: ledger
  title: Ledger API
  docs: https://docs.example.com/ledger
  user: ledger
  needs: [database, cache]
  environment: { log_level: info, region: north, workers: 8 }
  flags: [config=/etc/ledger.toml, metrics, no-colour]
  writable: [/var/lib/ledger, /var/log/ledger]
