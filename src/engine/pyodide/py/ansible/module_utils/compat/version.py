"""The classes that Python's distutils had."""

import operator
import re
from collections.abc import Callable
from typing import Any


def _comparison(compare: Callable[[Any, Any], bool]) -> Callable[[Any, Any], Any]:
    def method(self: 'Version', other: Any) -> Any:
        other = type(self)(other) if isinstance(other, str) else other
        is_alike = isinstance(other, type(self)) or isinstance(self, type(other))
        return compare(self._order(), other._order()) if is_alike and isinstance(other, Version) else NotImplemented

    return method


class Version:
    vstring: str

    def __init__(self, vstring: str | None = None) -> None:
        if vstring:
            self.parse(vstring)

    def parse(self, vstring: str) -> None:
        raise NotImplementedError

    def _order(self) -> Any:
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"{type(self).__name__} ('{self}')"

    __eq__ = _comparison(operator.eq)  # type: ignore[assignment, unused-ignore]
    __lt__, __le__, __gt__, __ge__ = map(_comparison, [operator.lt, operator.le, operator.gt, operator.ge])


class LooseVersion(Version):
    def parse(self, vstring: str) -> None:
        self.vstring = vstring
        parts = [part for part in re.split(r'(\d+|[a-z]+|\.)', vstring) if part not in ('', '.')]
        self.version = [int(part) if part.isdecimal() else part for part in parts]

    def _order(self) -> Any:
        return self.version

    def __str__(self) -> str:
        return self.vstring


class StrictVersion(Version):
    def parse(self, vstring: str) -> None:
        match = re.match(r'(\d+)\.(\d+)(?:\.(\d+))?(?:([ab])(\d+))?$', vstring, re.ASCII)
        if not match:
            raise ValueError(f"invalid version number '{vstring}'")
        self.version = int(match[1]), int(match[2]), int(match[3] or 0)
        self.prerelease = (match[4], int(match[5])) if match[4] else None

    def _order(self) -> Any:
        return self.version, not self.prerelease, self.prerelease or ()

    def __str__(self) -> str:
        numbers = self.version if self.version[2] else self.version[:2]
        return '.'.join(map(str, numbers)) + ''.join(map(str, self.prerelease or ()))
