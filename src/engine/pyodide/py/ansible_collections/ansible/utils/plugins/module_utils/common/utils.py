"""Used while ansible.utils, whose plugins are built in, is not supplied. Other names ask for the collection."""

from typing import Any


def to_list(val: Any) -> list[Any]:
    if val is None:
        return []
    return list(val) if isinstance(val, (list, tuple, set)) else [val]
