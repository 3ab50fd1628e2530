"""Watches every import: its time is not the template's, and a library that is missing must not go unnoticed."""

import importlib
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import FrameType, ModuleType
from typing import Any

from . import patches, stopping
from .ansible_modules import stand_in_spec
from .machine import is_plugin_code
from .wire import ask

# A control node with Python 3.12 has these, and Pyodide does not.
CONTROL_NODE_MODULES = frozenset(
    'cgi crypt curses fcntl grp imghdr pipes pwd readline resource spwd syslog telnetlib termios uu xdrlib'.split()
)
# No control node has these, so a plugin that tries one and falls back does just what it does in Ansible.
PYTHON_2_MODULES = frozenset(
    """
    BytesIO ConfigParser HTMLParser Queue StringIO UserDict __builtin__ backports cPickle cStringIO commands
    distutils httplib ordereddict orderreddict sha md5 simplejson urllib2 urlparse
    """.split()
)

MISSING = '__missing_libraries__'


def missing_libraries(module_globals: dict[str, Any]) -> list[str]:
    """The libraries that a module of a plugin has tried to import and not found."""
    return list(module_globals.get(MISSING, ()))


def _importer() -> FrameType | None:
    frame: FrameType | None = sys._getframe()
    while frame and (frame.f_globals is globals() or frame.f_globals.get('__name__', '').startswith('importlib')):
        frame = frame.f_back
    return frame


class MissingModuleFinder:
    """Is asked last, and so only for a module that nothing has."""

    def find_spec(self, name: str, path: Sequence[str] | None = None, target: Any = None) -> ModuleSpec | None:
        importer = _importer()
        if path is not None or not importer or not is_plugin_code(importer.f_code.co_filename):
            return None
        if name in CONTROL_NODE_MODULES:
            return stand_in_spec(name)
        if name not in PYTHON_2_MODULES and name not in sys.stdlib_module_names:
            ask('package', name)
            importer.f_globals.setdefault(MISSING, {})[name] = None
        return None


_bootstrap: Any = importlib._bootstrap
_find_and_load = _bootstrap._find_and_load
_in_progress: list[str] = []


def _load(name: str, *rest: Any) -> ModuleType:
    try:
        module: ModuleType = _find_and_load(name, *rest)
        stopping.check()
    except stopping.Stop:
        # The module may have caught the stop and carried on without something, so it must not be kept.
        for each in [each for each in sys.modules if f'{each}.'.startswith(f'{name}.')]:
            del sys.modules[each]
        raise
    patches.apply(name, module)
    return module


def _watched_find_and_load(name: str, *rest: Any) -> Any:
    if name in sys.modules:
        return _find_and_load(name, *rest)
    # A library is compiled when it is first imported, and that is loading too.
    is_outermost = not _in_progress
    is_loaded = False
    _in_progress.append(name)
    try:
        if is_outermost:
            ask('import_begins')
        module = _load(name, *rest)
        is_loaded = True
        return module
    finally:
        _in_progress.pop()
        if is_outermost:
            ask('import_ends', is_loaded)


def watch() -> None:
    for name, module in list(sys.modules.items()):
        patches.apply(name, module)
    sys.meta_path.append(MissingModuleFinder())
    _bootstrap._find_and_load = _watched_find_and_load
