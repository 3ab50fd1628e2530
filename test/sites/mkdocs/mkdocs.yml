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

extra_javascript:
  - live.mjs
markdown_extensions:
  - pymdownx.highlight:
      pygments_lang_class: true
  - pymdownx.superfences
