from types import SimpleNamespace
from typing import Any

from jinja_live.builtin_plugins import engine_function, lookup_class
from jinja_live.placeholders import refusing_getattr
from jinja_live.wire import ask


class PluginLoader:
    """Finds any plugin that a template could name."""

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def has_plugin(self, name: str, collection_list: Any = None) -> bool:
        return bool(ask('has_plugin', self._kind, name))

    __contains__ = has_plugin

    def get(self, name: str, *args: Any, class_only: bool = False, collection_list: Any = None, **keywords: Any) -> Any:
        if not self.has_plugin(name):
            return None
        if self._kind == 'lookup':
            return lookup_class(name) if class_only else lookup_class(name)(*args, **keywords)
        return SimpleNamespace(j2_function=engine_function(self._kind, name), ansible_name=name, _load_name=name)

    __getattr__ = refusing_getattr('ansible.plugins.loader.PluginLoader')


filter_loader, test_loader, lookup_loader = map(PluginLoader, ['filter', 'test', 'lookup'])
