from typing import Any

BOOLEANS_TRUE = frozenset([True, *'1 true t yes y on'.split()])
BOOLEANS_FALSE = frozenset([False, *'0 false f no n off'.split()])
BOOLEANS = BOOLEANS_TRUE | BOOLEANS_FALSE


def boolean(value: Any, strict: bool = True) -> bool:
    word = value.strip().lower() if isinstance(value, str) else value
    if strict and word not in list(BOOLEANS):
        raise TypeError(f'{value!r} is not a valid boolean')
    return word in list(BOOLEANS_TRUE)
