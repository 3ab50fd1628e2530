import { cases } from '../../support/cases.js';

cases('bool, ternary, mandatory and undef', {}, [
  ["['yes','ON','True','1',1,1.0,true] | map('bool')", '[True, True, True, True, True, True, True]'],
  [
    "['y','t',' yes','no','',2,none,[1]] | map('bool')",
    '[False, False, False, False, False, False, False, False]',
  ],
  ['true | ternary(1, missing)', '1'],
  ["missing | ternary(1, 2) | default('passed on')", "'passed on'"],
  ['none | ternary(1, 2)', '2'],
  ['none | ternary(1, 2, 3)', '3'],
  ['true | ternary(1)', { code: 'bad-arguments' }],
  ['none | mandatory', 'None'],
  ['missing | mandatory | default(3)', { code: 'mandatory-missing' }],
  ['1 | mandatory(missing)', '1'],
  ['undef()', { code: 'not-overridden' }],
  ["undef('x') | default(1)", '1'],
  ['undef(3)', { code: 'type-error' }],
]);

cases('tests of values', {}, [
  ['[false, missing] is all', 'False'],
  ['[] is all', 'True'],
  ["[0, ''] is any", 'False'],
  ["{'a': 1} is contains('a')", 'True'],
  ['1 is contains(1)', { code: 'type-error' }],
  ["[' No ', 'f', '0', 'x', 0.0, 2] | select('truthy', convert_bool=true)", "['x', 2]"],
  ["['off', '', 'on'] | select('falsy', true)", "['off', '']"],
  ["['nan', 1, 'nan' | float] | select('nan') | length", '1'],
  ['[1.0, true] is subset([1])', 'True'],
  ["'abc' is superset('ca')", 'True'],
  ['[[1]] is subset([[1]])', { code: 'type-error' }],
]);

cases('tests of task results', {}, [
  ["{'rc': 1} is failed", 'False'],
  ["{'failed': 'no'} is failure", 'True'],
  ['{} is succeeded', 'True'],
  ["'text' is failed", { code: 'type-error' }],
  ["{'results': [{'changed': 1}, {}], 'changed': false} is changed", 'False'],
  ["{'results': [{}, {'changed': 1}]} is change", 'True'],
  ["{'results': []} is changed", { code: 'value-error' }],
  ["{'skipped': true} is skip", 'True'],
  ["{'unreachable': 1} is reachable", 'False'],
  ["{'timedout': {'period': 0}} is timedout", 'False'],
  ["{'timedout': true} is timedout", { code: 'type-error' }],
  ['{} is started', 'True'],
  ["{'finished': 0} is finished", 'False'],
]);
