import json
from typing import Any

from ansible.errors import AnsibleError, AnsibleParserError
from ansible.module_utils.common.text.converters import to_text
from jinja_live.builtin_plugins import builtin_filter


def from_yaml(data: str | bytes, *_: Any, json_only: bool = False, **__: Any) -> Any:
    """Reads JSON or, failing that, YAML."""
    try:
        return json.loads(data)
    except ValueError as error:
        if json_only:
            raise AnsibleParserError(str(error)) from None
    try:
        return builtin_filter('from_yaml')(to_text(data))
    except AnsibleError as error:
        raise AnsibleParserError(str(error)) from None
