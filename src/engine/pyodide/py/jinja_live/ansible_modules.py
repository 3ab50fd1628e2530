"""Serves every import under `ansible`: from our own files, from the engine's plugins, or as a placeholder."""

import importlib
import os
import sys
from collections.abc import Sequence
from functools import cache
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import ModuleType
from typing import Any

from . import builtin_plugins, libraries
from .placeholders import placeholder

OWN_FILES = os.path.dirname(os.path.dirname(__file__))
SIX = 'ansible.module_utils.six'

# Modules that hold nothing but another's names.
ALIASES = {
    'ansible.module_utils._text': 'ansible.module_utils.common.text.converters',
    'ansible.module_utils.ansible_release': 'ansible.release',
    'ansible.module_utils.common._collections_compat': 'collections.abc',
    'ansible.module_utils.compat.datetime': 'datetime',
    'ansible.module_utils.compat.typing': 'typing',
    'ansible.module_utils.splitter': 'ansible.parsing.splitter',
    'ansible.parsing.ajson': 'ansible.module_utils.common.json',
    'ansible_collections.ansible.netcommon.plugins.module_utils.network.common.utils': (
        'ansible_collections.ansible.utils.plugins.module_utils.common.utils'
    ),
    'ansible_collections.community.general.plugins.module_utils.version': 'ansible.module_utils.compat.version',
    'pipes': 'shlex',
}

# Plugins try these to tell one release from another. ansible-core 2.21 does not have them, so the import must fail.
NOT_IN_ANSIBLE = frozenset(
    f'ansible.{name}'
    for name in """
        callbacks compat.selectors compat.six constants.get_config constants.mk_boolean module_utils.aws
        module_utils.basic.get_exception module_utils.common._json_compat module_utils.compat.importlib
        module_utils.compat.ipaddress module_utils.compat.selectors module_utils.ec2 module_utils.ipaddress
        module_utils.network module_utils.pycompat24 module_utils.secrets
        parsing.yaml.objects.AnsibleBaseYAMLObject plugins.filter.core.do_groupby plugins.filter.ipaddr
        plugins.filter.json_query plugins.filter.k8s plugins.filter.network plugins.filter.urls.do_urldecode
        plugins.filter.urls.do_urlencode plugins.filter.urls.unicode_urlencode runner template.AnsibleContext
        template.AnsibleEnvironment template.AnsibleNativeEnvironment template.JinjaPluginIntercept
        template.native_helpers template.recursive_check_defined template.safe_eval template.template template.vars
        utils.boolean utils.encrypt.passlib_or_crypt utils.module_docs utils.native_jinja utils.py3compat
        utils.template utils.unicode.to_bytes utils.unicode.to_str utils.unicode.to_unicode
        utils.unsafe_proxy.NativeJinjaText utils.unsafe_proxy.UnsafeProxy vars.unsafe_proxy
    """.split()
)


@cache
def _real_names() -> dict[str, list[str]]:
    """The public names in real Ansible's packages and commonest modules: see scripts/list-ansible-names.py."""
    with open(f'{OWN_FILES}/jinja_live/ansible_names.txt') as lines:
        return {module: names for module, *names in map(str.split, lines)}


def _is_lacking(full_name: str) -> bool:
    """Whether real Ansible is known not to have this module or name."""
    module, _, name = full_name.rpartition('.')
    if full_name in NOT_IN_ANSIBLE:
        return True
    return not name.startswith('_') and name not in _real_names().get(module, [name]) and not _is_provided(full_name)


def advice_for(error: ImportError) -> str | None:
    """The name that a failed import from Ansible may be a slip for."""
    from difflib import get_close_matches

    module, name = error.name or '', getattr(error, 'name_from', None)
    if name is None:
        module, _, name = module.rpartition('.')
    close = [each for each in get_close_matches(name, _real_names().get(module, [])) if each != name]
    return f"Did you mean '{close[0]}'?" if close else None


def _own_path(name: str) -> str:
    return os.path.join(OWN_FILES, *name.split('.'))


def _own_file(name: str) -> str | None:
    return next(filter(os.path.isfile, [f'{_own_path(name)}.py', f'{_own_path(name)}/__init__.py']), None)


def _is_provided(name: str) -> bool:
    is_own = os.path.isdir(_own_path(name)) or _own_file(name) is not None
    return is_own or name in ALIASES or name == SIX or builtin_plugins.has_module(name)


class StandInLoader:
    """Fills a module with what we have of it. Its other names are placeholders."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        if file := _own_file(name):
            module.__file__ = file
            SourceFileLoader(name, file).exec_module(module)
        elif name in ALIASES:
            names = vars(importlib.import_module(ALIASES[name]))
            vars(module).update({key: value for key, value in names.items() if key[:2] != '__' or key == '__version__'})
        elif builtin_plugins.has_module(name):
            vars(module).update(builtin_plugins.module_contents(name))
        lazy_names = vars(module).get('LAZY_NAMES', {})

        def get_missing(attribute: str) -> Any:
            full_name = f'{name}.{attribute}'
            if attribute in lazy_names:
                return lazy_names[attribute]()
            if attribute.startswith('__') or _is_lacking(full_name):
                raise AttributeError(f'module {name!r} has no attribute {attribute!r}')
            return importlib.import_module(full_name) if _is_provided(full_name) else placeholder(full_name)

        vars(module)['__getattr__'] = get_missing


def stand_in_spec(name: str) -> ModuleSpec:
    return ModuleSpec(name, StandInLoader(), is_package=True)  # type: ignore[arg-type]


class AnsibleFinder:
    def find_spec(self, name: str, path: Sequence[str] | None = None, target: Any = None) -> ModuleSpec | None:
        # Six has a finder of its own for `moves`.
        if name.partition('.')[0] != 'ansible' or _is_lacking(name) or name.startswith(f'{SIX}.'):
            return None
        return libraries.file_spec(name, 'six', 'six.py') if name == SIX else stand_in_spec(name)


sys.meta_path.insert(0, AnsibleFinder())
