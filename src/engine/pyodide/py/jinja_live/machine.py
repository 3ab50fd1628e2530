"""Gives Python the example's files, environment and clock in place of a machine's."""
import calendar
import contextlib
import importlib
import os
import shutil
import sys
import time

from .wire import ask

PLAYBOOK_DIR = '/playbook'

_first_path = list(sys.path)
_written_elsewhere = []


def reset(files, env):
    """Forgets the last run's files and modules, and writes those of the next."""
    for name, module in list(sys.modules.items()):
        attributes = getattr(module, '__dict__', {})
        places = [attributes.get('__file__') or '', *attributes.get('__path__', ())]
        if any(os.path.abspath(place).startswith(PLAYBOOK_DIR) for place in places if place):
            del sys.modules[name]
    sys.path[:] = [entry for entry in _first_path if entry]
    for entry in set(sys.path_importer_cache) - set(sys.path):
        del sys.path_importer_cache[entry]
    os.chdir('/')
    shutil.rmtree(PLAYBOOK_DIR, ignore_errors=True)
    while _written_elsewhere:
        with contextlib.suppress(OSError):
            os.remove(_written_elsewhere.pop())
    os.makedirs(PLAYBOOK_DIR)
    os.chdir(PLAYBOOK_DIR)
    for name, text in files.items():
        # A name that Python's own files have taken stays theirs.
        with contextlib.suppress(OSError, ValueError):
            os.makedirs(os.path.dirname(name) or '.', exist_ok=True)
            with open(name, 'xb') as file:
                _written_elsewhere.append(os.path.abspath(name))
                file.write(text.encode(errors='replace'))
    os.environ.clear()
    os.environ.update(env)


def _localtime(seconds=None):
    seconds = time.time() if seconds is None else seconds
    offset, name = ask('zone', float(seconds))
    return time.struct_time((*_gmtime(seconds + offset), name, offset))


def _sleep(seconds):
    # Unlike Pyodide's own, this can be interrupted.
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass


_gmtime, _strftime = time.gmtime, time.strftime
time.time = lambda: ask('now') / 1000
time.time_ns = lambda: ask('now') * 1_000_000
time.gmtime = lambda seconds=None: _gmtime(time.time() if seconds is None else seconds)
time.localtime = _localtime
time.mktime = lambda fields: float(ask('instant', calendar.timegm(fields)))
time.strftime = lambda format, fields=None: _strftime(format, fields or _localtime())
time.sleep = _sleep

_find_and_load = importlib._bootstrap._find_and_load


def _load_off_the_clock(name, *rest):
    """A library is compiled when it is first imported, and that is loading too."""
    if name in sys.modules:
        return _find_and_load(name, *rest)
    importlib._bootstrap._find_and_load = _find_and_load
    try:
        ask('import_begins')
        module = _find_and_load(name, *rest)
    except BaseException:
        module = None
        raise
    finally:
        importlib._bootstrap._find_and_load = _load_off_the_clock
        ask('import_ends', module is not None)
    return module


def spare_imports():
    importlib._bootstrap._find_and_load = _load_off_the_clock
