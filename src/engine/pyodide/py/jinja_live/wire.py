"""Values as JSON, and requests to the engine. The other half is wire.ts."""
import datetime
import json
import operator
from collections.abc import Mapping, Sequence, Set, Sized

from _jinja_live_engine import serve
from ansible.errors import AnsibleError
from jinja2 import Undefined
from markupsafe import Markup

LARGEST_EXACT = 2**53 - 1
MICROSECOND = datetime.timedelta(microseconds=1)

# The objects of this run that the engine holds by number.
lent = []


class Abandoned(BaseException):
    """The engine has given up on this evaluation, and remembers why."""


class MarkerError(Exception):
    """An undefined value was used."""


class Template(str):
    """Text that Ansible trusts to evaluate."""


class EngineObject:
    """Something of the template's that is not data, such as omit or a macro."""

    def __init__(self, handle):
        self._handle = handle

    def __repr__(self):
        return ask('str', self)

    def __call__(self, *args, **keywords):
        return ask('call', self, list(args), keywords)


class Marker(Undefined):
    """An undefined or failed value inside a list or a dict. Any use of it raises its error."""

    def __init__(self, handle):
        self._handle = handle

    def _fail(self, *args):
        raise MarkerError(self)

    __repr__ = __str__ = __bool__ = __iter__ = __len__ = __eq__ = __hash__ = __contains__ = _fail


# What Ansible hands to a plugin are subclasses, so that there `type(value) is list` is false.
GIVEN = {kind.__name__: type(kind.__name__, (kind,), {}) for kind in (list, dict)}


def _members(container):
    if isinstance(container, (list, tuple, set)):
        return list(container)
    return [part for pair in container.items() for part in pair]


def _zone(offset, name):
    return datetime.timezone(offset) if name is None else datetime.timezone(offset, name)


BUILDERS = {
    'int': lambda digits: int(digits, 16),
    'float': float,
    'bytes': lambda text: text.encode('latin-1'),
    'tuple': lambda *items: items,
    'set': lambda *items: set(items),
    'range': range,
    'markup': Markup,
    'template': Template,
    'date': datetime.date,
    'datetime': lambda fold, *fields: datetime.datetime(*fields, fold=fold),
    'time': lambda fold, *fields: datetime.time(*fields, fold=fold),
    'timedelta': lambda total: total * MICROSECOND,
    'timezone': _zone,
    'engine': EngineObject,
    'marker': Marker,
    'python': lent.__getitem__,
}


def _clock(value):
    offset = value.utcoffset()
    zone = value.tzinfo
    if offset is not None and type(zone) is not datetime.timezone:
        zone = _zone(offset, value.tzname())
    return [value.hour, value.minute, value.second, value.microsecond, None if offset is None else zone]


def _take_apart(value):
    """A tag, then the parts that the engine builds the value from."""
    kind = type(value)
    if isinstance(value, list):
        return ['list', *value]
    if isinstance(value, (EngineObject, Marker)):
        return ['engine', value._handle]
    if isinstance(value, int):
        return ['int', format(int(value), 'x')]
    if isinstance(value, float):
        return ['float', float.__repr__(value)]
    if isinstance(value, bytes):
        return ['bytes', value.decode('latin-1')]
    if kind is Markup:
        return ['markup', str.__str__(value)]
    if kind in (dict, GIVEN['dict'], tuple, set):
        return [kind.__name__, *_members(value)]
    if kind is range:
        return ['range', value.start, value.stop, value.step]
    if isinstance(value, datetime.datetime):
        return ['datetime', value.fold, value.year, value.month, value.day, *_clock(value)]
    if isinstance(value, datetime.date):
        return ['date', value.year, value.month, value.day]
    if isinstance(value, datetime.time):
        return ['time', value.fold, *_clock(value)]
    if isinstance(value, datetime.timedelta):
        return ['timedelta', value // MICROSECOND]
    if kind is datetime.timezone:
        return ['timezone', *(*value.__getinitargs__(), None)[:2]]
    lent.append(value)
    head = [len(lent) - 1, kind.__name__]
    if isinstance(value, Mapping):
        return ['mapping', *head, *_members(value)]
    if isinstance(value, (Sequence, Set)):
        return ['collection', *head, *value]
    return ['python', *head, isinstance(value, Sized), hasattr(kind, '__iter__'), callable(value)]


class Wire:
    """One request and its reply. A list or dict that came in goes back as itself, with its changes."""

    def __init__(self, containers=GIVEN):
        self.containers = containers
        self.markers = []
        self.received = []
        self.numbers = {}
        self.before = []

    def decode(self, data):
        if type(data) is not list:
            return data
        tag, *parts = data
        if tag == 'same':
            return self.received[parts[0]]
        if tag not in ('list', 'dict'):
            value = BUILDERS[tag](*[self.decode(part) for part in parts])
            if tag == 'marker':
                self.markers.append(value)
            return value
        container = self.containers[tag]()
        self.numbers[id(container)] = len(self.received)
        self.received.append(container)
        members = [self.decode(part) if type(part) is list else part for part in parts]
        if tag == 'list':
            container.extend(members)
        else:
            container.update(zip(members[::2], members[1::2]))
        self.before.append((container, members))
        return container

    def encode(self, value):
        kind = type(value)
        if value is None or kind is str or kind is bool or (kind is int and abs(value) <= LARGEST_EXACT):
            return value
        if isinstance(value, str) and kind is not Markup:
            return str.__str__(value)
        if id(value) in self.numbers:
            return ['same', self.numbers[id(value)]]
        tag, *parts = _take_apart(value)
        return [tag, *[self.encode(part) for part in parts]]

    def changes(self):
        """Each container that has changed, followed by what it now holds."""
        return [
            [container, now]
            for container, members in self.before
            if len(now := _members(container)) != len(members) or not all(map(operator.is_, now, members))
        ]


def ask(*request):
    """Has the engine do something: see services.ts."""
    outcome, value = Wire({'list': list, 'dict': dict}).decode(json.loads(serve(json.dumps(Wire().encode(list(request))))))
    if outcome == 'value':
        return value
    raise {'failed': AnsibleError, 'marker': MarkerError, 'abandoned': Abandoned}[outcome](value)
