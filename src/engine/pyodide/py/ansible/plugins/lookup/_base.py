import itertools
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ansible.plugins import AnsiblePlugin
from ansible.utils.display import Display
from jinja_live.wire import ask

display = Display()


class LookupBase(AnsiblePlugin):
    accept_args_markers = accept_lazy_markers = False
    _display = display

    def __init__(self, loader: Any = None, templar: Any = None, **_: Any) -> None:
        self._loader = loader
        self._templar = templar

    def get_basedir(self, variables: Mapping[str, Any]) -> str:
        return variables.get('role_path') or os.getcwd()

    def find_file_in_search_path(self, myvars: Any, subdir: str, needle: str, ignore_missing: bool = False) -> Any:
        path = ask('find', needle, subdir)
        if path is None and not ignore_missing:
            display.warning(f'There is no file {needle!r}.')
        return path

    @staticmethod
    def _flatten(terms: Iterable[Any]) -> list[Any]:
        return [item for term in terms for item in (term if isinstance(term, (list, tuple)) else [term])]

    @staticmethod
    def _combine(a: Iterable[Any], b: Iterable[Any]) -> list[list[Any]]:
        return [LookupBase._flatten(pair) for pair in itertools.product(a, b)]

    @staticmethod
    def _flatten_hash_to_list(terms: Mapping[Any, Any]) -> list[dict[str, Any]]:
        return [{'key': key, 'value': value} for key, value in terms.items()]
