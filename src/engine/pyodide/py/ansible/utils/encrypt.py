import random
from typing import Any

from ansible.constants import DEFAULT_PASSWORD_CHARS
from jinja_live.builtin_plugins import builtin_filter

DEFAULT_PASSWORD_LENGTH = 20


def random_password(
    length: int = DEFAULT_PASSWORD_LENGTH, chars: str = DEFAULT_PASSWORD_CHARS, seed: Any = None
) -> str:
    generator = random.SystemRandom() if seed is None else random.Random(seed)
    return ''.join(generator.choice(chars) for _ in range(length))


def random_salt(length: int = 8) -> str:
    return random_password(length, DEFAULT_PASSWORD_CHARS[:62] + './')


def do_encrypt(
    result: str, algorithm: str, salt_size: Any = None, salt: Any = None, ident: Any = None, rounds: Any = None
) -> Any:
    return builtin_filter('password_hash')(
        result, algorithm, salt=salt, salt_size=salt_size, rounds=rounds, ident=ident
    )
