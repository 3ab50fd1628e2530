import { cases } from '../../support/cases.js';

cases('splitting and joining', {}, [
  ["' a  b\\x1cc\\xa0'.split()", "['a', 'b', 'c']"],
  ["' a b  c '.split(none, 1)", "['a', 'b  c ']"],
  ["' a b  c '.rsplit(maxsplit=1)", "[' a b', 'c']"],
  ["'a,,b,'.split(',')", "['a', '', 'b', '']"],
  ["'a:b:c'.split(sep=':', maxsplit=1)", "['a', 'b:c']"],
  ["'aaa'.rsplit('aa')", "['a', '']"],
  ["[''.split(), ''.split(',')]", "[[], ['']]"],
  ["'a'.split('')", { code: 'value-error' }],
  ["'a\\r\\nb\\x0cc\\n'.splitlines(true)", "['a\\r\\n', 'b\\x0c', 'c\\n']"],
  [
    "['k=v=w'.partition('='), 'k=v=w'.rpartition('='), 'k'.rpartition('=')]",
    "[['k', '=', 'v=w'], ['k=v', '=', 'w'], ['', '', 'k']]",
  ],
  ["'-'.join({'x': 1, 'y': 2})", "'x-y'"],
  ["'-'.join([1])", { code: 'type-error' }],
  ["'-'.join(['a', missing]) | default('none')", "'none'"],
]);

cases('searching, by code point', {}, [
  [
    "['😀ab😀a'.find('a'), '😀ab😀a'.rfind('a'), '😀ab😀a'.find('a', -2), 'abc'.find('c', 0, 2)]",
    '[1, 4, 4, -1]',
  ],
  ["['abc'.find('', 3), 'abc'.find('', 4), 'abc'.count(''), 'aaaa'.count('aa', 1)]", '[3, -1, 4, 1]'],
  ["'abc'.index('z')", { code: 'value-error' }],
  [
    "['web01'.startswith(('db', 'web')), 'web01'.endswith('b', 0, 3), 'a'.startswith('', 2)]",
    '[True, True, False]',
  ],
  ["'web01'.startswith(['web'])", { code: 'type-error' }],
]);

cases('changing', {}, [
  [
    "['a--b--c--'.replace('--', '+', 2), 'aaa'.replace('aa', 'b'), 'abab'.replace('ab', '', 9), 'x.y'.replace('.', '..', -5)]",
    "['a+b+c--', 'ba', '', 'x..y']",
  ],
  [
    "['a.b.c'.replace('.', '$&', 1), 'a😀'.replace('', '-'), 'ab'.replace('', '-', 2), 'aa'.replace('a', 'b', 0)]",
    "['a$&b.c', '-a-😀-', '-a-b', 'aa']",
  ],
  ["'a'.replace('a', 'b', count=1)", { code: 'bad-arguments' }],
  [
    "['xyaxy'.strip('yx'), ' a '.lstrip(), '😀a😁'.rstrip('😁😀'), '\\ufeffa\\x85'.strip()]",
    "['a', 'a ', '😀a', '\\ufeffa']",
  ],
  ["['v1.v'.removeprefix('v'), 'a.j2'.removesuffix('.j2'), 'a'.removesuffix('')]", "['1.v', 'a', 'a']"],
  [
    "['a'.center(4, '*'), 'ab'.center(5, '*'), '😀'.ljust(3, '.'), 'a'.rjust(-1), '-7'.zfill(4)]",
    "['*a**', '**ab*', '😀..', 'a', '-007']",
  ],
  ["'a'.center(4, 'xy')", { code: 'value-error' }],
  ["['a\\tbc\\n\\td'.expandtabs(4), 'a\\tb'.expandtabs(0)]", "['a   bc\\n    d', 'ab']"],
  ["'a-b c'.translate(''.maketrans('-a', '_😀', ' '))", "'😀_bc'"],
  ["'abc'.translate({97: 'xx', 98: none})", "'xxc'"],
  ["''.maketrans('ab', 'c')", { code: 'value-error' }],
]);

cases('case and classes of character', {}, [
  [
    "[\"they're x2y ǆa ßa\".title(), 'ﬁNE ΟΔΟΣ'.capitalize(), 'aΣ ßB'.swapcase(), 'Straẞe ς'.casefold(), 'ᾳ'.title()]",
    "[\"They'Re X2Y ǅa Ssa\", 'Fine οδος', 'Aς SSb', 'strasse σ', 'ᾼ']",
  ],
  ["['ß'.upper(), 'İ'.lower() | length]", "['SS', 2]"],
  [
    "['²'.isdecimal(), '²'.isdigit(), '½'.isdigit(), '½'.isnumeric(), '五'.isnumeric(), '٣'.isdecimal(), ''.isdigit()]",
    '[False, True, False, True, True, True, False]',
  ],
  [
    "['a1'.islower(), '1'.islower(), 'A1'.isupper(), 'Ab Cd'.istitle(), 'AB'.istitle()]",
    '[True, False, True, True, False]',
  ],
  [
    "['é'.isalpha(), 'a_'.isalnum(), '\\x1c'.isspace(), ''.isascii(), '_é1'.isidentifier(), '1a'.isidentifier(), '\\xa0'.isprintable()]",
    '[True, False, True, True, True, False, False]',
  ],
]);

cases('attributes', {}, [
  [
    "['a'.title is defined, 'a'.name is defined, 'a'.length is defined, 'a'.constructor is defined, 'a'.__class__ is defined]",
    '[True, False, False, False, False]',
  ],
  ["'a'['upper']()", "'A'"],
  ["'a'.upper", { code: 'not-storable' }],
]);

cases('Markup', {}, [
  [
    "[('<b>' | safe) + '<', '<' + ('<b>' | safe), ('<b>' | safe)[1:], ('<' | safe) * 2] ~ ''",
    "\"[Markup('<b>&lt;'), Markup('&lt;<b>'), Markup('b>'), Markup('<<')]\"",
  ],
  [
    "[('a b' | safe).split(), ('a' | safe).upper(), ('a=b' | safe).partition('='), ('a' | safe).find('a')] ~ ''",
    "\"[[Markup('a'), Markup('b')], Markup('A'), (Markup('a'), Markup('='), Markup('b')), 0]\"",
  ],
  [
    "[('<a>' | safe).replace('a', '&'), ('<br>' | safe).join(['<', 1]), ('' | safe).escape('\"')]",
    "['<&amp;>', '&lt;<br>1', '&#34;']",
  ],
  [
    "[('<i>{}{}' | safe).format('<', '<' | safe), ('<i>%s%r%d' | safe) % ('<', '<', '3')]",
    "['<i>&lt;<', '<i>&lt;&#39;&lt;&#39;3']",
  ],
  ["[('<i>x</i> &lt;' | safe).striptags(), ('&eacute;' | safe).unescape()]", "['x <', 'é']"],
  [
    "[('a' | safe) == 'a', ('a' | safe) < 'b', {'a': 1}['a' | safe], 'a' in ('cat' | safe)]",
    '[True, True, 1, True]',
  ],
]);

cases('limits', {}, [
  ["'a'.center(10 ** 12)", { code: 'limit-string' }],
  ["('a' * 10000).replace('', 'b' * 10000)", { code: 'limit-string' }],
  ["('a' * 5000000).find('a' * 50000 ~ 'b' ~ 'a' * 50000)", { code: 'limit-steps' }],
]);

// Ansible fails here, as its own kind of dict is not exactly Python's.
cases('maketrans takes a dict', {}, [["''.maketrans({'a': 'x', 98: none})", "{97: 'x', 98: None}"]]);
