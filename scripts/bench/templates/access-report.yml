system: the billing cluster
reviewer: ' Ines Duarte '
quarter: Q1
most_keys: 2
teams: [support, finance, platform]
people:
  - { name: Tomas Berg, login: tberg, team: platform, roles: [deploy, admin], key_count: 3, active: true }
  - { name: Mei Ito, login: mito, team: platform, roles: [deploy], key_count: 1, active: true }
  - { name: Ada Okafor, login: aokafor, team: finance, roles: [read], key_count: 1, active: true }
  - { name: Luis Vega, login: lvega, team: finance, roles: [read, export], key_count: 2, active: true }
  - { name: Noor Aziz, login: naziz, team: support, roles: [admin], key_count: 1, active: false }
