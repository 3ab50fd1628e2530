from typing import Any

from jinja_live.wire import Template


def native_type_name(value: Any) -> str:
    kind = value if isinstance(value, type) else type(value)
    return 'str' if kind is Template else kind.__name__
