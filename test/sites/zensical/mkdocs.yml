site_name: Handbook
site_url: !ENV SITE_URL
site_dir: out
theme:
  font: false
  features: [navigation.instant]
