"""Sends what a plugin prints to the result."""

import io
import sys
from typing import Any

from .wire import ask


class _ToEngine(io.RawIOBase):
    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        ask('print', bytes(data).decode(errors='replace'))
        return len(data)


def capture() -> None:
    """Each evaluation gets a new stream, as a plugin may have closed or replaced the last."""
    stream = io.TextIOWrapper(_ToEngine(), 'utf-8', 'backslashreplace', write_through=True)  # type: ignore[type-var]
    sys.stdout = sys.stderr = stream
