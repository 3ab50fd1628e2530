import functools
import io
import itertools
import shlex
import sys
import types
import urllib.parse
from io import BytesIO, StringIO

from ansible.module_utils.common.text.converters import to_bytes as ensure_binary, to_text as ensure_text

PY2, PY3 = False, True
text_type, binary_type = str, bytes
string_types, integer_types, class_types = (str,), (int,), (type,)
ensure_str = ensure_text
unichr = chr
u = str


def b(text):
    return text.encode('latin-1')


def iteritems(mapping):
    return iter(mapping.items())


def iterkeys(mapping):
    return iter(mapping.keys())


def itervalues(mapping):
    return iter(mapping.values())


def raise_from(error, cause):
    raise error from cause


def with_metaclass(meta, *bases):
    return meta('Base', bases, {})


moves = types.ModuleType(f'{__name__}.moves')
vars(moves).update(
    __path__=[], filter=filter, map=map, range=range, xrange=range, zip=zip, reduce=functools.reduce,
    zip_longest=itertools.zip_longest, shlex_quote=shlex.quote, StringIO=io.StringIO, urllib=urllib,
    urllib_parse=urllib.parse,
)
sys.modules.update({
    moves.__name__: moves,
    f'{moves.__name__}.urllib': urllib,
    f'{moves.__name__}.urllib.parse': urllib.parse,
    f'{moves.__name__}.urllib_parse': urllib.parse,
})
