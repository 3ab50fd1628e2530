import os
from functools import cached_property

from ansible.errors import AnsibleOptionsError, AnsibleRequiredOptionError
from ansible.utils.display import Display
from jinja_live.templating import built_in
from jinja_live.wire import ask


def _given(name, definition, variables, direct):
    """The values that an option has, the one that counts first."""
    yield from (direct.get(each) for each in (name, *definition.get('aliases', ())))
    yield from (variables.get(each['name']) for each in reversed(definition.get('vars', ())))
    yield from (os.environ.get(each['name']) for each in reversed(definition.get('env', ())))
    yield definition.get('default')


class LookupBase:
    _documentation = ''
    _options = None
    _display = Display()

    def __init__(self, loader=None, templar=None, **_):
        self._loader = loader
        self._templar = templar

    @cached_property
    def option_definitions(self):
        return (built_in('filter', 'from_yaml')(self._documentation) or {}).get('options') or {}

    def _read(self, name, variables, direct):
        if name not in self.option_definitions:
            raise KeyError(f'DOCUMENTATION declares no option {name!r}')
        definition = self.option_definitions[name]
        value = next((each for each in _given(name, definition, variables, direct) if each is not None), None)
        if value is None:
            if definition.get('required') and not name.startswith('_'):
                raise AnsibleRequiredOptionError(f'the option {name!r} is required')
            return None
        value = ask('option', name, definition.get('type', 'raw'), value)
        choices = definition.get('choices')
        if choices and any(each not in choices for each in (value if isinstance(value, list) else [value])):
            raise AnsibleOptionsError(f'the option {name!r} must be one of {list(choices)}, not {value!r}')
        return value

    def set_options(self, task_keys=None, var_options=None, direct=None):
        self._options = {name: self._read(name, var_options or {}, direct or {}) for name in self.option_definitions}

    def set_option(self, option, value):
        self._options = {**(self._options or {}), option: self._read(option, {}, {option: value})}

    def get_option(self, option, hostvars=None):
        known = self._options or {}
        return known[option] if option in known else self._read(option, hostvars or {}, {})

    def get_options(self, hostvars=None):
        return {name: self.get_option(name, hostvars) for name in self.option_definitions}

    def has_option(self, option):
        return option in self.option_definitions

    def get_basedir(self, variables):
        return variables.get('role_path') or os.getcwd()

    def find_file_in_search_path(self, myvars, subdir, needle, ignore_missing=False):
        path = ask('find', needle, subdir)
        if path is None and not ignore_missing:
            self._display.warning(f'There is no file {needle!r}.')
        return path

    @staticmethod
    def _flatten(terms):
        return [item for term in terms for item in (term if isinstance(term, (list, tuple)) else [term])]

    @staticmethod
    def _flatten_hash_to_list(terms):
        return [{'key': key, 'value': value} for key, value in terms.items()]
