"""What a plugin gets when it imports something that we lack. It loads, and any use of it is refused by name."""

import abc
from collections.abc import Callable
from functools import cache
from typing import Any, NoReturn

from .stopping import unsupported

USES = """
    call bool str repr format len iter contains getitem setitem int float index fspath eq ne lt le gt ge
    add radd sub rsub mul rmul truediv rtruediv mod rmod and rand instancecheck
""".split()


def refuse(name: str) -> NoReturn:
    package, *parts = name.split('.')
    if package == 'ansible_collections':
        collection = '.'.join(parts[:2])
        unsupported(
            f'{name} is part of the collection {collection}, which was not supplied',
            f'Add {collection} to python.collections (python-collections on the element, or --collection).',
        )
    unsupported(f'jinja-live does not have {name}')


class Placeholder(abc.ABCMeta):
    """Placeholders are classes, so that a file can derive from one or name it after `except` and still load."""

    _stands_for: str

    def __getattr__(cls, name: str) -> Any:
        if name.startswith('__'):
            raise AttributeError(name)
        return placeholder(f'{cls._stands_for}.{name}')

    __hash__ = type.__hash__


for _use in USES:
    setattr(Placeholder, f'__{_use}__', lambda cls, *_, **__: refuse(cls._stands_for))


@cache
def placeholder(name: str) -> type:
    return Placeholder(name.rpartition('.')[2], (Exception,), {'_stands_for': name})


def refusing_getattr(class_name: str) -> Callable[[Any, str], Any]:
    """A `__getattr__` for our version of a class that has more in Ansible."""

    def get(self: Any, name: str) -> Any:
        if name.startswith('__'):
            raise AttributeError(name)
        refuse(f'{class_name}.{name}')

    return get
