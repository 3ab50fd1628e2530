"""What the engine can ask of Python."""

import importlib
import json
import operator
import sys
import types
from collections.abc import Callable
from typing import Any

# First, as it makes `ansible` importable.
from . import ansible_modules  # noqa: F401

# isort: split
from . import collection_modules, failures, imports, machine, more_files, output, plugins, stopping, wire

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    '+': operator.add,
    '-': operator.sub,
    '*': operator.mul,
    '/': operator.truediv,
    '//': operator.floordiv,
    '%': operator.mod,
    '**': operator.pow,
}
UNARY: dict[str, Callable[[Any], Any]] = {'-': operator.neg, '+': operator.pos, 'abs': abs}
NUMBERS: dict[str, Callable[..., Any]] = {'int': int, 'float': float, 'round': round}
# Through these a template could reach any code at all.
INTERNALS = (types.FrameType, types.CodeType, types.TracebackType, types.ModuleType)


def _set_release(release: str) -> None:
    importlib.import_module('ansible')
    for name in ('ansible', 'ansible.release', 'ansible.module_utils.ansible_release'):
        if name in sys.modules:
            vars(sys.modules[name])['__version__'] = release


def _set_seed(seed: float | None) -> None:
    if seed is not None or 'random' in sys.modules:
        importlib.import_module('random').seed(seed)


def begin(
    files: dict[str, str],
    env: dict[str, str],
    collections: dict[str, str],
    release: str,
    seed: float | None,
    has_more_files: bool,
) -> None:
    more_files.forget()
    output.capture()
    _set_release(release)
    _set_seed(seed)
    wire.shared_objects.clear()
    plugins.forget()
    collection_modules.use(collections)
    machine.reset(files, env)
    if has_more_files:
        more_files.watch()


def _optional(work: Callable[[], Any], *errors: type[Exception]) -> list[Any]:
    """The result in a list, which is empty if there is none."""
    try:
        return [work()]
    except errors:
        return []


def attribute(value: Any, name: str) -> list[Any]:
    found = [] if name.startswith('_') else _optional(lambda: getattr(value, name), AttributeError)
    return [each for each in found if not isinstance(each, INTERNALS)]


def compare(left: Any, right: Any) -> list[Any]:
    return _optional(lambda: -1 if left < right else 1 if left > right else 0, TypeError)


REQUESTS: dict[str, Callable[..., Any]] = {
    'begin': begin,
    'load': plugins.load,
    'plugin': plugins.run,
    'jc': plugins.run_jc,
    # The rest is what a template does with an object that stays in Python: see objects.ts.
    'repr': repr,
    'str': str,
    'format': format,
    'bool': bool,
    'len': len,
    'hash': hash,
    'items': plugins.items,
    'equals': lambda left, right: bool(left == right),
    'contains': operator.contains,
    'compare': compare,
    'attribute': attribute,
    'item': lambda value, key: _optional(lambda: value[key], TypeError, LookupError),
    'call': lambda value, args, keywords: value(*args, **keywords),
    'operate': lambda symbol, left, right: _optional(lambda: OPERATORS[symbol](left, right), TypeError),
    'number': lambda how, *args: _optional(lambda: NUMBERS[how](*args), TypeError, ValueError),
    'unary': lambda symbol, value: UNARY[symbol](value),
}


def _failure(error: BaseException, markers: list[wire.BaseMarker]) -> list[Any]:
    if isinstance(error, wire.MarkerError):
        return ['marker', error.args[0]]
    # Code in C, such as str.join, refuses a marker by its type without using it. Only its words tell.
    if markers and isinstance(error, TypeError) and 'Marker' in str(error):
        return ['marker', markers[0]]
    return ['failed', failures.describe(error)]


def serve(request: str) -> str:
    exchange = wire.Wire()
    try:
        name, *args = exchange.decode(json.loads(request))
        reply = exchange.encode(['value', REQUESTS[name](*args), exchange.changes()])
        stopping.check()
    except BaseException as error:
        reply = exchange.encode(_failure(stopping.take_reason() or error, exchange.markers))
    return json.dumps(reply)


imports.watch()
