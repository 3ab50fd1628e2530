"""A plugin's options, as its DOCUMENTATION declares them."""

import importlib
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from ansible.errors import AnsibleOptionsError, AnsibleRequiredOptionError
from ansible.utils.path import unfrackpath
from jinja_live.builtin_plugins import builtin_filter
from jinja_live.wire import ask


def _parse(documentation: str) -> dict[str, Any]:
    return builtin_filter('from_yaml')(documentation) or {}


def _documentation(module: Any) -> dict[str, Any]:
    if text := vars(module).get('DOCUMENTATION'):
        return _parse(text)
    stem = module.__file__.removesuffix('.py')
    for sidecar in filter(os.path.isfile, [f'{stem}.yml', f'{stem}.yaml']):
        with open(sidecar) as file:
            return _parse(file.read()).get('DOCUMENTATION') or {}
    return {}


def _fragment_options(name: str) -> dict[str, Any]:
    """The options of `namespace.collection.file`, or of `….file.section`. Ansible's own fragments are not here."""
    parts = name.split('.')
    if len(parts) < 3 or name.startswith('ansible.builtin.'):
        return {}
    namespace, collection, file, section = [*parts, 'documentation'][:4]
    module = importlib.import_module(f'ansible_collections.{namespace}.{collection}.plugins.doc_fragments.{file}')
    return _parse(getattr(module.ModuleDocFragment, section.upper())).get('options') or {}


def _candidates(name: str, definition: Any, variables: Mapping[str, Any], direct: Mapping[str, Any]) -> Iterator[Any]:
    """The values that an option has, the one that counts first."""
    yield from (direct.get(each) for each in (name, *definition.get('aliases', ())))
    yield from (variables.get(each['name']) for each in reversed(definition.get('vars', ())))
    yield from (os.environ.get(each['name']) for each in reversed(definition.get('env', ())))
    yield definition.get('default')


def _convert(name: str, type_name: str, value: Any) -> Any:
    if type_name == 'path':
        return unfrackpath(value, follow=False)
    if type_name in ('pathspec', 'pathlist'):
        paths = value.split(':' if type_name == 'pathspec' else ',') if isinstance(value, str) else value
        return [unfrackpath(path.strip(), follow=False) for path in paths]
    return ask('option', name, type_name, value)


class AnsiblePlugin:
    allow_extras = False
    ansible_name = _load_name = ''
    _defining_module: Any = None

    @cached_property
    def _options(self) -> dict[str, Any]:
        return {}

    @cached_property
    def option_definitions(self) -> dict[str, Any]:
        documentation = _documentation(self._defining_module) if self._defining_module else {}
        fragments = documentation.get('extends_documentation_fragment') or []
        options = dict(documentation.get('options') or {})
        for fragment in [fragments] if isinstance(fragments, str) else fragments:
            for name, definition in _fragment_options(fragment).items():
                options[name] = definition | options.get(name, {})
        return options

    def _read_option(self, name: str, variables: Mapping[str, Any], direct: Mapping[str, Any]) -> Any:
        if name not in self.option_definitions:
            raise KeyError(f'DOCUMENTATION declares no option {name!r}')
        definition = self.option_definitions[name]
        value = next((each for each in _candidates(name, definition, variables, direct) if each is not None), None)
        if value is None:
            if definition.get('required') and not name.startswith('_'):
                raise AnsibleRequiredOptionError(f'the option {name!r} is required')
            return None
        value = _convert(name, definition.get('type', 'raw'), value)
        choices = definition.get('choices')
        if choices and any(each not in choices for each in (value if isinstance(value, list) else [value])):
            raise AnsibleOptionsError(f'the option {name!r} must be one of {list(choices)}, not {value!r}')
        return value

    def set_options(self, task_keys: Any = None, var_options: Any = None, direct: Any = None) -> None:
        variables = {} if var_options is None else var_options
        self._options = {name: self._read_option(name, variables, direct or {}) for name in self.option_definitions}

    def set_option(self, option: str, value: Any) -> None:
        self._options[option] = self._read_option(option, {}, {option: value})

    def get_option(self, option: str, hostvars: Any = None) -> Any:
        return self._options[option] if option in self._options else self._read_option(option, hostvars or {}, {})

    def get_options(self, hostvars: Any = None) -> dict[str, Any]:
        return {name: self.get_option(name, hostvars) for name in self.option_definitions}

    def has_option(self, option: str) -> bool:
        return option in self.option_definitions
