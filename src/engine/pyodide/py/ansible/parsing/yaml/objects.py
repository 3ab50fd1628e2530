"""Since ansible-core 2.19 no value has these types. Calling one gives a plain value."""

from typing import Any

from jinja_live.placeholders import refuse


class AnsibleUnicode(str):
    def __new__(cls, *args: Any, **keywords: Any) -> Any:
        return str(*args, **keywords)


class AnsibleSequence(list[Any]):
    def __new__(cls, *args: Any) -> Any:
        return list(*args)


class AnsibleMapping(dict[Any, Any]):
    def __new__(cls, *args: Any, **keywords: Any) -> Any:
        return dict(*args, **keywords)


class AnsibleVaultEncryptedUnicode:
    def __new__(cls, ciphertext: str | bytes) -> Any:
        refuse('ansible.parsing.yaml.objects.AnsibleVaultEncryptedUnicode')
