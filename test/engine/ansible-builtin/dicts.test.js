import { cases } from '../../support/cases.js';

cases('dict2items and items2dict', {}, [
  ["{1: none} | dict2items('k', 'v')", "[{'k': 1, 'v': None}]"],
  ['[1] | dict2items', { code: 'type-error' }],
  ["{'a': missing} | dict2items | length", { code: 'undefined-variable' }],
  ["{'__proto__': 1} | dict2items | items2dict", "{'__proto__': 1}"],
  ["[['a', 1]] | items2dict(0, 1)", "{'a': 1}"],
  ["[{'key': 1}] | items2dict", { code: 'missing-key' }],
  ["[{'key': [1], 'value': 1}] | items2dict", { code: 'type-error' }],
  ["{'key': 1, 'value': 2} | items2dict", { code: 'type-error' }],
]);

cases(
  'combine',
  { vars: '{old: {n: 1, l: [1, 2, [3]], d: {x: [1]}}, new: {d: {x: [2], y: 0}, l: [[3], 4, 1.0]}}' },
  [
    [
      "old | combine(new, recursive=true, list_merge='replace')",
      "{'n': 1, 'l': [[3], 4, 1.0], 'd': {'x': [2], 'y': 0}}",
    ],
    [
      "old | combine(new, recursive=true, list_merge='keep')",
      "{'n': 1, 'l': [1, 2, [3]], 'd': {'x': [1], 'y': 0}}",
    ],
    [
      "old | combine(new, recursive=true, list_merge='append')",
      "{'n': 1, 'l': [1, 2, [3], [3], 4, 1.0], 'd': {'x': [1, 2], 'y': 0}}",
    ],
    [
      "old | combine(new, recursive=true, list_merge='prepend')",
      "{'n': 1, 'l': [[3], 4, 1.0, 1, 2, [3]], 'd': {'x': [2, 1], 'y': 0}}",
    ],
    [
      "old | combine(new, recursive=true, list_merge='append_rp')",
      "{'n': 1, 'l': [2, [3], 4, 1.0], 'd': {'x': [1, 2], 'y': 0}}",
    ],
    [
      "old | combine(new, recursive=true, list_merge='prepend_rp')",
      "{'n': 1, 'l': [[3], 4, 1.0, 2], 'd': {'x': [2, 1], 'y': 0}}",
    ],
    [
      "old | combine(new, list_merge='append')",
      "{'n': 1, 'l': [1, 2, [3], [3], 4, 1.0], 'd': {'x': [2], 'y': 0}}",
    ],
    ['[old | combine(new, recursive=true), old] | last', "{'n': 1, 'l': [1, 2, [3]], 'd': {'x': [1]}}"],
    ["old | combine(new, list_merge='merge')", { code: 'value-error' }],
    ["{'a': [1]} | combine({'a': [1]}, list_merge='append')", "{'a': [1]}"],
    ["{'a': 1, 'b': 2} | combine({'b': 2, 'a': 1})", "{'b': 2, 'a': 1}"],
    ["{'x': {'p': 1}} | combine({'x': 0}, {'x': {'q': 2}}, recursive=true)", "{'x': {'p': 1, 'q': 2}}"],
    ["[{'a': 1}, none, {'b': 2}] | combine([{'c': 3}])", "{'a': 1, 'b': 2, 'c': 3}"],
    ['[] | combine', '{}'],
    ["{'a': 1} | combine({'a': omit})", '{}'],
    ["{'a': 1} | combine(missing) | default(5)", '5'],
    ["{'a': {'b': missing}} | combine({'c': 1}) | length", '2'],
    ["{} | combine({'a': missing}) | length", { code: 'undefined-variable' }],
    ["{'a': 1} | combine({'b': 1}, true)", { code: 'type-error' }],
  ],
);

cases('extract, rekey_on_member and subelements', {}, [
  ["'a' | extract({'a': {'b': [1, 2]}}, ['b', -1])", '2'],
  ["'z' | extract({'a': 1}, ['b', 'c']) | default(3)", '3'],
  ['5 | extract([1])', { code: 'undefined-attribute' }],
  ["[{'a': 1}, {'a': 1, 'b': 2}] | rekey_on_member('a')", { code: 'value-error' }],
  ["[{'a': 1}, {'a': 1, 'b': 2}] | rekey_on_member('a', duplicates='overwrite')", "{1: {'a': 1, 'b': 2}}"],
  ["{'x': {'a': none}} | rekey_on_member('a')", "{None: {'a': None}}"],
  ["[{'b': 1}] | rekey_on_member('a')", { code: 'missing-key' }],
  ["[{'a': {'b': [1, 2]}}] | subelements('a.b')", "[[{'a': {'b': [1, 2]}}, 1], [{'a': {'b': [1, 2]}}, 2]]"],
  ["{'k': {'a': [[1]]}} | subelements(['a', 0])", "[[{'a': [[1]]}, 1]]"],
  ["[{'b': 1}] | subelements('a')", { code: 'missing-key' }],
  ["[{'b': 1}] | subelements('a.b', skip_missing=true)", '[]'],
  ["[{'a': none}] | subelements('a', skip_missing=true)", { code: 'type-error' }],
]);
