import keyword
from collections.abc import Mapping
from typing import Any

from ansible.errors import AnsibleError
from jinja_live.builtin_plugins import builtin_filter


def _check_dicts(*values: Any) -> None:
    if not all(isinstance(value, Mapping) for value in values):
        raise AnsibleError(f'only dicts can be combined, not {" and ".join(type(each).__name__ for each in values)}')


def merge_hash(x: Any, y: Any, recursive: bool = True, list_merge: str = 'replace') -> Any:
    _check_dicts(x, y)
    return builtin_filter('combine')(x, y, recursive=recursive, list_merge=list_merge)


def combine_vars(a: Any, b: Any, merge: bool | None = None) -> Any:
    _check_dicts(a, b)
    return merge_hash(a, b) if merge else a | dict(b)


def isidentifier(ident: Any) -> bool:
    return isinstance(ident, str) and ident.isascii() and ident.isidentifier() and not keyword.iskeyword(ident)


def transform_to_native_types(value: Any, redact: bool = True) -> Any:
    if isinstance(value, Mapping):
        return {transform_to_native_types(key): transform_to_native_types(item) for key, item in value.items()}
    for kind in (list, tuple, set):
        if isinstance(value, kind):
            return kind(map(transform_to_native_types, value))  # type: ignore[call-overload, unused-ignore]
    return str.__str__(value) if isinstance(value, str) else value
