import os

from ansible.module_utils.common.text.converters import to_text


def unfrackpath(path: str | bytes, follow: bool = True, basedir: str | None = None) -> str:
    folder = os.path.dirname(basedir) if basedir and os.path.isfile(basedir) else basedir or os.getcwd()
    full = os.path.join(folder, os.path.expanduser(os.path.expandvars(to_text(path))))
    return str(os.path.realpath(full) if follow else os.path.normpath(full))


def makedirs_safe(path: str, mode: int | None = None) -> None:
    os.makedirs(unfrackpath(path), mode or 0o777, exist_ok=True)
