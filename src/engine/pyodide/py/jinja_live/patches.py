"""Makes modules behave as on a control node where Pyodide's lack something, or refuse where they cannot."""

import contextlib
import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any, NoReturn

from .stopping import unsupported
from .wire import ask

OPENSSL_HASHES = ('md5_sha1', 'ripemd160', 'sha512_224', 'sha512_256', 'sm3')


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


def _pack_ipv6(text: str) -> bytes:
    from ipaddress import IPv6Address

    with contextlib.suppress(ValueError):
        if '%' not in text:
            return IPv6Address(text).packed
    raise OSError('illegal IP address string passed to inet_pton')


def _write_ipv6(packed: bytes) -> str:
    from ipaddress import IPv4Address, IPv6Address

    address = IPv6Address(packed)
    # The C library writes the old IPv4-compatible addresses with dots too.
    return f'::{IPv4Address(int(address))}' if 2**16 <= int(address) < 2**32 else str(address)


def _refusal(what: str) -> Callable[..., NoReturn]:
    return lambda *_, **__: unsupported(f'The plugin {what}, which it cannot do here')


def _hashlib(module: Any) -> None:
    own_new = module.new

    def new(name: str, *args: Any, **keywords: Any) -> Any:
        if name.lower().replace('-', '_') in OPENSSL_HASHES:
            unsupported(f'Python here does not have the hash {name}')
        return own_new(name, *args, **keywords)

    module.new, module.pbkdf2_hmac, module.scrypt = new, _pbkdf2_hmac, _scrypt


def _subprocess(module: Any) -> None:
    module.Popen.__init__ = _refusal('runs a program')


def _os(module: Any) -> None:
    module.system = module.popen = _refusal('runs a program')


def _socket(module: Any) -> None:
    """Pyodide is built without IPv6, so it cannot even convert such an address."""
    own_pton, own_ntop, ipv6 = module.inet_pton, module.inet_ntop, module.AF_INET6
    module.inet_pton = lambda family, text: _pack_ipv6(text) if family == ipv6 else own_pton(family, text)
    module.inet_ntop = lambda family, packed: _write_ipv6(packed) if family == ipv6 else own_ntop(family, packed)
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

    cyaml = module.cyaml = sys.modules['yaml.cyaml'] = ModuleType('yaml.cyaml')
    for name in 'BaseLoader SafeLoader FullLoader UnsafeLoader Loader BaseDumper SafeDumper Dumper'.split():
        in_c = type(f'C{name}', (getattr(module, name),), {'write_plain': write_plain})
        vars(module)[in_c.__name__] = vars(cyaml)[in_c.__name__] = in_c


PATCHES = {'hashlib': _hashlib, 'os': _os, 'socket': _socket, 'subprocess': _subprocess, 'yaml': _yaml}


def apply(name: str, module: Any) -> None:
    if name in PATCHES:
        PATCHES[name](module)
