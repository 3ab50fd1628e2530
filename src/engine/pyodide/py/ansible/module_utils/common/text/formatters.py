from collections.abc import Iterable
from typing import Any

from ansible.errors import AnsibleError
from jinja_live.builtin_plugins import builtin_filter

SIZE_RANGES = {unit: 1024**power for power, unit in reversed(list(enumerate('BKMGTPEZY')))}


def human_to_bytes(number: Any, default_unit: str | None = None, isbits: bool = False) -> Any:
    try:
        return builtin_filter('human_to_bytes')(number, default_unit, isbits)
    except AnsibleError as error:
        raise ValueError(str(error)) from None


def bytes_to_human(size: Any, isbits: bool = False, unit: str | None = None) -> Any:
    return builtin_filter('human_readable')(size, isbits, unit)


def lenient_lowercase(lst: Iterable[Any]) -> list[Any]:
    return [item.lower() if hasattr(item, 'lower') else item for item in lst]
