from collections.abc import Hashable, Iterable, Mapping, MutableMapping, Sequence


def is_string(seq):
    return isinstance(seq, (str, bytes))


def is_iterable(seq, include_strings=False):
    return include_strings if is_string(seq) else isinstance(seq, Iterable)


def is_sequence(seq, include_strings=False):
    return include_strings if is_string(seq) else isinstance(seq, Sequence)
