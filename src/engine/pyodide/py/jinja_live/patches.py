"""Makes modules behave as on a control node where Pyodide's lack something, or refuse where they cannot."""

from collections.abc import Callable
from typing import Any, NoReturn

from .stopping import unsupported
from .wire import ask


def _pbkdf2_hmac(hash_name: str, password: bytes, salt: bytes, iterations: int, dklen: int | None = None) -> Any:
    if iterations < 1 or (dklen is not None and dklen < 1):
        raise ValueError('iterations and dklen must be greater than 0')
    return ask('pbkdf2', hash_name, memoryview(password).tobytes(), memoryview(salt).tobytes(), iterations, dklen)


def _scrypt(password: bytes, *, salt: bytes, n: int, r: int, p: int, maxmem: int = 0, dklen: int = 64) -> Any:
    if n < 2 or n & (n - 1) or min(r, p, dklen) < 1:
        raise ValueError('n must be a power of 2, and r, p and dklen must be greater than 0')
    # OpenSSL's rule, with its default of 32 MiB.
    if 128 * r * (n + p + 2) > (maxmem or 2**25):
        raise ValueError('memory limit exceeded')
    return ask('scrypt', memoryview(password).tobytes(), memoryview(salt).tobytes(), n, r, p, dklen)


def _refusal(what: str) -> Callable[..., NoReturn]:
    return lambda *_, **__: unsupported(f'The plugin {what}, which it cannot do here')


def _hashlib(module: Any) -> None:
    module.pbkdf2_hmac, module.scrypt = _pbkdf2_hmac, _scrypt


def _subprocess(module: Any) -> None:
    module.Popen.__init__ = _refusal('runs a program')


def _os(module: Any) -> None:
    module.system = module.popen = _refusal('runs a program')


def _socket(module: Any) -> None:
    refuse = _refusal('uses the network')
    module.socket.connect = module.socket.connect_ex = module.socket.sendto = refuse
    for name in 'getaddrinfo getfqdn gethostbyaddr gethostbyname gethostbyname_ex getnameinfo'.split():
        setattr(module, name, refuse)


def _yaml(module: Any) -> None:
    """Ansible's PyYAML has classes in C too. They differ in leaving out `...` after a lone plain scalar."""
    if module.__with_libyaml__:
        return

    def write_plain(self: Any, *args: Any, **keywords: Any) -> None:
        module.emitter.Emitter.write_plain(self, *args, **keywords)
        self.open_ended = False

    for name in 'BaseLoader SafeLoader FullLoader UnsafeLoader Loader BaseDumper SafeDumper Dumper'.split():
        setattr(module, f'C{name}', type(f'C{name}', (getattr(module, name),), {'write_plain': write_plain}))


PATCHES = {'hashlib': _hashlib, 'os': _os, 'socket': _socket, 'subprocess': _subprocess, 'yaml': _yaml}


def apply(name: str, module: Any) -> None:
    if name in PATCHES:
        PATCHES[name](module)
