import datetime
import json
from collections.abc import Mapping, Set
from typing import Any


class AnsibleJSONEncoder(json.JSONEncoder):
    def __init__(self, preprocess_unsafe: bool = False, vault_to_text: bool = False, **options: Any) -> None:
        super().__init__(**options)

    def default(self, o: Any) -> Any:
        if isinstance(o, (datetime.date, datetime.time)):
            return o.isoformat()
        if isinstance(o, Mapping):
            return dict(o)
        return list(o) if isinstance(o, Set) else super().default(o)


class AnsibleJSONDecoder(json.JSONDecoder): ...
