"""Values as JSON, and requests to the engine. The other half is wire.ts."""

import copy
import datetime
import json
import operator
import sys
from collections.abc import Callable, Mapping, Sequence, Set, Sized
from typing import Any, NoReturn

from _jinja_live_engine import serve

from .placeholders import Placeholder, refuse
from .stopping import Abandoned, stop, tell_place

LARGEST_EXACT = 2**53 - 1
MICROSECOND = datetime.timedelta(microseconds=1)

# The objects of this evaluation that the engine refers to by their index here.
shared_objects: list[Any] = []


class MarkerError(Exception):
    """An undefined value was used."""


class Template(str):
    """Text that Ansible trusts to evaluate."""


class TemplateSource:
    """A template for the engine to evaluate when it is read. Any other text goes there as plain text."""

    def __init__(self, text: str) -> None:
        self.text = text


class EngineValue:
    """A value that stays in the engine, which knows it by this number."""

    def __init__(self, handle: int) -> None:
        self._handle = handle


class EngineObject(EngineValue):
    """Something of the template's that is not data, such as omit or a macro."""

    def __repr__(self) -> str:
        return str(ask('str', self))

    def __call__(self, *args: Any, **keywords: Any) -> Any:
        return ask('call', self, list(args), keywords)


class BaseMarker(EngineValue):
    """Lets code tell a marker (see markers.py) without importing Jinja, which takes a second."""


def _argument_type(base: type) -> type:
    """Ansible passes subclasses of list and dict, which can be copied but which PyYAML refuses to write."""

    def refuse(*_: Any) -> NoReturn:
        raise NotImplementedError(f'Ansible does not let a {base.__name__} from a template be pickled')

    def deep_copy(self: Any, memo: dict[int, Any]) -> Any:
        return type(self)(copy.deepcopy(base(self), memo))

    methods = {'__reduce_ex__': refuse, '__copy__': lambda self: type(self)(self), '__deepcopy__': deep_copy}
    return type(base.__name__, (base,), methods)


ARGUMENT_TYPES = {'list': _argument_type(list), 'dict': _argument_type(dict)}
PLAIN_TYPES: dict[str, type] = {'list': list, 'dict': dict}


def _members(container: Any) -> list[Any]:
    if isinstance(container, (list, tuple, set)):
        return list(container)
    return [part for pair in container.items() for part in pair]


def _zone(offset: datetime.timedelta, name: str | None) -> datetime.timezone:
    return datetime.timezone(offset) if name is None else datetime.timezone(offset, name)


def _markup(text: str) -> str:
    from markupsafe import Markup

    return Markup(text)


def _is_markup(value: Any) -> bool:
    return type(value) is getattr(sys.modules.get('markupsafe'), 'Markup', None)


def _marker(handle: int) -> BaseMarker:
    from .markers import Marker

    return Marker(handle)


def _hostvars(type_name: str, handle: int) -> Any:
    from . import hostvars

    return getattr(hostvars, type_name)(handle)


BUILDERS: dict[str, Callable[..., Any]] = {
    'int': lambda digits: int(digits, 16),
    'float': float,
    'bytes': lambda text: text.encode('latin-1'),
    'tuple': lambda *items: items,
    'set': lambda *items: set(items),
    'range': range,
    'markup': _markup,
    'template': Template,
    'date': datetime.date,
    'datetime': lambda fold, *fields: datetime.datetime(*fields).replace(fold=fold),
    'time': lambda fold, *fields: datetime.time(*fields).replace(fold=fold),
    'timedelta': lambda total: total * MICROSECOND,
    'timezone': _zone,
    'engine': EngineObject,
    'marker': _marker,
    'hostvars': _hostvars,
    'python': shared_objects.__getitem__,
}


def _time_fields(value: datetime.datetime | datetime.time) -> list[Any]:
    offset = value.utcoffset()
    zone = value.tzinfo
    if offset is not None and type(zone) is not datetime.timezone:
        zone = _zone(offset, value.tzname())
    return [value.hour, value.minute, value.second, value.microsecond, None if offset is None else zone]


