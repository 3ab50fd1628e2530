import os
from typing import Any

from ansible.errors import AnsibleFileNotFound
from ansible.parsing.utils.yaml import from_yaml
from ansible.template import trust_as_template
from ansible.utils.path import unfrackpath
from jinja_live.placeholders import refusing_getattr
from jinja_live.wire import ask


def _trusted(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _trusted(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_trusted(item) for item in value]
    return trust_as_template(value) if isinstance(value, str) else value


class DataLoader:
    def __init__(self) -> None:
        self._basedir = os.getcwd()

    def get_basedir(self) -> str:
        return self._basedir

    def set_basedir(self, basedir: str) -> None:
        self._basedir = os.path.abspath(basedir)

    def path_dwim(self, given: str) -> str:
        return unfrackpath(given, follow=False, basedir=self._basedir)

    def path_dwim_relative(self, path: str, dirname: str, source: str, is_role: bool = False) -> str:
        try:
            return self.path_dwim_relative_stack([path], dirname, source)
        except AnsibleFileNotFound:
            return self.path_dwim(source)

    def path_dwim_relative_stack(self, paths: list[str], dirname: str, source: str, is_role: bool = False) -> str:
        for folder in [*paths, self._basedir]:
            for candidate in (os.path.join(folder, dirname, source), os.path.join(folder, source)):
                if self.path_exists(candidate):
                    return self.path_dwim(candidate)
        raise AnsibleFileNotFound(f'There is no file {source!r}.')

    def path_exists(self, path: str) -> bool:
        return os.path.exists(self.path_dwim(path))

    def is_file(self, path: str) -> bool:
        return os.path.isfile(self.path_dwim(path))

    def is_directory(self, path: str) -> bool:
        return os.path.isdir(self.path_dwim(path))

    def list_directory(self, path: str) -> list[str]:
        return os.listdir(self.path_dwim(path))

    def get_real_file(self, file_path: str, decrypt: bool = True) -> str:
        if not self.is_file(file_path):
            raise AnsibleFileNotFound(f'There is no file {file_path!r}.')
        return self.path_dwim(file_path)

    def cleanup_tmp_file(self, file_path: str) -> None:
        """`get_real_file` makes none."""

    def _get_file_contents(self, file_name: str) -> tuple[bytes, bool]:
        with open(self.get_real_file(file_name), 'rb') as file:
            data = file.read()
        is_vault = data.startswith(b'$ANSIBLE_VAULT;')
        return (ask('open_vault', data.decode()).encode() if is_vault else data), not is_vault

    def get_text_file_contents(self, file_name: str, encoding: str | None = None) -> str:
        return self._get_file_contents(file_name)[0].decode(encoding or 'utf-8', 'surrogateescape')

    def load(self, data: str, *_: Any, **__: Any) -> Any:
        return from_yaml(data)

    def load_from_file(self, file_name: str, *_: Any, trusted_as_template: bool = False, **__: Any) -> Any:
        data = self.load(self.get_text_file_contents(file_name))
        return _trusted(data) if trusted_as_template else data

    __getattr__ = refusing_getattr('ansible.parsing.dataloader.DataLoader')
