"""`hostvars` and `hostvars[name]`, which in Ansible are mappings that are no dicts."""

from collections.abc import Iterator, Mapping
from typing import Any

from .wire import EngineValue, ask


class _EngineMapping(EngineValue, Mapping[str, Any]):
    """Each value is fetched, and so evaluated, only when it is read."""

    def __getitem__(self, key: str) -> Any:
        for value in ask('item', self, key):
            return value
        raise KeyError(key)

    def __contains__(self, key: object) -> bool:
        return bool(ask('contains', self, key))

    def __iter__(self) -> Iterator[str]:
        yield from ask('keys', self)

    def __len__(self) -> int:
        return len(ask('keys', self))

    def __repr__(self) -> str:
        return repr(dict(self))


class HostVars(_EngineMapping):
    pass


class HostVarsVars(_EngineMapping):
    pass
