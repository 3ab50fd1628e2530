from typing import Any

from ansible.module_utils.common.collections import is_iterable


def listify_lookup_plugin_terms(terms: Any, templar: Any = None, fail_on_undefined: bool = True) -> Any:
    if isinstance(terms, str):
        return [terms.strip()]
    return terms if is_iterable(terms) else [terms]
