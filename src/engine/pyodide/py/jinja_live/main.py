"""What the engine can ask of Python."""
import json
import operator
import os
import sys
import traceback
import types
from collections.abc import Iterator, MappingView

from ansible.errors import AnsibleError
from jinja2 import Undefined

from . import machine, templating, wire

OPERATORS = {
    '+': operator.add,
    '-': operator.sub,
    '*': operator.mul,
    '/': operator.truediv,
    '//': operator.floordiv,
    '%': operator.mod,
    '**': operator.pow,
}
UNARY = {'-': operator.neg, '+': operator.pos, 'abs': abs}
NUMBERS = {'int': int, 'float': float, 'round': round}
# Through these a template could reach any code at all.
INTERNALS = (types.FrameType, types.CodeType, types.TracebackType, types.ModuleType)
STAND_INS = ('ansible', 'ansible_collections', 'jinja2', 'markupsafe', 'yaml')

functions = {}


def begin(files, env):
    wire.lent.clear()
    functions.clear()
    machine.reset(files, env)


def load(kind, file):
    """Runs a plugin file, and gives the names that it defines."""
    path = os.path.abspath(file)
    name = os.path.basename(path).removesuffix('.py')
    # The suffix keeps a file such as core.py apart from the stand-in of that name.
    module = types.ModuleType(f'ansible.plugins.{kind}.{name}_local')
    module.__file__ = path
    sys.modules[module.__name__] = module
    with open(path, 'rb') as source:
        exec(compile(source.read(), path, 'exec'), vars(module))
    if kind == 'lookup':
        found = {name: _lookup_function(name, module)}
    else:
        found = dict(getattr(getattr(module, f'{kind.title()}Module')(), f'{kind}s')())
    functions[file] = found
    return list(found)


def _lookup_function(name, module):
    plugin_class = module.LookupModule

    def run(*terms, **options):
        plugin = plugin_class(loader=templating.Loader(), templar=templating.Templar())
        plugin._load_name = plugin.ansible_name = name
        plugin._documentation = getattr(module, 'DOCUMENTATION', '')
        found = plugin.run(list(terms), variables=templating.Variables(), **options)
        if not isinstance(found, (list, tuple)):
            raise AnsibleError(f'a lookup must return a list, not {type(found).__name__}')
        return list(found)

    run.accept_args_markers = getattr(plugin_class, 'accept_args_markers', False)
    return run


def run_plugin(kind, file, name, args, keywords):
    function = functions[file][name]
    if not getattr(function, 'accept_args_markers', False):
        for argument in (*args, *keywords.values()):
            if isinstance(argument, wire.Marker):
                raise wire.MarkerError(argument)
    passed = getattr(function, 'jinja_pass_arg', None)
    result = function(*([passed()] if passed else []), *args, **keywords)
    if kind == 'test':
        return bool(result)
    return _items(result) if isinstance(result, (Iterator, MappingView, range)) else result


def _items(iterable):
    # Unlike list(), a comprehension can be interrupted.
    return [item for item in iterable]


def run_jc(data, parser, quiet, raw):
    import jc

    try:
        result = jc.parse(parser, data, quiet=quiet, raw=raw)
    except Exception as error:
        if type(error).__name__ == 'LibraryNotInstalled':
            raise ImportError(error, name='the library') from None
        raise
    return _items(result) if isinstance(result, Iterator) else result


def _optional(work, *errors):
    """The result in a list, which is empty if there is none."""
    try:
        return [work()]
    except errors:
        return []


def attribute(value, name):
    found = [] if name.startswith('_') else _optional(lambda: getattr(value, name), AttributeError)
    return [each for each in found if not isinstance(each, INTERNALS)]


def compare(left, right):
    return _optional(lambda: -1 if left < right else 1 if left > right else 0, TypeError)


REQUESTS = {
    'begin': begin,
    'load': load,
    'plugin': run_plugin,
    'jc': run_jc,
    'repr': repr,
    'str': str,
    'format': format,
    'bool': bool,
    'len': len,
    'hash': hash,
    'items': _items,
    'equals': lambda left, right: bool(left == right),
    'contains': operator.contains,
    'compare': compare,
    'attribute': attribute,
    'item': lambda value, key: _optional(lambda: value[key], TypeError, LookupError),
    'call': lambda value, args, keywords: value(*args, **keywords),
    'operate': lambda symbol, left, right: _optional(lambda: OPERATORS[symbol](left, right), TypeError),
    'number': lambda how, *args: _optional(lambda: NUMBERS[how](*args), TypeError, ValueError),
    'unary': lambda symbol, value: UNARY[symbol](value),
}


def _lacking(error):
    """The module that is missing, or that is only a stand-in and lacks what was asked of it."""
    if isinstance(error, ImportError):
        return error.name
    if not isinstance(error, AttributeError) or isinstance(error.obj, Undefined):
        return None
    name = error.obj.__name__ if isinstance(error.obj, types.ModuleType) else type(error.obj).__module__
    is_ours = name.startswith('jinja_live.templating') or name.partition('.')[0] in STAND_INS
    is_plugin = (getattr(sys.modules.get(name), '__file__', None) or '').startswith(machine.PLAYBOOK_DIR)
    return 'ansible' if is_ours and not is_plugin else None


def describe(error):
    """The exception's words, its innermost place in the example's files, and any module that it lacked."""
    places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    words = str(error)
    if isinstance(error, SyntaxError):
        places.append((error.filename or '', error.lineno))
        words = error.msg
    prefix = machine.PLAYBOOK_DIR + '/'
    own = [(path.removeprefix(prefix), line) for path, line in places if path.startswith(prefix)]
    file, line = own[-1] if own else (None, None)
    lacking = _lacking(error)
    is_stand_in = (lacking or '').partition('.')[0] in STAND_INS
    return [f'{type(error).__name__}: {words}'.removesuffix(': '), file, line, lacking, is_stand_in]


def serve(request):
    line = wire.Wire()
    try:
        name, *args = line.decode(json.loads(request))
        return json.dumps(line.encode(['value', REQUESTS[name](*args), line.changes()]))
    except wire.MarkerError as error:
        return json.dumps(line.encode(['marker', error.args[0]]))
    except BaseException as error:
        # Code in C, such as str.join, refuses a marker by its type without using it.
        if line.markers and isinstance(error, TypeError) and 'Marker' in str(error):
            return json.dumps(line.encode(['marker', line.markers[0]]))
        return json.dumps(line.encode(['failed', describe(error)]))


machine.spare_imports()
