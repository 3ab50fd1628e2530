"""Rewrites the list of what real Ansible lets a plugin import, so that a mistyped import fails as it does there.

Run it from the project's root with a Python that has ansible-core's dependencies. Its arguments are folders that each
hold one release, as `pip install --no-deps --target FOLDER ansible-core==VERSION` makes them.
"""

import importlib
import json
import pkgutil
import subprocess
import sys
from pathlib import Path

OWN_FILES = Path('src/engine/pyodide/py')
OUTPUT = OWN_FILES / 'jinja_live/ansible_names.txt'
# What is in these is not listed, as plugins hardly use it. Any name under them can then be imported.
UNLISTED = ('_', 'cli', 'galaxy', 'modules', 'facts', 'six', 'distro')


def is_used_by_plugins(name: str) -> bool:
    path = OWN_FILES.joinpath(*name.split('.'))
    return path.with_suffix('.py').exists() or name.startswith(('ansible.plugins.filter.', 'ansible.plugins.test.'))


def list_names(name: str, found: dict[str, list[str]]) -> None:
    module = importlib.import_module(name)
    children = list(pkgutil.iter_modules(getattr(module, '__path__', [])))
    found[name] = [*dir(module), *(child.name for child in children)]
    for child in children:
        full_name = f'{name}.{child.name}'
        if not child.name.startswith(UNLISTED) and (child.ispkg or is_used_by_plugins(full_name)):
            list_names(full_name, found)


def main(arguments: list[str]) -> None:
    if arguments[0] == '--one':
        sys.path.insert(0, arguments[1])
        found: dict[str, list[str]] = {}
        list_names('ansible', found)
        print(json.dumps(found))
        return
    union: dict[str, set[str]] = {}
    for folder in arguments:
        printed = subprocess.check_output([sys.executable, __file__, '--one', folder], stdin=subprocess.DEVNULL)
        for module, names in json.loads(printed).items():
            union.setdefault(module, set()).update(name for name in names if not name.startswith('_'))
    OUTPUT.write_text(''.join(' '.join([module, *sorted(names)]) + '\n' for module, names in sorted(union.items())))


main(sys.argv[1:])
