import hashlib
import os
from collections.abc import Callable
from typing import Any

from ansible.module_utils.common.text.converters import to_bytes


def secure_hash_s(data: Any, hash_func: Callable[..., Any] = hashlib.sha1) -> Any:
    return hash_func(to_bytes(data)).hexdigest()


def secure_hash(filename: str, hash_func: Callable[..., Any] = hashlib.sha1) -> Any:
    if not os.path.isfile(filename):
        return None
    with open(filename, 'rb') as file:
        return secure_hash_s(file.read(), hash_func)


def md5s(data: Any) -> Any:
    return secure_hash_s(data, hashlib.md5)


def md5(filename: str) -> Any:
    return secure_hash(filename, hashlib.md5)


checksum, checksum_s = secure_hash, secure_hash_s
