"""Loads plugin files and runs what they define."""

import importlib
import os
import sys
from collections.abc import Callable, Iterable, Iterator, MappingView
from types import ModuleType
from typing import Any

from . import imports, machine, mistakes, wire
from .templating import Variables

# The modules and functions of this evaluation, by the path of their file.
_modules: dict[str, ModuleType] = {}
_functions: dict[str, dict[str, Callable[..., Any]]] = {}


def forget() -> None:
    _modules.clear()
    _functions.clear()


def _import(path: str, name: str) -> ModuleType:
    if not path.startswith(machine.PLAYBOOK_DIR) or name in sys.modules:
        return importlib.import_module(name)
    # An import has time of its own, but a file that the reader edits must stop at the template's limit.
    module = ModuleType(name)
    module.__file__, module.__package__ = path, name.rpartition('.')[0]
    sys.modules[name] = module
    try:
        with open(path, 'rb') as source:
            exec(compile(source.read(), path, 'exec'), vars(module))
    except BaseException:
        del sys.modules[name]
        raise
    return module


def load(kind: str, path: str, module_name: str, lookup_name: str) -> list[str]:
    """Runs a plugin file, and gives the names that it defines."""
    module = _modules[path] = _import(path, module_name)
    if kind == 'lookup':
        _functions[path] = {lookup_name: _lookup_function(lookup_name, module)}
    else:
        _functions[path] = _functions_of(module, kind)
    return list(_functions[path])


def _functions_of(module: ModuleType, kind: str) -> dict[str, Callable[..., Any]]:
    plugin_class = mistakes.class_in(module, kind)
    method = mistakes.method_of(mistakes.call(plugin_class), f'{kind}s')
    functions = mistakes.call(method)
    try:
        return dict(functions)
    except (TypeError, ValueError):
        raise mistakes.wrong_return(method, functions, 'a dict of names and functions') from None


def _lookup_function(name: str, module: ModuleType) -> Callable[..., Any]:
    from ansible.parsing.dataloader import DataLoader
    from ansible.template import Templar

    plugin_class = mistakes.class_in(module, 'lookup')

    def run(*terms: Any, **options: Any) -> list[Any]:
        plugin = mistakes.call(plugin_class, loader=DataLoader(), templar=Templar())
        plugin._load_name = plugin.ansible_name = name
        plugin._defining_module = module
        found = mistakes.call(plugin.run, list(terms), variables=Variables(), **options)
        if not isinstance(found, (list, tuple)):
            raise mistakes.wrong_return(plugin.run, found, 'a list')
        return list(found)

    vars(run)['accept_args_markers'] = getattr(plugin_class, 'accept_args_markers', False)
    return run


def _passed_arguments(function: Callable[..., Any]) -> list[Any]:
    wanted = getattr(function, 'jinja_pass_arg', None)
    if wanted is None:
        return []
    from .environment import passed_argument

    return [passed_argument(getattr(wanted, 'name', wanted))]


def run(kind: str, path: str, name: str, args: list[Any], keywords: dict[str, Any]) -> Any:
    function = _functions[path][name]
    if not getattr(function, 'accept_args_markers', False):
        for argument in (*args, *keywords.values()):
            if isinstance(argument, wire.BaseMarker):
                raise wire.MarkerError(argument)
    try:
        result = function(*_passed_arguments(function), *args, **keywords)
    except TypeError as error:
        mistakes.explain_call(error, function, _modules[path], name)
        raise
    if result is None and path.startswith(machine.PLAYBOOK_DIR):
        mistakes.warn_if_no_return(function)
    if kind == 'test':
        result = bool(result)
    elif isinstance(result, (Iterator, MappingView, range)):
        result = items(result)  # type: ignore[arg-type]
    for library in imports.missing_libraries(vars(_modules[path])):
        wire.ask('missing_library', os.path.basename(path), library)
    return result


def items(iterable: Iterable[Any]) -> list[Any]:
    # Unlike list(), a comprehension can be interrupted.
    return [item for item in iterable]  # noqa: C416


def run_jc(data: Any, parser: str, quiet: bool, raw: bool) -> Any:
    import jc

    try:
        result = jc.parse(parser, data, quiet=quiet, raw=raw)
    except Exception as error:
        if type(error).__name__ == 'LibraryNotInstalled':
            raise ModuleNotFoundError(error, name='the library') from None
        raise
    return items(result) if isinstance(result, Iterator) else result
