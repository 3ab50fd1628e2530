import { cases } from '../../support/cases.js';

cases('type tests', { vars: 'all: [null, true, 0, 1.5, a, [], {}]' }, [
  ["all | select('none')", '[None]'],
  ["all | select('boolean')", '[True]'],
  ["all | select('true')", '[True]'],
  ["[0, false, ''] | select('false')", '[False]'],
  ["all | select('integer')", '[0]'],
  ["all | select('float')", '[1.5]'],
  ["all | select('number')", '[True, 0, 1.5]'],
  ["all | select('string')", "['a']"],
  ["all | select('mapping')", '[{}]'],
  ["all | select('iterable')", "['a', [], {}]"],
  ["all | select('sequence')", "['a', [], {}]"],
  ["all | select('callable')", '[]'],
  ["all | map('type_debug')", "['NoneType', 'bool', 'int', 'float', 'str', 'list', 'dict']"],
  ['range is callable', 'True'],
  ["'a' | e is string", 'True'],
  ["['a1', 'A', '1', 'aB', none] | select('lower')", "['a1']"],
  ["['a1', 'A', '1', 'aB', none] | select('upper')", "['A']"],
]);

cases('comparison tests', {}, [
  ["[1, '1', true] | select('equalto', 1)", '[1, True]'],
  ["[1, '1', true] | select('!=', 1)", "['1']"],
  ["['a', 'B'] | select('lessthan', 'a')", "['B']"],
  ["[[1], [1, 2]] | select('>', [1])", '[[1, 2]]'],
  ["[1, 2.0, 3] | select('<=', 2)", '[1, 2.0]'],
  ["'1' is ge 1", { code: 'type-error' }],
  ["'b' is in 'abc'", 'True'],
  ["'a' is in {'a': 1}", 'True'],
  ["1 is in 'abc'", { code: 'type-error' }],
  ["[1, true] | select('sameas', true)", '[True]'],
  ["[-3, 2, 3.0, 3.5] | select('odd')", '[-3, 3.0]'],
  ["[-3, 2, 4.0, false] | select('even')", '[2, 4.0, False]'],
  ['1 is divisibleby 0', { code: 'zero-division' }],
]);

cases('names of plugins', {}, [
  [
    "['ansible.builtin.map', 'community.crypto.split_pem', 'odd', 'nope'] | select('filter')",
    "['ansible.builtin.map', 'community.crypto.split_pem']",
  ],
  ["['>=', 'odd', 'map'] | select('test')", "['>=', 'odd']"],
]);
