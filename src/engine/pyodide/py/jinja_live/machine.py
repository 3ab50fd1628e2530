"""Gives Python the example's files, environment and clock in place of a machine's."""

import calendar
import contextlib
import os
import shutil
import sys
import time
from typing import Any

from .stopping import PLAYBOOK_DIR as PLAYBOOK_DIR
from .wire import ask

COLLECTIONS_DIR = '/collections'

_first_path = list(sys.path)
_written: list[str] = []


def is_plugin_code(path: str) -> bool:
    return path.startswith((f'{PLAYBOOK_DIR}/', f'{COLLECTIONS_DIR}/'))


def _forget_example_modules() -> None:
    for name, module in list(sys.modules.items()):
        attributes = getattr(module, '__dict__', {})
        # The path of a namespace package looks up its parent, which may be gone already.
        folders = getattr(attributes.get('__path__'), '_path', attributes.get('__path__')) or ()
        places = [attributes.get('__file__'), *folders]
        if any(os.path.abspath(place).startswith(PLAYBOOK_DIR) for place in places if place):
            del sys.modules[name]
    sys.path[:] = [entry for entry in _first_path if entry]
    for entry in set(sys.path_importer_cache) - set(sys.path):
        del sys.path_importer_cache[entry]


def reset(files: dict[str, str], env: dict[str, str]) -> None:
    """Forgets the last evaluation's files and modules, and writes those of the next."""
    _forget_example_modules()
    os.chdir('/')
    shutil.rmtree(PLAYBOOK_DIR, ignore_errors=True)
    while _written:
        with contextlib.suppress(OSError):
            os.remove(_written.pop())
    os.makedirs(PLAYBOOK_DIR)
    os.chdir(PLAYBOOK_DIR)
    for name, text in files.items():
        # A name that Python's own files have taken stays theirs.
        with contextlib.suppress(OSError, ValueError):
            os.makedirs(os.path.dirname(name) or '.', exist_ok=True)
            with open(name, 'xb') as file:
                _written.append(os.path.abspath(name))
                file.write(text.encode(errors='replace'))
    os.environ.clear()
    os.environ.update(env)


def _localtime(seconds: float | None = None) -> time.struct_time:
    seconds = time.time() if seconds is None else seconds
    offset, name = ask('zone', float(seconds))
    return time.struct_time((*_gmtime(seconds + offset), name, offset))


def _sleep(seconds: float) -> None:
    # Unlike Pyodide's own, this can be interrupted.
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass


_gmtime, _strftime = time.gmtime, time.strftime
_CLOCK: dict[str, Any] = {
    'time': lambda: ask('now') / 1000,
    'time_ns': lambda: ask('now') * 1_000_000,
    'gmtime': lambda seconds=None: _gmtime(time.time() if seconds is None else seconds),
    'localtime': _localtime,
    'mktime': lambda fields: float(ask('instant', calendar.timegm(fields))),
    'strftime': lambda format, fields=None: _strftime(format, fields or _localtime()),
    'sleep': _sleep,
}
vars(time).update(_CLOCK)
