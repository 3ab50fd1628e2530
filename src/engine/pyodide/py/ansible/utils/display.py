import sys
from collections.abc import Callable
from typing import Any

from jinja_live.machine import PLAYBOOK_DIR
from jinja_live.wire import ask


def _shown_with(option: str) -> Callable[..., None]:
    """Ansible prints these only with an option. The example's own are shown with its name, and a library's are not."""

    def show(self: Any, msg: Any, *_: Any, **__: Any) -> None:
        if sys._getframe(1).f_code.co_filename.startswith(PLAYBOOK_DIR):
            self.display(f'({option}) {msg}')

    return show


class Display:
    """Warnings reach the result. The rest is printed."""

    verbosity = 0
    columns = 79

    def __init__(self, verbosity: int = 0) -> None:
        pass

    def warning(self, msg: Any, *_: Any, **__: Any) -> None:
        ask('warn', str(msg))

    def error_as_warning(self, msg: Any, exception: BaseException, **_: Any) -> None:
        self.warning(f'{msg}: {exception}' if msg else exception)

    def display(self, msg: Any, *_: Any, newline: bool = True, log_only: bool = False, **__: Any) -> None:
        if not log_only:
            ask('print', str(msg).removesuffix('\n') + '\n' if newline else str(msg))

    deprecated = error = system_warning = warning
    banner = display
    v, vv, vvv, vvvv, vvvvv, vvvvvv = (_shown_with('-' + 'v' * count) for count in range(1, 7))
    verbose = vvv
    debug = _shown_with('ANSIBLE_DEBUG')
