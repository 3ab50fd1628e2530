import { describe } from 'node:test';
import { cases } from '../../support/cases.js';

/** Each row is the text of the variables, and what `a` then is. */
function loads(rows) {
  for (const [vars, expected] of rows) cases(JSON.stringify(vars), { vars }, [['a', expected]]);
}

describe('YAML scalars', () =>
  loads([
    [
      'a: [y, Off, ~, 0o7, 011, 0b1_1, 1:00:01, 1e3, 1.e+3, -.5, .5, 1:30.5, -.inf]',
      "['y', False, None, '0o7', 9, 3, 3601, '1e3', 1000.0, '-.5', 0.5, 90.5, -inf]",
    ],
    [
      'a: [2021-06-07, 2021-6-7, 2021-06-07t8:09:10.5 -1]',
      "[datetime.date(2021, 6, 7), '2021-6-7', datetime.datetime(2021, 6, 7, 8, 9, 10, 500000, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=82800)))]",
    ],
    [
      'a: [!!str 1, !!float 2, !!int "0x10", ! "3", !!null x, !!binary aGk=]',
      "['1', 2.0, 16, 3, None, b'hi']",
    ],
    ['a: !!set {3, 1}', '[1, 3]'],
    ['a: !!omap [k: "{{ 1 + 1 }}"]', "[['k', 2]]"],
    ['a: one\n  two\n\n  three', "'one two\\nthree'"],
    ['a: "one\ntwo \\\n  three\\x21\\_"', "'one two three!\\xa0'"],
    ["a: 'it''s'#c", '"it\'s"'],
    ['a: |+\n  x\n\n', "'x\\n\\n'"],
    ['a: >-\n  a\n  b\n\n   c\n  d\n', "'a b\\n\\n c\\nd'"],
    ['a: |1\n  x\n', "' x\\n'"],
    ['a: !!int ten', { code: 'invalid-vars' }],
    ['a: 2021-02-29', { code: 'invalid-vars' }],
    ['a: =', { code: 'invalid-vars' }],
    ['a: !other 1', { code: 'invalid-vars' }],
    ['a: "\\ud83d"', { code: 'invalid-vars' }],
  ]));

describe('YAML collections', () =>
  loads([
    ['a: [1,\n2]', '[1, 2]'],
    ['a: [?k, a: b, -, {"c":1, d}]', "[{'k': None}, {'a': 'b'}, '-', {'c': 1, 'd': None}]"],
    ['a: \n- 1\n-\n- - 2\n  - ? k\n    : v', "[1, None, [2, {'k': 'v'}]]"],
    ['a: {1: x, true: y, 1.0: z}', "{1: 'z'}"],
    ['a: {own: 1, <<: [{p: 1, q: 1}, {q: 2, r: 2, own: 2}]}', "{'q': 1, 'r': 2, 'own': 1, 'p': 1}"],
    ['a: {<<: {p: 1}, <<: {q: 1}}', "{'q': 1}"],
    ['a: {"<<": 1, =: 2}', "{'<<': 1, '=': 2}"],
    ['a: [&k key, {*k: 1}]', "['key', {'key': 1}]"],
    ['a: \n  b:\n#c\n    x\n  d: 1', "{'b': 'x', 'd': 1}"],
    ['a: {__proto__: 1, constructor: 2}', "{'__proto__': 1, 'constructor': 2}"],
    ['a: !unsafe [{k: "{{ x }}"}, "7"]', "[{'k': '{{ x }}'}, '7']"],
    ['a: !unsafe "7"', '7'],
    ['a: {<<: 1}', { code: 'invalid-vars' }],
    ['a: [&x 1, &x 2]', { code: 'invalid-vars' }],
    ['a: {k:}', { code: 'invalid-vars' }],
    ['a: {[1]: 2}', { code: 'invalid-vars' }],
  ]));

describe('YAML whole texts', () =>
  loads([
    ['{"a": [1e3, NaN, "{{ 1 + 1 }}", {"__ansible_unsafe": "{{ x }}"}]}', "[1000.0, nan, 2, '{{ x }}']"],
    ['{a: 1e3}', "'1e3'"],
    ['\ufeffa:\r\n  - |\r\n    x\r\n  - y\r\n', "['x\\n', 'y']"],
    ['%TAG !y! tag:yaml.org,2002:\n---\na: !y!str 1\n...\n', "'1'"],
    ['loop: &l {again: *l}\na: 1', '1'],
  ]));

cases('from_yaml and from_yaml_all', {}, [
  ['\'k: "{{ 1 }}"\' | from_yaml', "{'k': '{{ 1 }}'}"],
  ["[none, 5, ''] | map('from_yaml')", '[None, 5, None]'],
  ["'1\\n---\\n---\\n[x]\\n...' | from_yaml_all", "[1, None, ['x']]"],
  ['none | from_yaml_all', '[]'],
  ["'!unsafe x' | from_yaml", { code: 'unreadable-text' }],
  ["'1\\n---\\n2' | from_yaml", { code: 'unreadable-text' }],
]);
