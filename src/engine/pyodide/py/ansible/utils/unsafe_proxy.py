"""Since ansible-core 2.19 text is evaluated only if it is trusted, and no value has these types."""

from collections.abc import Mapping
from typing import Any

from ansible.module_utils.common.text.converters import to_bytes, to_text
from jinja_live.wire import Template


class AnsibleUnsafe:
    def __new__(cls, value: Any) -> Any:
        return value


class AnsibleUnsafeText(str):
    def __new__(cls, *args: Any, **keywords: Any) -> Any:
        return str(*args, **keywords)


class AnsibleUnsafeBytes(bytes):
    def __new__(cls, *args: Any, **keywords: Any) -> Any:
        return bytes(*args, **keywords)


def wrap_var(v: Any) -> Any:
    if isinstance(v, Mapping):
        return {key: wrap_var(item) for key, item in v.items()}
    if isinstance(v, (list, tuple)):
        return (list if isinstance(v, list) else tuple)(map(wrap_var, v))
    return str(v) if isinstance(v, Template) else v


NativeJinjaUnsafeText = AnsibleUnsafeText
to_unsafe_text, to_unsafe_bytes = to_text, to_bytes
