"""The engine's variables, in the shape in which Ansible hands them to a lookup."""

import copy
from collections.abc import Iterator, Mapping, MutableMapping
from typing import Any

from .wire import Template, TemplateSource, ask


class Variables(MutableMapping[str, Any]):
    """The variables as they were written, with their templates not yet evaluated. Each is fetched when it is read."""

    _request = 'written'

    def __init__(self, overrides: Mapping[str, Any] | None = None) -> None:
        self.overrides = dict(overrides or {})
        self._deleted: set[str] = set()

    # Plugins check that they were given a dict. A real subclass would look empty to code in C.
    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return dict

    def __getitem__(self, name: str) -> Any:
        if name in self.overrides:
            return self.overrides[name]
        for value in () if name in self._deleted else ask(self._request, name):
            return value
        raise KeyError(name)

    def __setitem__(self, name: str, value: Any) -> None:
        self.overrides[name] = value

    def __delitem__(self, name: str) -> None:
        self.overrides.pop(name, None)
        self._deleted.add(name)

    def __iter__(self) -> Iterator[str]:
        names = [name for name in ask('names') if name not in self._deleted]
        return iter(dict.fromkeys([*names, *self.overrides]))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __or__(self, other: Mapping[str, Any]) -> 'Variables':
        merged = self.copy()
        merged.update(other)
        return merged

    def copy(self) -> 'Variables':
        duplicate = type(self)(self.overrides)
        duplicate._deleted = set(self._deleted)
        return duplicate

    __copy__ = copy

    def __deepcopy__(self, memo: dict[int, Any]) -> 'Variables':
        return self | copy.deepcopy(self.overrides, memo)


def _keep_templates(value: Any) -> Any:
    if isinstance(value, Template):
        return TemplateSource(str(value))
    if isinstance(value, Mapping):
        return {key: _keep_templates(item) for key, item in value.items()}
    return [_keep_templates(item) for item in value] if isinstance(value, list) else value


def overrides_in(variables: Mapping[str, Any] | None) -> Any:
    """What the engine must lay over its own variables to see these."""
    return _keep_templates(variables.overrides if isinstance(variables, Variables) else variables or {})
