"""Serves imports under `ansible_collections` from the folders of the supplied collections."""

import importlib
import re
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from .ansible_modules import stand_in_spec
from .machine import PLAYBOOK_DIR
from .wire import ask

PACKAGE = 'ansible_collections'
PLUGIN_MODULE = re.compile(r'\w+\.\w+\.\w+\.plugins\.(filter|test|lookup)\b')

# The folder of each collection, by its name.
folders: dict[str, str] = {}


def use(next_folders: dict[str, str]) -> None:
    """Forgets the plugin files, as Ansible starts each task afresh. Their helpers stay: some are slow to load."""
    has_changed = next_folders != folders or any(folder.startswith(PLAYBOOK_DIR) for folder in folders.values())
    for name in [name for name in sys.modules if name.partition('.')[0] == PACKAGE]:
        if has_changed or PLUGIN_MODULE.match(name):
            del sys.modules[name]
    folders.clear()
    folders.update(next_folders)


class EmptyLoader:
    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        return None


class RedirectLoader(EmptyLoader):
    def __init__(self, target: str) -> None:
        self.target = target

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(self.target)


class CollectionFinder:
    def find_spec(self, name: str, path: Sequence[str] | None = None, target: Any = None) -> ModuleSpec | None:
        package, *parts = name.split('.')
        if package != PACKAGE:
            return None
        folder = folders.get('.'.join(parts[:2]))
        if folder is None:
            return stand_in_spec(name)
        if len(parts) == 2:
            # Plugins find their collection's files from the package's `__file__`.
            spec = ModuleSpec(name, EmptyLoader(), origin=f'{folder}/__init__.py')  # type: ignore[arg-type]
            spec.has_location = True
            spec.submodule_search_locations = [folder]
            return spec
        if redirect := ask('import_redirect', name):
            return ModuleSpec(name, RedirectLoader(redirect), is_package=True)  # type: ignore[arg-type]
        return None


sys.meta_path.insert(0, CollectionFinder())
