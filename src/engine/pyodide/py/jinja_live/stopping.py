"""Ends a request for a reason that a plugin must not be able to catch and work around."""

import signal
import sys
import traceback
from types import FrameType
from typing import NoReturn

from _jinja_live_engine import on_stop

PLAYBOOK_DIR = '/playbook'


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


def tell_place(frame: FrameType | None) -> None:
    """Tells the engine the line of the example's own code that is running."""
    while frame and not frame.f_code.co_filename.startswith(f'{PLAYBOOK_DIR}/'):
        frame = frame.f_back
    on_stop(frame and frame.f_code.co_filename, frame and frame.f_lineno)


def _interrupt(_: int, frame: FrameType | None) -> NoReturn:
    tell_place(frame)
    raise KeyboardInterrupt


signal.signal(signal.SIGINT, _interrupt)
