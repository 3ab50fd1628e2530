import { cases } from '../../support/cases.js';

cases('case and trimming', {}, [
  ['none | upper', "'NONE'"],
  ["'straße' | upper", "'STRASSE'"],
  ["'ΟΔΟΣ' | lower", "'οδος'"],
  ["'éCOLE one' | capitalize", "'École one'"],
  ['"o\'neil (jr) a_b x-ray" | title', '"O\'neil (Jr) A_b X-Ray"'],
  ["'\\u3000a\\x1f' | trim", "'a'"],
  ["'xxaxy' | trim(chars='xy')", "'a'"],
  ["'snake_case é 1.5' | wordcount", '4'],
]);

cases('replace, center and indent', {}, [
  ['1001 | replace(0, 7)', "'1771'"],
  ["'a😀' | replace('', '.')", "'.a.😀.'"],
  ["'aaa' | replace('a', '$&', count=2)", "'$&$&a'"],
  ["'aaa' | replace('a', 'b', 0)", "'aaa'"],
  ["'ab' | center(5)", "'  ab '"],
  ["'a' | center(4)", "' a  '"],
  ["'a\\n\\nb\\n' | indent(1)", "'a\\n\\n b\\n'"],
  ["'a\\r\\nb\\n' | indent(1, blank=true)", "'a\\n b\\n '"],
  ["'' | indent(2, true)", "'  '"],
  ['5 | indent', { code: 'type-error' }],
  ["'a' | indent(2.0)", { code: 'type-error' }],
]);

cases('truncate', {}, [
  ["'one two three' | truncate(9)", "'one two three'"],
  ["'one two three' | truncate(9, leeway=0)", "'one...'"],
  ["'one two three' | truncate(9, true, leeway=0)", "'one tw...'"],
  ["'unbrokenword' | truncate(6, end='>', leeway=0)", "'unbro>'"],
  ["'abc' | truncate(2)", { code: 'value-error' }],
]);

cases('wordwrap', {}, [
  ["'one two three\\n\\nfour' | wordwrap(7)", "'one two\\nthree\\n\\nfour'"],
  ["'abcdefgh ij' | wordwrap(3)", "'abc\\ndef\\ngh\\nij'"],
  ["'abcdefgh ij' | wordwrap(3, false)", "'abcdefgh\\nij'"],
  ["'read-only file' | wordwrap(7, break_on_hyphens=false)", "'read-on\\nly file'"],
  ["'read-only file' | wordwrap(7, wrapstring='|')", "'read-|only|file'"],
  ["'wait--what now' | wordwrap(6)", "'wait--\\nwhat\\nnow'"],
  ["'10-20-30-40' | wordwrap(7)", "'10-20-\\n30-40'"],
  ["'  lead   gap ' | wordwrap(6)", "'  lead\\ngap'"],
  ["'😀😀😀 😀' | wordwrap(2)", "'😀😀\\n😀\\n😀'"],
  ["'a' | wordwrap(0)", { code: 'value-error' }],
]);

cases('pprint', {}, [
  ["{'z': 1, 'a': 'x' * 80} | pprint | length", '97'],
  [
    "('many words ' * 8) | pprint",
    "\"('many words many words many words many words many words many words many words '\\n 'many words ')\"",
  ],
  [
    "('a' * 50, ('b' * 50,)) | pprint",
    "\"('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa',\\n ('bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb',))\"",
  ],
  [
    "('c' * 80).encode() | pprint",
    "\"(b'cccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccc'\\n b'cccc')\"",
  ],
]);

cases('lipsum', {}, [
  ["lipsum(3, min=4, max=5).split('\\n') | map('striptags') | map('wordcount')", '[4, 4, 4]'],
  ['lipsum(1) is escaped', 'True'],
  ['lipsum(1, false)[-1]', "'.'"],
  ['lipsum(0)', "''"],
  ['lipsum(min=5, max=5)', { code: 'value-error' }],
]);

cases("wordwrap and the template's line ending", { mode: 'template' }, [
  ["#jinja2:newline_sequence:'\\r\\n'\n{{ 'a b' | wordwrap(1) }}", 'a\r\nb'],
]);
