from collections.abc import Callable
from typing import Any

from ansible.module_utils.common.text.converters import to_text


def unicode_wrap(func: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    return to_text(func(*args, **kwargs), nonstring='passthru')
