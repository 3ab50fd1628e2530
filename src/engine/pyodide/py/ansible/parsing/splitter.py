import codecs
import re

from ansible.errors import AnsibleParserError
from ansible.parsing.quoting import is_quoted, unquote

__all__ = ['is_quoted', 'join_args', 'parse_kv', 'split_args', 'unquote']

# A word runs to the next space or line break that is outside quotes and Jinja's tags.
WORD = re.compile(
    r"""(?: \\["'] | "(?:\\"|[^"])*+" | '(?:\\'|[^'])*+'
          | \{\{.*?\}\} | \{%.*?%\} | \{\#.*?\#\} | (?!\{[{%\#])[^ \n"'] )+""",
    re.VERBOSE | re.DOTALL,
)
GAP = re.compile(r'[ \n]*')
ESCAPE = re.compile(r"""\\(?:U\w{8}|u\w{4}|x\w\w|N\{[^}]+\}|[\\'"abfnrtv])""")
KEY_AND_VALUE = re.compile(r'(.+?)(?<!\\)=(.*)', re.DOTALL)
# With `check_raw`, as for the command module, only these are options.
COMMAND_OPTIONS = 'chdir creates executable removes stdin stdin_add_newline strip_empty_ends warn'.split()


def split_args(args: str) -> list[str]:
    """Splits at spaces. Each word keeps the line breaks and the further spaces after it, so that none is lost."""
    words: list[str] = []
    rest = re.sub(r'(?<= )\\\n', '', args).lstrip(' \n')
    while rest:
        word = WORD.match(rest)
        gap = word and GAP.match(rest, word.end())
        if not word or not gap:
            raise AnsibleParserError(f'The quotes or the Jinja tags are not balanced in: {args}')
        words.append(word[0] + gap[0].removeprefix(' '))
        rest = rest[gap.end() :]
    return words


def join_args(s: list[str]) -> str:
    return ''.join(word if word.endswith('\n') or at == len(s) - 1 else f'{word} ' for at, word in enumerate(s))


def parse_kv(args: str | None, check_raw: bool = False) -> dict[str, str]:
    options, others = {}, []
    for word in split_args(args or ''):
        text = ESCAPE.sub(lambda escape: codecs.decode(escape[0], 'unicode-escape'), word)
        pair = KEY_AND_VALUE.fullmatch(text)
        if pair and (not check_raw or pair[1] in COMMAND_OPTIONS):
            options[pair[1].strip()] = unquote(pair[2].strip())
        else:
            others.append(word if pair or '=' not in text else text.replace('\\=', '='))
    return {**options, '_raw_params': join_args(others)} if others else options
