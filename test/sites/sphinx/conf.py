project = "Handbook"
html_theme = "furo"
html_theme_options = {"navigation_with_keys": True}

extensions = ["jinja_live"]

jinja_live_dialect = "ansible-2.18"
jinja_live_fixtures = "fixtures.yml"
jinja_live_collections = ["acme-tools-1.0.0.tar.gz"]
jinja_live_pyodide = "pyodide"
