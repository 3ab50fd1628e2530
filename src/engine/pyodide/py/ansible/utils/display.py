from typing import Any

from jinja_live.wire import ask


class Display:
    """Warnings reach the result. There is no terminal for the rest."""

    verbosity = 0
    columns = 79

    def __init__(self, verbosity: int = 0) -> None:
        pass

    def warning(self, msg: Any, *_: Any, **__: Any) -> None:
        ask('warn', str(msg))

    def error_as_warning(self, msg: Any, exception: BaseException, **_: Any) -> None:
        self.warning(f'{msg}: {exception}' if msg else exception)

    def display(self, msg: Any, *_: Any, **__: Any) -> None:
        pass

    deprecated = error = system_warning = warning
    debug = verbose = banner = v = vv = vvv = vvvv = vvvvv = vvvvvv = display
