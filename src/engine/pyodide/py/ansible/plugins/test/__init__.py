"""Its modules are made by jinja_live/builtin_plugins.py."""
