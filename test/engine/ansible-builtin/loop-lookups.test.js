import { cases } from '../../support/cases.js';

cases('lookup, query and q', { vars: "broken: '{{ 1 / 0 }}'" }, [
  ["lookup('list')", '[]'],
  ["lookup('list', 'a' | e, '<')", "'a,<'"],
  ["lookup('list', 'a', 2)", "['a', 2]"],
  ["lookup('list', 1, wantlist=true)", '[1]'],
  ["q('list', 1, wantlist=false)", '[1]'],
  ["lookup('list', '{{ 1 + 1 }}')", '2'],
  ["lookup('list', 1, name='ignored')", '1'],
  ["lookup('list', missing, errors='ignore')", { code: 'undefined-variable' }],
  ["lookup('dict', 1, errors='warn')", 'None'],
  ["query('dict', 1, errors='ignore')", '[]'],
  ["lookup('vars', 'broken', errors='ignore')", { code: 'zero-division' }],
  ["lookup('nope', errors='ignore')", { code: 'unknown-lookup' }],
]);

cases('lookups that reshape lists', {}, [
  ["q('items', [1, [2]], (3, 4), 'ab', none)", "[1, [2], 3, 4, 'ab', None]"],
  ["q('indexed_items', [1, [2]], 3)", '[[0, 1], [1, [2]], [2, 3]]'],
  ["q('dict', {'a': 1}, {'b': 2})", "[{'key': 'a', 'value': 1}, {'key': 'b', 'value': 2}]"],
  ["q('together', [1, 2], [[3, 4]], 'ab')", "[[1, 3, 4, 'a'], [2, None, 'b']]"],
  ["q('together')", { code: 'bad-arguments' }],
  ["q('nested', [[1, [2]]], [[3, [4]]], [[5, [6]]])", '[[1, 2, 3, 4, 5, 6]]'],
  ["q('nested', 'ab')", "[['a'], ['b']]"],
  ["q('nested', [], [1])", '[]'],
  ["q('random_choice', [1, 2])", '[[1, 2]]'],
  ["q('random_choice')", '[]'],
  [
    "q('subelements', {'x': {'a': {'b': [1, 2]}, 'c': 0}}, 'a.b')",
    "[[{'a': {}, 'c': 0}, 1], [{'a': {}, 'c': 0}, 2]]",
  ],
  ["q('subelements', [{'a': [1], 'skipped': true}, {'a': [2]}], 'a')", '[[{}, 2]]'],
  ["q('subelements', [{'b': 1}], 'a', {'skip_missing': 'yes'})", '[]'],
  ["q('subelements', [{'b': 1}], 'a')", { code: 'missing-key' }],
  ["q('subelements', [{'a': 1}], 'a', {'skip_missing': true})", { code: 'type-error' }],
]);

cases('sequence', {}, [
  ["q('sequence', 'start=-1 end=1', 'count=2')", "['-1', '0', '1', '1', '2']"],
  ["q('sequence', start=2, end='4')", "['2', '3', '4']"],
  ["q('sequence', '3', start=2, format='a%d')", "['a2', 'a3']"],
  ["q('sequence', '08-12/2:%03d')", "['008', '010', '012']"],
  ["q('sequence', 'count=2 format=\"a b%02x\"')", "['a b01', 'a b02']"],
  ["q('sequence', 'start=5 count=3 stride=-2')", "['5', '3', '1', '-1']"],
  ["q('sequence', 'start=1 end=3 stride=0')", '[]'],
  ["q('sequence', '5-1')", { code: 'value-error' }],
  ["q('sequence', 'count=0 end=2')", { code: 'bad-arguments' }],
  ["q('sequence', 'count=2 step=1')", { code: 'bad-arguments' }],
  ["q('sequence', 'count=2 format=%d%%')", { code: 'value-error' }],
  ["q('sequence', 'count=2 format=\"%d')", { code: 'unreadable-text' }],
  ["q('sequence', 3)", { code: 'type-error' }],
]);

cases('limits', {}, [["q('sequence', 'end=99999999999')", { code: 'limit-list' }]]);
