from typing import Any

from ansible.errors import AnsibleError
from ansible.module_utils.common.text.converters import to_bytes, to_text
from jinja_live.builtin_plugins import builtin_filter
from jinja_live.placeholders import refusing_getattr


class AnsibleVaultError(AnsibleError): ...


def is_encrypted(data: Any) -> bool:
    return isinstance(data, (str, bytes)) and data.isascii() and bool(to_text(data).startswith('$ANSIBLE_VAULT'))


class VaultSecret:
    def __init__(self, _bytes: Any = None) -> None:
        self.bytes = _bytes


class VaultLib:
    is_encrypted = staticmethod(is_encrypted)

    def __init__(self, secrets: list[tuple[str, VaultSecret]] | None = None) -> None:
        self.secrets = secrets or []

    def encrypt(self, plaintext: Any, secret: Any = None, vault_id: str | None = None, salt: Any = None) -> Any:
        if not secret and not self.secrets:
            raise AnsibleVaultError('a vault password is needed to encrypt')
        password = to_text((secret or self.secrets[0][1]).bytes)
        return to_bytes(builtin_filter('vault')(to_text(plaintext), password, salt, vault_id or 'default'))

    def decrypt(self, vaulttext: Any) -> Any:
        for _, secret in self.secrets if is_encrypted(vaulttext) else ():
            try:
                return to_bytes(builtin_filter('unvault')(to_text(vaulttext), to_text(secret.bytes)))
            except AnsibleError:
                continue
        raise AnsibleVaultError('no vault secret decrypts this')

    __getattr__ = refusing_getattr('ansible.parsing.vault.VaultLib')
