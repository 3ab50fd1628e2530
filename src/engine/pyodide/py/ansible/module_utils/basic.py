"""The helpers that plugins borrow from the library for modules. AnsibleModule itself is a placeholder."""

import json
import sys

from ansible.module_utils.common.parameters import env_fallback
from ansible.module_utils.common.text.converters import jsonify, to_bytes, to_native, to_text
from ansible.module_utils.common.text.formatters import bytes_to_human, human_to_bytes, lenient_lowercase
from ansible.module_utils.errors import AnsibleFallbackNotFound
from ansible.module_utils.parsing.convert_bool import BOOLEANS, BOOLEANS_FALSE, BOOLEANS_TRUE, boolean

PY2, PY3 = False, True
string_types, integer_types, text_type, binary_type = (str,), (int,), str, bytes


def missing_required_lib(library: str, reason: str | None = None, url: str | None = None) -> str:
    sentences = [
        f'Failed to import the required Python library ({library}) on {sys.platform}.',
        reason and f'This is required {reason}.',
        url and f'See {url} for more info.',
    ]
    return ' '.join(filter(None, sentences))
