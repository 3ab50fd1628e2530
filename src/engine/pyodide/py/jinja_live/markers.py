from typing import Any, NoReturn

from jinja2 import StrictUndefined

from .wire import BaseMarker, MarkerError


class Marker(BaseMarker, StrictUndefined):
    """An undefined or failed value of the template's. Any use of it raises its error there."""

    def _fail_with_undefined_error(self, *args: Any, **keywords: Any) -> NoReturn:
        raise MarkerError(self)

    def __getattr__(self, name: str) -> Any:
        if name.startswith('__'):
            raise AttributeError(name)
        raise MarkerError(self)


# Jinja binds its operators to its own function, so overriding that function is not enough.
for _name in ['__repr__', *dir(StrictUndefined)]:
    if _name == '__repr__' or getattr(StrictUndefined, _name) is StrictUndefined._fail_with_undefined_error:
        setattr(Marker, _name, vars(Marker)['_fail_with_undefined_error'])
