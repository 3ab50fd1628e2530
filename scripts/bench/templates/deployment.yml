release: shop
component: basket
space: retail
version: 4.2.1
registry: registry.example.com
replicas: 3
highly_available: true
labels: { owner: checkout, tier: backend }
containers:
  - { name: app, image: basket, port: 8080, cpu: 250, memory: 256, health: /ready }
  - { name: metrics, image: exporter, tag: latest, port: 9102, cpu: 20, memory: 32 }
