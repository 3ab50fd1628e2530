from typing import Any

from yaml import CSafeLoader


class AnsibleLoader(CSafeLoader):
    def __init__(self, stream: Any, *_: Any, **__: Any) -> None:
        super().__init__(stream)


AnsibleLoader.add_constructor('!unsafe', AnsibleLoader.yaml_constructors['tag:yaml.org,2002:str'])
