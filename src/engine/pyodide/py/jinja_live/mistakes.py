"""Finds the line of a mistake that raises no exception inside the plugin's own code."""

import re
import sys
from collections.abc import Callable
from functools import lru_cache
from types import ModuleType
from typing import Any

from .failures import blame
from .machine import PLAYBOOK_DIR
from .wire import ask


def _line_of(path: str, pattern: str) -> int:
    with open(path, errors='replace') as lines:
        return next((number for number, line in enumerate(lines, 1) if re.search(pattern, line)), 1)


def _place_of(thing: Any) -> tuple[str, int]:
    """Where a function or a class is written."""
    if isinstance(thing, type):
        path = getattr(sys.modules.get(thing.__module__), '__file__', None) or ''
        return path, getattr(thing, '__firstlineno__', 1)
    code = getattr(thing, '__code__', None)
    return (code.co_filename, code.co_firstlineno) if code else ('', 1)


def _lacks_self(function: Any) -> bool:
    code = getattr(function, '__code__', None)
    return hasattr(function, '__self__') and code is not None and code.co_varnames[:1] not in [('self',), ('cls',)]


def _self_advice(function: Any) -> str | None:
    return f'A method takes self first: def {function.__name__}(self, …).' if _lacks_self(function) else None


def class_in(module: ModuleType, kind: str) -> Any:
    name, path = f'{kind.title()}Module', str(module.__file__)
    if not hasattr(module, name):
        raise blame(AttributeError(f'the file has no class {name}'), path, _line_of(path, r'^\s*class '))
    return getattr(module, name)


def method_of(plugin: Any, name: str) -> Any:
    try:
        return getattr(plugin, name)
    except AttributeError as error:
        raise blame(error, *_place_of(type(plugin)), f'Define {name}(self) inside the class.') from None


def call(function: Callable[..., Any], /, *args: Any, **keywords: Any) -> Any:
    """For what Ansible itself calls, whose parameters are wrong if they do not fit."""
    try:
        return function(*args, **keywords)
    except TypeError as error:
        raise blame(error, *_place_of(function), _self_advice(function)) from None


def wrong_return(function: Any, given: Any, wanted: str) -> Exception:
    error = TypeError(f'{function.__name__}() must return {wanted}, not {type(given).__name__}')
    return blame(error, *_place_of(function), 'Is a return missing?' if given is None else None)


def explain_call(error: TypeError, function: Any, module: ModuleType, name: str) -> None:
    """Arguments that do not fit are the template's mistake, unless no template could call this."""
    path = str(module.__file__)
    if not callable(function):
        advice = f"Give '{name}' the function itself, without quotes or parentheses."
        blame(error, path, _line_of(path, rf"""['"]{re.escape(name)}['"]\s*:"""), advice)
    elif _lacks_self(function):
        blame(error, *_place_of(function), _self_advice(function))
    elif hasattr(function, '__code__') and not function.__code__.co_argcount and 'takes 0' in str(error):
        blame(error, *_place_of(function), 'Its first parameter gets the value.')


@lru_cache(maxsize=16)
def _lines_without_return(source: bytes) -> set[int]:
    """The lines where a function starts that has no return statement."""
    import ast

    functions = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    return {each.lineno for each in functions if not any(isinstance(node, ast.Return) for node in ast.walk(each))}


def warn_if_no_return(function: Any) -> None:
    path, line = _place_of(function)
    if not path.startswith(PLAYBOOK_DIR):
        return
    with open(path, 'rb') as source:
        if line in _lines_without_return(source.read()):
            name = path.removeprefix(f'{PLAYBOOK_DIR}/')
            ask('warn', f'{function.__name__}() has no return, so it gives None ({name}, line {line}).')
