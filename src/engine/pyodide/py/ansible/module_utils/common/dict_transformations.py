import copy
import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

# A word starts at a capital that follows a small letter or a digit, or that a small letter follows.
WORD_START = re.compile(r'(?<=[a-z0-9])(?=[A-Z])|(?<=.)(?=[A-Z][a-z])')
# As in TargetGroupARNs.
PLURAL_ABBREVIATION = re.compile(r'[A-Z]{3,}s$')


def _camel_to_snake(name: str, reversible: bool = False) -> str:
    if reversible:
        return re.sub(r'(?<=.)(?=[A-Z])', '_', name).lower()
    return WORD_START.sub('_', PLURAL_ABBREVIATION.sub(lambda match: match[0].title(), name)).lower()


def _snake_to_camel(snake: str, capitalize_first: bool = False) -> str:
    first, *others = snake.split('_')
    capitalized = [word.capitalize() or '_' for word in ([first, *others] if capitalize_first else others)]
    return ''.join(capitalized if capitalize_first else [first, *capitalized])


def _rename_keys(value: Any, rename: Callable[[str], str]) -> Any:
    if isinstance(value, dict):
        return {rename(key): _rename_keys(item, rename) for key, item in value.items()}
    return [_rename_keys(item, rename) for item in value] if isinstance(value, list) else value


def camel_dict_to_snake_dict(camel_dict: Any, reversible: bool = False, ignore_list: Collection[str] = ()) -> Any:
    def rename(key: str) -> str:
        return _camel_to_snake(key, reversible)

    return {rename(key): item if key in ignore_list else _rename_keys(item, rename) for key, item in camel_dict.items()}


def snake_dict_to_camel_dict(snake_dict: Any, capitalize_first: bool = False) -> Any:
    return _rename_keys(snake_dict, lambda key: _snake_to_camel(key, capitalize_first))


def dict_merge(a: Any, b: Any) -> Any:
    if not isinstance(b, dict):
        return b
    merged = {key: dict_merge(a[key], item) if isinstance(a.get(key), dict) else item for key, item in b.items()}
    return copy.deepcopy({**a, **merged})


def recursive_diff(dict1: Any, dict2: Any) -> tuple[dict[Any, Any], dict[Any, Any]] | None:
    if not isinstance(dict1, Mapping) or not isinstance(dict2, Mapping):
        raise TypeError('both values must be dicts')
    left = {key: item for key, item in dict1.items() if key not in dict2}
    right = {key: item for key, item in dict2.items() if key not in dict1}
    for key in dict1:
        if key in dict2 and dict1[key] != dict2[key]:
            pair = dict1[key], dict2[key]
            are_dicts = all(isinstance(each, dict) for each in pair)
            left[key], right[key] = (recursive_diff(*pair) if are_dicts else None) or pair
    return (left, right) if left or right else None
