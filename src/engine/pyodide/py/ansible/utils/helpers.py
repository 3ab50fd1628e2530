from collections.abc import Iterable
from typing import Any


def deduplicate_list(original_list: Iterable[Any]) -> list[Any]:
    return list(dict.fromkeys(original_list))


def pct_to_int(value: Any, num_items: int, min_value: int = 1) -> int:
    if isinstance(value, str) and value.endswith('%'):
        return int(int(value[:-1]) / 100 * num_items) or min_value
    return int(value)
