#!/usr/bin/env bash
# Checks our Python with ruff and mypy, which it installs under .cache. With no argument, that is the code that runs in
# Pyodide. With the path of a Python that has Sphinx and MkDocs, it is the package for those.
set -euo pipefail
cd "$(dirname "$0")/.."
cache=$PWD/.cache/python-lint

python3 -m venv "$cache"
"$cache/bin/pip" install --quiet --disable-pip-version-check \
  ruff==0.17.8 mypy==2.5.0 Jinja2==3.1.6 types-PyYAML==6.0.12.20261217

if [ $# -eq 0 ]; then
  cd src/engine/pyodide/py
  files=(. ../../../../scripts/*.py)
else
  cd integrations/python
  files=(jinja_live)
fi
"$cache/bin/ruff" check --no-cache --config pyproject.toml "${files[@]}"
"$cache/bin/ruff" format --no-cache --config pyproject.toml --check "${files[@]}"
"$cache/bin/mypy" --cache-dir "$cache/mypy" --python-executable "${1:-$cache/bin/python}" "${files[@]}"
