import json
from collections.abc import Callable
from typing import Any

from ansible.module_utils.common.json import AnsibleJSONEncoder


def _handler(errors: str | None) -> str:
    return 'surrogateescape' if errors is None or errors.startswith('surrogate_') else errors


def _from_other(obj: Any, nonstring: str, convert: Callable[[str], Any]) -> Any:
    if nonstring == 'passthru':
        return obj
    if nonstring in ('simplerepr', 'empty'):
        return convert(str(obj) if nonstring == 'simplerepr' else '')
    raise TypeError(f'{type(obj).__name__} is not a string')


def to_text(obj: Any, encoding: str = 'utf-8', errors: str | None = None, nonstring: str = 'simplerepr') -> Any:
    if isinstance(obj, bytes):
        return obj.decode(encoding, _handler(errors))
    return obj if isinstance(obj, str) else _from_other(obj, nonstring, str)


def to_bytes(obj: Any, encoding: str = 'utf-8', errors: str | None = None, nonstring: str = 'simplerepr') -> Any:
    if isinstance(obj, bytes):
        return obj
    if not isinstance(obj, str):
        return _from_other(obj, nonstring, lambda text: to_bytes(text, encoding, errors))
    try:
        return obj.encode(encoding, _handler(errors))
    except UnicodeEncodeError:
        if errors not in (None, 'surrogate_then_replace'):
            raise
        return obj.encode(encoding, 'replace')


to_native = to_text


def _convert_all(value: Any, convert: Callable[[Any], Any]) -> Any:
    if isinstance(value, dict):
        return {convert(key): _convert_all(item, convert) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return (list if isinstance(value, list) else tuple)(_convert_all(item, convert) for item in value)
    return convert(value)


def container_to_text(d: Any, encoding: str = 'utf-8', errors: str = 'surrogate_or_strict') -> Any:
    return _convert_all(d, lambda each: to_text(each, encoding, errors, 'passthru'))


def container_to_bytes(d: Any, encoding: str = 'utf-8', errors: str = 'surrogate_or_strict') -> Any:
    return _convert_all(d, lambda each: to_bytes(each, encoding, errors, 'passthru'))


def jsonify(data: Any, **options: Any) -> str:
    return json.dumps(container_to_text(data), cls=AnsibleJSONEncoder, **options)
