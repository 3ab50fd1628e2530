"""The modules under `ansible.plugins` that hold Ansible's own plugins. The engine does their work."""

import datetime
import importlib
import json
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from .wire import ask

# Each module's plugins. After a colon is the name of the plugin's function in Python, where that differs.
MODULES = {
    'filter.core': """
        b64decode b64encode basename bool:to_bool checksum:checksum_s combine comment commonpath d default
        dict2items:dict_to_list_of_dict_key_value_elements dirname expanduser expandvars extract fileglob flatten
        from_json from_yaml from_yaml_all groupby hash:get_hash items2dict:list_of_dict_key_value_elements_to_dict
        mandatory map md5:md5s normpath password_hash:get_encrypted_password path_join quote random:rand realpath
        regex_escape regex_findall regex_replace regex_search reject rejectattr relpath select selectattr
        sha1:secure_hash_s shuffle:randomize_list split splitext strftime subelements ternary to_datetime to_json
        to_nice_json to_nice_yaml to_uuid to_yaml type_debug win_basename win_dirname win_splitdrive
    """,
    'filter.encryption': 'unvault:do_unvault vault:do_vault',
    'filter.mathstuff': """
        combinations difference human_readable human_to_bytes intersect log:logarithm permutations pow:power product
        rekey_on_member root:inversepower symmetric_difference union unique zip zip_longest
    """,
    'filter.urls': 'urldecode:unquote_plus',
    'filter.urlsplit': 'urlsplit:split_url',
    'test.core': """
        all any change changed defined failed failure falsy finished match reachable regex search skip skipped started
        succeeded success successful timedout truthy undefined unreachable vault_encrypted vaulted_file version
        version_compare
    """,
    'test.files': """
        abs:isabs directory:isdir exists file:isfile is_abs is_dir is_file is_link is_mount is_same_file link:islink
        link_exists:lexists mount:ismount same_file:samefile
    """,
    'test.mathstuff': 'contains isnan issubset issuperset nan:isnotanumber subset superset',
    'test.uri': 'uri:is_uri url:is_url urn:is_urn',
}
# In Python, these take Jinja's environment or context before the value.
TAKE_ENVIRONMENT = frozenset(
    """
    difference extract groupby intersect map random reject rejectattr select selectattr symmetric_difference
    union unique
    """.split()
)
# These let a library's own exception through, and plugins catch it by its type. Each call here raises that exception.
LIBRARY_CALLS: dict[str, Callable[..., Any]] = {
    'from_json': lambda text, *_, **__: json.loads(text),
    'from_yaml': lambda text: importlib.import_module('yaml').safe_load(text),
    'to_datetime': lambda string, format='%Y-%m-%d %H:%M:%S': datetime.datetime.strptime(string, format),
    **dict.fromkeys(
        ['match', 'regex', 'regex_findall', 'regex_replace', 'regex_search', 'search'],
        lambda _value='', pattern='', *_, **__: re.compile(pattern),
    ),
}
# These read their options from the DOCUMENTATION of the file that derives from them, and fail without it.
LOOKUPS_WITH_OPTIONS = frozenset(
    f'ansible.builtin.{name}' for name in 'csvfile env file first_found ini password sequence vars'.split()
)
PREFIX = 'ansible.plugins.'
LOOKUP_PREFIX = 'ansible.plugins.lookup.'


def engine_function(kind: str, name: str) -> Callable[..., Any]:
    """Any plugin that a template could name, as a function."""

    def function(*args: Any, **keywords: Any) -> Any:
        # Some take Jinja's environment or context first in Python. The engine's own never do.
        if args and type(args[0]).__module__ in ('jinja_live.environment', 'jinja2.nodes'):
            args = args[1:]
        return ask('plugin', kind, name, list(args), keywords)

    function.__name__ = name.rpartition('.')[2]
    return function


def builtin_filter(name: str) -> Callable[..., Any]:
    return engine_function('filter', f'ansible.builtin.{name}')


def _as_in_ansible(kind: str, name: str) -> Callable[..., Any]:
    from ansible.errors import AnsibleError

    run = engine_function(kind, f'ansible.builtin.{name}')
    takes_environment = kind == 'filter' and name in TAKE_ENVIRONMENT

    def function(*args: Any, **keywords: Any) -> Any:
        try:
            return run(*(args[1:] if takes_environment else args), **keywords)
        except AnsibleError:
            if name in LIBRARY_CALLS:
                LIBRARY_CALLS[name](*args, **keywords)
            raise

    function.__name__ = name
    if takes_environment:
        vars(function)['jinja_pass_arg'] = 'environment'
    return function


def lookup_class(name: str) -> type:
    """Any lookup that a template could name, as a class that a plugin can use or derive from."""
    from ansible.errors import AnsibleError
    from ansible.plugins.lookup import LookupBase

    from .templating import overrides_in

    class LookupModule(LookupBase):
        def run(self, terms: Any, variables: Any = None, **options: Any) -> Any:
            terms = list(terms) if isinstance(terms, (list, tuple)) else [terms]
            if self._defining_module:
                if name in LOOKUPS_WITH_OPTIONS and not self.option_definitions:
                    raise AnsibleError(f'a lookup that derives from {name} must declare its options in DOCUMENTATION')
                self.set_options(var_options=variables, direct=options)
                declared = self.get_options().items()
                options |= {key: value for key, value in declared if value is not None and key[0] != '_'}
            return ask('plugin', 'lookup', name, terms, options, overrides_in(variables))

    return LookupModule


def has_module(name: str) -> bool:
    if name.startswith(LOOKUP_PREFIX):
        return bool(ask('has_plugin', 'lookup', f'ansible.builtin.{name.removeprefix(LOOKUP_PREFIX)}'))
    return name.startswith(PREFIX) and name.removeprefix(PREFIX) in MODULES


def module_contents(name: str) -> dict[str, Any]:
    if name.startswith(LOOKUP_PREFIX):
        return {'LookupModule': lookup_class(f'ansible.builtin.{name.removeprefix(LOOKUP_PREFIX)}')}
    kind = name.split('.')[2]
    names = [word.split(':') for word in MODULES[name.removeprefix(PREFIX)].split()]
    plugins = {each[0]: _as_in_ansible(kind, each[0]) for each in names}
    plugin_class = type(f'{kind.title()}Module', (), {f'{kind}s': lambda self: dict(plugins)})
    # A star import must not hide Python's own `map`, `zip`, `all` or `any`.
    functions = {each[-1]: plugins[each[0]] for each in names if each[-1] not in ('all', 'any', 'map', 'zip')}
    return {**functions, plugin_class.__name__: plugin_class, 'LAZY_NAMES': _imported_names()}


def _imported_names() -> dict[str, Callable[[], Any]]:
    """What plugins import from these modules although it is defined elsewhere."""
    from ansible import errors
    from ansible.module_utils.common.text import converters
    from ansible.utils import unicode, vars

    homes = {
        'AnsibleError AnsibleFilterError AnsibleTypeError': errors,
        'to_bytes to_native to_text': converters,
        'merge_hash': vars,
        'unicode_wrap': unicode,
    }
    return {name: partial(getattr, home, name) for names, home in homes.items() for name in names.split()}
