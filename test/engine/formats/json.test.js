import { cases } from '../../support/cases.js';

cases('to_json and to_nice_json', { vars: 'at: 2021-06-07 08:09:10+02:00' }, [
  [
    "['\"\\\\/\\n\\x7f', 'ü🙂', 1.0, 1e22, 10 ** 25, 'inf' | float] | to_json",
    '\'["\\\\"\\\\\\\\/\\\\n\\\\u007f", "\\\\u00fc\\\\ud83d\\\\ude42", 1.0, 1e+22, 10000000000000000000000000, Infinity]\'',
  ],
  ["'ü🙂\\x01' | to_json(ensure_ascii=false)", '\'"ü🙂\\\\u0001"\''],
  [
    "[at, at.date(), at.time(), (1,), range(2), {'k': 1}.items()] | to_json",
    '\'["2021-06-07T08:09:10+02:00", "2021-06-07", "08:09:10", [1], [0, 1], [["k", 1]]]\'',
  ],
  [
    '{10: [], 9: {}, none: 0, true: 0} | to_nice_json(1)',
    '\'{\\n "10": [],\\n "9": {},\\n "null": 0,\\n "true": 0\\n}\'',
  ],
  ["{1: 'int', '1': 'str'} | to_json", '\'{"1": "str"}\''],
  ["{'k': [1]} | to_json(indent='..', separators=[';', '='])", '\'{\\n.."k"=[\\n....1\\n..]\\n}\''],
  ["{'k': [1]} | to_json(indent=0)", '\'{\\n"k": [\\n1\\n]\\n}\''],
  ["{'b': 1, 'a': 2} | to_nice_json(none, false, separators=[';', '='])", '\'{"b": 1,"a": 2}\''],
  ["[1] | to_json(profile='tagless')", "'[1]'"],
  ["[1] | to_json(profile='tagless', vault_to_text=true)", { code: 'bad-arguments' }],
  ['[1] | to_json(2)', { code: 'type-error' }],
  ["('inf' | float) | to_json(allow_nan=false)", { code: 'not-serializable' }],
  ['{(1, 2): 3} | to_json(skipkeys=true)', { code: 'not-serializable' }],
  ["'x'.encode() | to_json", { code: 'not-serializable' }],
  ["{'k': missing} | to_json", { code: 'undefined-variable' }],
]);

cases('from_json', {}, [
  [
    "' [1, -0, 1.0, 2E1, -Infinity, 123456789012345678901234567890] ' | from_json",
    '[1, 0, 1.0, 20.0, -inf, 123456789012345678901234567890]',
  ],
  ['\'{"2": 0, "__proto__": 1, "1": 2, "2": 3}\' | from_json', "{'2': 3, '__proto__': 1, '1': 2}"],
  ['\'"\\\\ud83d\\\\ude42\\\\/\\\\t"\' | from_json', "'🙂/\\t'"],
  ['\'"a\\tb"\' | from_json(strict=false)', "'a\\tb'"],
  ["'[true]'.encode('utf-16') | from_json", '[True]'],
  ['\'{"__ansible_unsafe": "x"}\' | from_json(profile=\'legacy\')', "'x'"],
  ['\'{"__ansible_unsafe": "x"}\' | from_json', { code: 'value-error' }],
  ['\'"a\\tb"\' | from_json', { code: 'unreadable-text' }],
  ["'01' | from_json", { code: 'unreadable-text' }],
  ['\'{"a": 1,}\' | from_json', { code: 'unreadable-text' }],
  ['none | from_json', { code: 'type-error' }],
]);
