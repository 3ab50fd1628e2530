import ast
import decimal
import json
import os
import shlex
from collections.abc import Callable
from typing import Any

from ansible.module_utils.common.text.converters import jsonify, to_text
from ansible.module_utils.common.text.formatters import human_to_bytes
from ansible.module_utils.parsing.convert_bool import boolean


def _cannot_convert(value: Any, wanted: str) -> TypeError:
    return TypeError(f'{type(value)} cannot be converted to {wanted}')


def _converted(convert: Callable[[Any], Any], value: Any, wanted: str) -> Any:
    try:
        return convert(value)
    except Exception:
        raise _cannot_convert(value, wanted) from None


def check_type_str(value: Any, allow_conversion: bool = True, param: Any = None, prefix: str = '') -> Any:
    if not isinstance(value, str) and not allow_conversion:
        raise TypeError(f'{value!r} is not a string and conversion is not allowed')
    return '' if value is None else to_text(value)


def check_type_list(value: Any) -> list[Any]:
    if isinstance(value, list):
        return value
    if isinstance(value, (str, int, float)):
        return str(value).split(',')
    raise _cannot_convert(value, 'a list')


def _read_dict(text: str) -> Any:
    if text.startswith('{'):
        try:
            return json.loads(text)
        except ValueError:
            return dict(ast.literal_eval(text))
    words = shlex.shlex(text, posix=True)
    words.whitespace, words.whitespace_split, words.commenters = ', ', True, ''
    return dict(word.split('=', 1) for word in list(words) or [''])


def check_type_dict(value: Any) -> Any:
    return value if isinstance(value, dict) else _converted(_read_dict, value, 'a dict')


def check_type_bool(value: Any) -> bool:
    if isinstance(value, (str, int, float)):
        return boolean(value)
    raise _cannot_convert(value, 'a bool')


def check_type_int(value: Any) -> Any:
    if isinstance(value, int):
        return value
    whole = _converted(lambda each: int(decimal.Decimal(each)), value, 'an int')
    if whole != decimal.Decimal(value):
        raise _cannot_convert(value, 'an int')
    return whole


def check_type_float(value: Any) -> Any:
    return _converted(float, value, 'a float')


def check_type_path(value: Any) -> Any:
    return os.path.expanduser(os.path.expandvars(check_type_str(value)))


def check_type_raw(value: Any) -> Any:
    return value


def check_type_bytes(value: Any) -> Any:
    return _converted(human_to_bytes, value, 'a Byte value')


def check_type_bits(value: Any) -> Any:
    return _converted(lambda each: human_to_bytes(each, isbits=True), value, 'a Bit value')


def check_type_jsonarg(value: Any) -> Any:
    if isinstance(value, (list, tuple, dict)):
        return jsonify(value)
    return _converted(lambda each: each.strip(), value, 'a json string')
