"""What `pass_context`, `pass_environment` and `pass_eval_context` give: Jinja's objects, backed by the engine."""

from collections.abc import Callable, Iterator, MutableMapping
from typing import Any

import jinja2
from jinja2.nodes import EvalContext

from .builtin_plugins import engine_function
from .placeholders import refuse, refusing_getattr
from .templating import Variables, overrides_in
from .wire import ask


class Plugins(MutableMapping[str, Callable[..., Any]]):
    def __init__(self, kind: str) -> None:
        self.kind = kind

    def __getitem__(self, name: str) -> Callable[..., Any]:
        if not ask('has_plugin', self.kind, name):
            raise KeyError(name)
        return engine_function(self.kind, name)

    def __iter__(self) -> Iterator[str]:
        yield from ask('plugin_names', self.kind)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __setitem__(self, *_: Any) -> None:
        refuse(f"a way to change the template's {self.kind}s")

    __delitem__ = __setitem__

    def copy(self) -> dict[str, Callable[..., Any]]:
        return {name: engine_function(self.kind, name) for name in self}


class EngineTemplate:
    def __init__(self, source: str, variables: dict[str, Any]) -> None:
        self.source = source
        self.variables = variables

    def render(self, *args: Any, **keywords: Any) -> Any:
        return ask('evaluate', self.source, 'value', overrides_in(self.variables | dict(*args, **keywords)), False, {})

    __getattr__ = refusing_getattr('jinja2.Template')


def _undefined(hint: str | None = None, obj: Any = None, name: str | None = None, exc: Any = None) -> Any:
    return ask('undefined', hint or f'{name!r} is undefined')


class Environment(jinja2.Environment):
    def __init__(self) -> None:
        super().__init__(trim_blocks=True)
        vars(self).update(filters=Plugins('filter'), tests=Plugins('test'), undefined=_undefined)
        for name in ('lookup', 'now', 'q', 'query', 'undef'):
            self.globals[name] = engine_function('function', name)

    def from_string(self, source: Any, globals: Any = None, template_class: Any = None) -> Any:
        return EngineTemplate(source, dict(globals or {}))


class Context(Variables):
    """The variables as the template sees them, with what its top level has set."""

    _request = 'variable'
    name = None

    def __init__(self, overrides: Any = None) -> None:
        super().__init__(overrides)
        self.environment = Environment()
        self.eval_ctx = EvalContext(self.environment)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys([*super().__iter__(), *self.vars]))

    def resolve(self, name: str) -> Any:
        return self[name] if name in self else _undefined(name=name)

    def resolve_or_missing(self, name: str) -> Any:
        return self.get(name, jinja2.utils.missing)

    def get_all(self) -> 'Context':
        return self

    def call(self, function: Callable[..., Any], /, *args: Any, **keywords: Any) -> Any:
        return function(*args, **keywords)

    @property
    def vars(self) -> Any:
        return ask('assigned')

    parent = property(get_all)
    __getattr__ = refusing_getattr('jinja2.runtime.Context')


def passed_argument(name: str) -> Any:
    context = Context()
    return {'context': context, 'environment': context.environment, 'eval_context': context.eval_ctx}[name]
