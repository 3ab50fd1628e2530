import { cases } from '../../support/cases.js';

cases('flatten', {}, [
  [
    "[1, none, 'None', 'null', [2, (3, none)], {'a': [1]}, range(2)] | flatten",
    "[1, 2, 3, {'a': [1]}, 0, 1]",
  ],
  ['[1, [2, [3, [none]]]] | flatten(1)', '[1, 2, [3, [None]]]'],
  ['[none, [none]] | flatten(skip_nulls=false)', '[None, None]'],
  ['[[1], none] | flatten(0)', '[[1]]'],
  ["[[1]] | flatten('1')", { code: 'type-error' }],
]);

cases('zip and its kin', {}, [
  ["[1, 2] | zip('abc', range(5))", "[[1, 'a', 0], [2, 'b', 1]]"],
  ['[1] | zip([1]) | first | type_debug', "'tuple'"],
  ['[1] | zip([1, 2], strict=true)', { code: 'value-error' }],
  ["[1] | zip_longest('ab', [])", "[[1, 'a', None], [None, 'b', None]]"],
  [
    "[1, 2] | product('a', repeat=2)",
    "[[1, 'a', 1, 'a'], [1, 'a', 2, 'a'], [2, 'a', 1, 'a'], [2, 'a', 2, 'a']]",
  ],
  ['[] | product(repeat=0)', '[[]]'],
  ['[1] | product([])', '[]'],
  ['range(3) | permutations(2)', '[[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]]'],
  ['range(4) | combinations(3)', '[[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]'],
  ['[1] | combinations(0)', '[[]]'],
  ['[1] | combinations(2)', '[]'],
  ['[1] | permutations(-1)', { code: 'value-error' }],
]);

cases('set theory', {}, [
  ['[40, 8, 1, 33] | union([16, 1])', '[16, 1, 33, 40, 8]'],
  ['[40, 8, 1, 33] | difference([1])', '[40, 8, 33]'],
  ['[9, 1.0, 17] | intersect([17, 1, 9, 5])', '[9, 1.0, 17]'],
  ['[64, 3] | symmetric_difference([3, 7, 32])', '[32, 64, 7]'],
  ["[3, 1, 3] | union([[1], {'a': 1}, [1.0]])", "[3, 1, [1], {'a': 1}]"],
  ["[{'a': 1, 'b': 2}, {'c': 3}] | difference([{'b': 2, 'a': 1}])", "[{'c': 3}]"],
  ['[[1], [1], 2] | intersect([[1]])', '[[1]]'],
  ['[[1], [1], 2] | symmetric_difference([2, 3, 3])', '[[1], 3]'],
  ['[1] | union(none)', { code: 'type-error' }],
]);

cases('seeded random and shuffle', {}, [
  ["1000000 | random(seed='')", '476559'],
  ['1000000 | random(seed=0)', '885440'],
  ["100 | random(10, 5, 'db2')", '20'],
  ['range(100) | random(seed=5)', '79'],
  ["'abcdef' | random(seed='é')", "'d'"],
  ['[] | random', { code: 'value-error' }],
  ['[1] | random(start=1)', { code: 'bad-arguments' }],
  ['10.0 | random', { code: 'type-error' }],
  ["range(6) | shuffle(seed='db2')", '[1, 4, 3, 2, 5, 0]'],
  ["'abc' | shuffle(1.5)", "['a', 'b', 'c']"],
  ['5 | shuffle', '5'],
]);

cases('limits', {}, [
  ['range(20) | permutations', { code: 'limit-list' }],
  ['range(90000) | combinations(45000)', { code: 'limit-list' }],
  ['[1, 2] | product(repeat=100)', { code: 'limit-list' }],
  ['([[1] * 900000] * 900000) | flatten', { code: 'limit-list' }],
]);
