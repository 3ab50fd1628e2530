"""Finds the real libraries that come with jinja-live. The engine fetches each when it is first imported."""

import importlib.util
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

from .wire import ask

# Ansible depends on all but tzdata, which stands for the system's time zones. Six is only under ansible.module_utils.
TOP_LEVEL = ('jinja2', 'markupsafe', 'packaging', 'tzdata', 'yaml')


def file_spec(name: str, library: str, file: str) -> ModuleSpec | None:
    return importlib.util.spec_from_file_location(name, f'{ask("library", library)}/{file}')


class LibraryFinder:
    def find_spec(self, name: str, path: Sequence[str] | None = None, target: Any = None) -> ModuleSpec | None:
        if name == 'zoneinfo._zoneinfo':
            # Pyodide has only the version in C, which does not work with the datetime that is written in Python.
            return file_spec(name, 'zoneinfo', '_zoneinfo.py')
        return PathFinder.find_spec(name, [ask('library', name)]) if name in TOP_LEVEL else None


# Last, so that a wheel of the same library wins.
sys.meta_path.append(LibraryFinder())
