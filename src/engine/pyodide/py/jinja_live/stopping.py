"""Ends a request for a reason that a plugin must not be able to catch and work around."""

import sys
import traceback
from typing import NoReturn


class Stop(BaseException):
    """Even a bare `except` only delays one of these: `check` raises it again."""


class Abandoned(Stop):
    """The engine has given up on this evaluation, and remembers why."""


class Unsupported(Stop):
    """A plugin used something that real Ansible has and we lack."""

    def __init__(self, message: str, hint: str) -> None:
        super().__init__(message)
        self.hint = hint
        self.frames = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_stack(sys._getframe())][::-1]


_pending: list[Stop] = []


def stop(reason: Stop) -> NoReturn:
    _pending.append(reason)
    raise reason


def unsupported(message: str, hint: str = 'Put what the plugin would give into a variable.') -> NoReturn:
    stop(Unsupported(message, hint))


def check() -> None:
    if _pending:
        raise _pending[0]


def take_reason() -> Stop | None:
    reason = _pending[0] if _pending else None
    _pending.clear()
    return reason