def _take_apart(value: Any) -> list[Any]:
    """A tag, then the parts that the engine builds the value from."""
    kind = type(value)
    if isinstance(value, list):
        return ['list', *value]
    if isinstance(value, EngineValue):
        return ['engine', value._handle]
    if kind is TemplateSource:
        return ['template', value.text]
    if isinstance(value, int):
        return ['int', format(int(value), 'x')]
    if isinstance(value, float):
        return ['float', float.__repr__(value)]
    if isinstance(value, bytes):
        return ['bytes', value.decode('latin-1')]
    if _is_markup(value):
        return ['markup', str.__str__(value)]
    if kind in (dict, ARGUMENT_TYPES['dict'], tuple, set):
        return [kind.__name__, *_members(value)]
    if kind is range:
        return ['range', value.start, value.stop, value.step]
    if isinstance(value, datetime.datetime):
        return ['datetime', value.fold, value.year, value.month, value.day, *_time_fields(value)]
    if isinstance(value, datetime.date):
        return ['date', value.year, value.month, value.day]
    if isinstance(value, datetime.time):
        return ['time', value.fold, *_time_fields(value)]
    if isinstance(value, datetime.timedelta):
        return ['timedelta', value // MICROSECOND]
    if kind is datetime.timezone:
        return ['timezone', *(*value.__getinitargs__(), None)[:2]]
    if isinstance(value, Placeholder):
        refuse(value._stands_for)
    shared_objects.append(value)
    head = [len(shared_objects) - 1, kind.__name__]
    if isinstance(value, Mapping):
        return ['mapping', *head, *_members(value)]
    if isinstance(value, (Sequence, Set)):
        return ['collection', *head, *value]
    return ['python', *head, isinstance(value, Sized), hasattr(kind, '__iter__'), callable(value)]


class Wire:
    """One request and its reply. A list or dict that came in goes back as itself, with its changes."""

    def __init__(self, container_types: Mapping[str, type] = ARGUMENT_TYPES) -> None:
        self.container_types = container_types
        self.markers: list[BaseMarker] = []
        self.received: list[Any] = []
        self.numbers: dict[int, int] = {}
        self.before: list[tuple[Any, list[Any]]] = []

    def decode(self, data: Any) -> Any:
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
        container = self.container_types[tag]()
        self.numbers[id(container)] = len(self.received)
        self.received.append(container)
        members = [self.decode(part) if type(part) is list else part for part in parts]
        if tag == 'list':
            container.extend(members)
        else:
            container.update(zip(members[::2], members[1::2], strict=True))
        self.before.append((container, members))
        return container

    def encode(self, value: Any) -> Any:
        kind = type(value)
        if value is None or kind is str or kind is bool or (kind is int and abs(value) <= LARGEST_EXACT):
            return value
        if isinstance(value, str) and not _is_markup(value):
            return str.__str__(value)
        if id(value) in self.numbers:
            return ['same', self.numbers[id(value)]]
        tag, *parts = _take_apart(value)
        return [tag, *[self.encode(part) for part in parts]]

    def changes(self) -> list[list[Any]]:
        """Each container that has changed, followed by what it now holds."""
        return [
            [container, now]
            for container, members in self.before
            if len(now := _members(container)) != len(members) or not all(map(operator.is_, now, members))
        ]


def ask(*request: Any) -> Any:
    """Has the engine do something: see services.ts."""
    reply = serve(json.dumps(Wire().encode(list(request))))
    outcome, value = Wire(PLAIN_TYPES).decode(json.loads(reply))
    if outcome == 'value':
        return value
    if outcome == 'abandoned':
        tell_place(sys._getframe())
        stop(Abandoned())
    if outcome == 'marker':
        raise MarkerError(value)
    from ansible.errors import AnsibleTemplatePluginError, AnsibleTemplateSyntaxError

    raise (AnsibleTemplateSyntaxError if outcome == 'syntax' else AnsibleTemplatePluginError)(value)
