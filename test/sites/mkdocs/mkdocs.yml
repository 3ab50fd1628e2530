site_name: Handbook
site_url: !ENV SITE_URL
theme:
  name: material
  font: false
  features: [navigation.instant, navigation.footer, content.code.copy]
  palette:
    - scheme: default
      toggle: { icon: material/brightness-7, name: Go dark }
    - scheme: slate
      toggle: { icon: material/brightness-4, name: Go light }

markdown_extensions:
  - pymdownx.superfences

plugins:
  - search
  - jinja-live:
      dialect: ansible-2.18
      fixtures: fixtures.yml
      collections: [acme-tools-1.0.0.tar.gz]
      pyodide: pyodide
