from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from typing import Any


class ImmutableDict(Mapping[Any, Any]):
    def __init__(self, *args: Any, **keywords: Any) -> None:
        self._items = dict(*args, **keywords)

    def __getitem__(self, key: Any) -> Any:
        return self._items[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self.items()))

    def __repr__(self) -> str:
        return f'ImmutableDict({self._items!r})'

    def union(self, overriding_mapping: Mapping[Any, Any]) -> 'ImmutableDict':
        return ImmutableDict({**self, **overriding_mapping})

    def difference(self, subtractive_iterable: Iterable[Any]) -> 'ImmutableDict':
        unwanted = set(subtractive_iterable)
        return ImmutableDict(item for item in self.items() if item[0] not in unwanted)


def is_string(seq: Any) -> bool:
    return isinstance(seq, (str, bytes))


def is_iterable(seq: Any, include_strings: bool = False) -> bool:
    return include_strings if is_string(seq) else isinstance(seq, Iterable)


def is_sequence(seq: Any, include_strings: bool = False) -> bool:
    return include_strings if is_string(seq) else isinstance(seq, Sequence)


def count(seq: Iterable[Hashable]) -> dict[Hashable, int]:
    if not is_iterable(seq):
        raise TypeError('count takes an iterable that is not text')
    return dict(Counter(seq))
