"""Copies a project's files into Python's file system as a plugin asks for them. Only the command line has these."""

import contextlib
import os
import sys
from typing import Any

from .machine import PLAYBOOK_DIR
from .wire import ask

_stat = os.stat
# Files that are there by name alone, as a folder's listing needs no text.
_unread: set[str] = set()
_state = {'is_hooked': False, 'is_watching': False}


def _create(path: str) -> list[str]:
    """Makes the file or folder at a path, if the project has one. Gives the names in a folder."""
    entry = ask('more_at', path, False)
    if isinstance(entry, list):
        os.makedirs(path, exist_ok=True)
        return entry
    if entry is not None and not os.path.exists(path):
        os.makedirs(os.path.dirname(path), exist_ok=True)
        open(path, 'x').close()
        _unread.add(path)
    return []


def _copy(given: Any, event: str) -> None:
    if not _state['is_watching'] or not isinstance(given, (str, os.PathLike)):
        return
    path = os.path.abspath(given)
    if not f'{path}/'.startswith(f'{PLAYBOOK_DIR}/'):
        return
    # What this function does with files must not call it again.
    _state['is_watching'] = False
    try:
        names = _create(path)
        if event in ('os.listdir', 'os.scandir'):
            for name in names:
                with contextlib.suppress(Exception):
                    _create(f'{path}/{name}')
        elif event == 'open' and path in _unread:
            with open(path, 'wb') as file:
                file.write(ask('more_at', path, True).encode(errors='replace'))
            _unread.remove(path)
    finally:
        _state['is_watching'] = True


def _on_event(event: str, args: tuple[Any, ...]) -> None:
    if event in ('open', 'os.listdir', 'os.scandir'):
        _copy(args[0] or '.', event)


def _copy_and_stat(path: Any, **options: Any) -> os.stat_result:
    _copy(path, 'stat')
    return _stat(path, **options)


def forget() -> None:
    _state['is_watching'] = False
    _unread.clear()


def watch() -> None:
    if not _state['is_hooked']:
        sys.addaudithook(_on_event)
        # Python has no event for `stat`. Imports call the one in `posix`.
        for module in ('os', 'posix'):
            vars(sys.modules[module])['stat'] = _copy_and_stat
    _state.update(is_hooked=True, is_watching=True)
