import os

from ansible.module_utils.errors import AnsibleFallbackNotFound


def env_fallback(*names: str, **_: object) -> str:
    for name in filter(os.environ.__contains__, names):
        return os.environ[name]
    raise AnsibleFallbackNotFound
