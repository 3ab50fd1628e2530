import { cases } from '../../support/cases.js';

cases('encoding', {}, [
  [
    "['é😀'.encode(), 'é'.encode('Latin-1'), '€'.encode('cp1252'), '€'.encode('iso-8859-15'), 'a'.encode('utf-8-sig')]",
    "[b'\\xc3\\xa9\\xf0\\x9f\\x98\\x80', b'\\xe9', b'\\x80', b'\\xa4', b'\\xef\\xbb\\xbfa']",
  ],
  [
    "['a😀'.encode('utf-16'), 'a'.encode('UTF-16BE'), '😀'.encode('utf_32_le'), 'é\\n\\\\'.encode('unicode_escape'), 'a.b'.encode('idna')]",
    "[b'\\xff\\xfea\\x00=\\xd8\\x00\\xde', b'\\x00a', b'\\x00\\xf6\\x01\\x00', b'\\\\xe9\\\\n\\\\\\\\', b'a.b']",
  ],
  [
    "['aé'.encode('ascii', 'ignore'), 'aé'.encode('ascii', 'replace'), 'é'.encode('ascii', 'xmlcharrefreplace'), 'é'.encode('ascii', errors='backslashreplace')]",
    "[b'a', b'a?', b'&#233;', b'\\\\xe9']",
  ],
  [
    "['\\udce9'.encode('utf-8', 'surrogateescape'), '\\ud800'.encode('utf-8', 'surrogatepass')]",
    "[b'\\xe9', b'\\xed\\xa0\\x80']",
  ],
  ["'é'.encode('ascii')", { code: 'value-error' }],
  ["'\\ud800'.encode()", { code: 'value-error' }],
  ["'a'.encode('base64')", { code: 'value-error' }],
]);

cases('decoding', {}, [
  [
    "['é😀'.encode().decode(), 'é'.encode().decode('latin1'), '\\xfe\\xff\\0a'.encode('latin1').decode('utf-16'), '\\\\x41\\\\n\\\\q'.encode().decode('unicode_escape')]",
    "['é😀', 'Ã©', 'a', 'A\\n\\\\q']",
  ],
  ["'\\xf0\\x9f\\x98a\\xed\\xa0\\x80'.encode('latin1').decode(errors='replace')", "'�a���'"],
  [
    "'a\\xe9'.encode('latin1').decode('utf-8', 'surrogateescape').encode('utf-8', 'surrogateescape')",
    "b'a\\xe9'",
  ],
  ["'\\x81'.encode('latin1').decode('cp1252', 'backslashreplace')", "'\\\\x81'"],
  ["'\\xe9'.encode('latin1').decode()", { code: 'value-error' }],
  ["'abc'.encode().decode('utf-16')", { code: 'value-error' }],
]);

cases('as a sequence', {}, [
  [
    "['é'.encode() | list, 'abc'.encode()[-1], 'abc'.encode()[1:], 'a'.encode() * 2 + 'b'.encode(), 97 in 'a'.encode(), 'a'.encode() == 'a']",
    "[[195, 169], 99, b'bc', b'aab', True, False]",
  ],
  ["'a' in 'a'.encode()", { code: 'type-error' }],
  ["'a'.encode() + 'b'", { code: 'type-error' }],
]);

cases('methods know only ASCII', {}, [
  [
    "['aé'.encode('latin1').upper(), 'a\\xa0b c'.encode('latin1').split(), 'é'.encode('latin1').isalpha(), 'a\\x0cb\\r\\n'.encode().splitlines()]",
    "[b'A\\xe9', [b'a\\xa0b', b'c'], False, [b'a\\x0cb']]",
  ],
  [
    "['abc'.encode().find(99), 'abc'.encode().startswith(('x'.encode(), 'a'.encode())), '-'.encode().join(['a'.encode()] * 2)]",
    "[2, True, b'a-a']",
  ],
  [
    "['abc'.encode().hex(), 'abc'.encode().hex(':', 2), 'abc'.encode().hex(':', -2), ''.encode().fromhex('0a FF')]",
    "['616263', '61:6263', '6162:63', b'\\n\\xff']",
  ],
  ["'abc'.encode().translate(''.encode().maketrans('a'.encode(), 'x'.encode()), 'c'.encode())", "b'xb'"],
  ["'a,b'.encode().split(',')", { code: 'type-error' }],
  ["'a'.encode().format is defined", 'False'],
]);

cases('what is not carried', {}, [
  ["'a'.encode('shift_jis')", { code: 'unsupported', message: /shift_jis/ }],
  ["'é'.encode('idna')", { code: 'unsupported' }],
  ["'%d'.encode() % 1", { code: 'unsupported' }],
]);
