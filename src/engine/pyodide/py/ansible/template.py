import contextlib
import importlib
import os
from collections.abc import Iterator, Mapping
from typing import Any

from ansible.errors import AnsibleUndefinedVariable
from jinja_live.placeholders import placeholder
from jinja_live.templating import Variables, overrides_in
from jinja_live.wire import MarkerError, Template, ask

LAZY_NAMES = {'AnsibleUndefined': lambda: importlib.import_module('jinja_live.markers').Marker}


def accept_args_markers(plugin: Any) -> Any:
    plugin.accept_args_markers = True
    return plugin


def accept_lazy_markers(plugin: Any) -> Any:
    return plugin


def trust_as_template(value: str) -> Template:
    if not isinstance(value, str):
        raise TypeError(f'Trust cannot be applied to {type(value).__name__}')
    return Template(value)


def is_trusted_as_template(value: Any) -> bool:
    return isinstance(value, Template)


class Templar:
    _engine = placeholder('ansible.template.Templar._engine')

    def __init__(self, loader: Any = None, variables: Mapping[str, Any] | None = None) -> None:
        self._loader = loader
        self._syntax: dict[str, Any] = {}
        self.available_variables = Variables() if variables is None else variables

    @property
    def _available_variables(self) -> Mapping[str, Any]:
        return self.available_variables

    @_available_variables.setter
    def _available_variables(self, variables: Mapping[str, Any]) -> None:
        self.available_variables = variables

    @property
    def basedir(self) -> str:
        return os.getcwd()

    @property
    def environment(self) -> Any:
        from jinja_live.environment import Environment

        return Environment()

    def copy_with_new_env(self, *, searchpath: Any = None, available_variables: Any = None, **syntax: Any) -> 'Templar':
        other = Templar(self._loader, self.available_variables if available_variables is None else available_variables)
        other._syntax = self._syntax | {name: value for name, value in syntax.items() if value is not None}
        return other

    @contextlib.contextmanager
    def set_temporary_context(self, **changes: Any) -> Iterator[None]:
        before = dict(vars(self))
        vars(self).update(vars(self.copy_with_new_env(**changes)))
        try:
            yield
        finally:
            vars(self).update(before)

    def _evaluate(self, text: str, mode: str, local_variables: Any = None, syntax: Any = None) -> Any:
        variables = overrides_in(self.available_variables) | overrides_in(local_variables)
        inherits = isinstance(self.available_variables, Variables)
        try:
            return ask('evaluate', text, mode, variables, inherits, self._syntax | (syntax or {}))
        except MarkerError as error:
            raise AnsibleUndefinedVariable(ask('why', error.args[0])) from None

    def template(self, variable: Any, *_: Any, fail_on_undefined: bool = True, overrides: Any = None, **__: Any) -> Any:
        def walk(value: Any) -> Any:
            if isinstance(value, Template):
                return self._evaluate(value, 'value', syntax=overrides)
            if isinstance(value, Mapping):
                return {key: walk(item) for key, item in value.items()}
            return [walk(item) for item in value] if isinstance(value, (list, tuple)) else value

        try:
            return walk(variable)
        except AnsibleUndefinedVariable:
            if fail_on_undefined:
                raise
            return variable

    do_template = template

    def evaluate_expression(self, expression: str, *, local_variables: Any = None, **_: Any) -> Any:
        return self._evaluate(expression, 'expression', local_variables)

    resolve_variable_expression = evaluate_expression

    def evaluate_conditional(self, conditional: str | bool) -> Any:
        return conditional if isinstance(conditional, bool) else self._evaluate(conditional, 'condition')

    def is_possibly_template(self, data: Any, overrides: Any = None) -> bool:
        return isinstance(data, str) and any(start in data for start in ('{{', '{%', '{#'))

    def is_template(self, data: Any) -> bool:
        if isinstance(data, (Mapping, list, tuple)):
            return any(map(self.is_template, data.values() if isinstance(data, Mapping) else data))
        return isinstance(data, Template) and self.is_possibly_template(data)
