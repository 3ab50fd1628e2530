"""The engine's variables, templates and plugins, in the shapes in which Ansible hands them to a plugin."""
import contextlib
import os
from collections.abc import Mapping

from ansible.errors import AnsibleFileNotFound, AnsibleUndefinedVariable
from jinja2 import Undefined

from .wire import MarkerError, Template, ask


def built_in(kind, name):
    """One of the engine's own plugins, as a function."""

    def function(*args, **keywords):
        return ask('plugin', kind, f'ansible.builtin.{name}', list(args), keywords)

    function.__name__ = name
    return function


def built_ins(kind, names):
    """The functions for `python_name=plugin_name` pairs, or for names that are both."""
    return {word.split('=')[0]: built_in(kind, word.split('=')[-1]) for word in names.split()}


class Variables(Mapping):
    """The variables as they were written, with their templates not yet evaluated."""

    _request = 'written'

    def __getitem__(self, name):
        for value in ask(self._request, name):
            return value
        raise KeyError(name)

    def __iter__(self):
        return iter(ask('names'))

    def __len__(self):
        return len(ask('names'))

    def copy(self):
        return dict(self)


class Plugins:
    def __init__(self, kind):
        self.kind = kind

    def __contains__(self, name):
        return ask('has_plugin', self.kind, name)

    def __getitem__(self, name):
        if name not in self:
            raise KeyError(name)
        return lambda *args, **keywords: ask('plugin', self.kind, name, list(args), keywords)

    def get(self, name, default=None):
        return self[name] if name in self else default


class Environment:
    filters = Plugins('filter')
    tests = Plugins('test')
    undefined = Undefined
    autoescape = False

    def call_filter(self, name, value, args=(), kwargs=None, **_):
        return self.filters[name](value, *(args or ()), **(kwargs or {}))

    def call_test(self, name, value, args=(), kwargs=None, **_):
        return self.tests[name](value, *(args or ()), **(kwargs or {}))

    def getitem(self, value, key):
        return ask('evaluate', '{{ value[key] }}', {'value': value, 'key': key})

    def from_string(self, source):
        return CompiledTemplate(source)


class CompiledTemplate:
    def __init__(self, source):
        self.source = source

    def render(self, *args, **keywords):
        return ask('evaluate', self.source, dict(*args, **keywords))


class EvalContext:
    environment = Environment()
    autoescape = False


class Context(Variables):
    _request = 'variable'
    environment = Environment()
    eval_ctx = EvalContext()

    def resolve(self, name):
        return self.get(name, Undefined(name=name))

    def get_all(self):
        return self

    parent = property(get_all)


class Templar:
    environment = Environment()

    def __init__(self, loader=None, variables=None):
        self.available_variables = Variables() if variables is None else variables

    def copy_with_new_env(self, available_variables=None, **_):
        return Templar(variables=available_variables)

    @contextlib.contextmanager
    def set_temporary_context(self, available_variables=None, **_):
        before = self.available_variables
        self.available_variables = before if available_variables is None else available_variables
        try:
            yield
        finally:
            self.available_variables = before

    def template(self, variable, **_):
        if isinstance(variable, Template):
            given = self.available_variables
            try:
                return ask('evaluate', variable, {} if isinstance(given, Variables) else dict(given))
            except MarkerError as error:
                raise AnsibleUndefinedVariable(ask('why', error.args[0])) from None
        if isinstance(variable, Mapping):
            return {key: self.template(value) for key, value in variable.items()}
        return [self.template(item) for item in variable] if isinstance(variable, (list, tuple)) else variable

    def evaluate_expression(self, expression, **_):
        return self.template(Template('{{ %s }}' % expression))


class Loader:
    def get_basedir(self):
        return os.getcwd()

    def path_dwim(self, path):
        return os.path.abspath(os.path.expanduser(path))

    def path_exists(self, path):
        return os.path.exists(self.path_dwim(path))

    def get_text_file_contents(self, file_name, encoding=None):
        if not self.path_exists(file_name):
            raise AnsibleFileNotFound(f'There is no file {file_name!r}.')
        return ask('read', file_name)

    def _get_file_contents(self, file_name):
        return self.get_text_file_contents(file_name).encode(), True

    def load(self, data, *_, **__):
        return built_in('filter', 'from_yaml')(data)

    def load_from_file(self, file_name, *_, **__):
        return self.load(self.get_text_file_contents(file_name))
