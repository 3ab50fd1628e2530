import { cases } from '../../support/cases.js';

cases('list, length, first, last, reverse and join', {}, [
  ["'a😀' | list", "['a', '😀']"],
  ["'a😀' | count", '2'],
  ['none | list', { code: 'type-error' }],
  ['5 | length', { code: 'type-error' }],
  ["{'x': 1, 'y': 2} | last", "'y'"],
  ["'a😀' | last", "'😀'"],
  ['range(4, 9) | first', '4'],
  ["'a😀b' | reverse", "'b😀a'"],
  ["{'x': 1, 'y': 2} | reverse", "['y', 'x']"],
  ["[1, none, true, 2.0, [3]] | join('|')", "'1|None|True|2.0|[3]'"],
  ["'abc' | join(0)", "'a0b0c'"],
  ["[['a', 1], ['b', 2]] | join(d='+', attribute=1)", "'1+2'"],
]);

cases('sort', { vars: 'disks: [{bus: sata, gb: 8}, {bus: NVMe, gb: 9}, {bus: nvme, gb: 2}]' }, [
  ["['b', 'B', 'a', 'A'] | sort", "['a', 'A', 'b', 'B']"],
  ["['b', 'B', 'a', 'A'] | sort(true)", "['b', 'B', 'a', 'A']"],
  ["['b', 'B', 'a', 'A'] | sort(case_sensitive=true)", "['A', 'B', 'a', 'b']"],
  ['[10, 9.5, true] | sort', '[True, 9.5, 10]'],
  ["['😀', '～'] | sort", "['～', '😀']"],
  ['[none, none] | sort', '[None, None]'],
  ["[1, '2'] | sort", { code: 'type-error' }],
  ["disks | sort(attribute='bus,gb') | map(attribute='gb')", '[2, 9, 8]'],
  ["disks | sort(attribute='bus') | map(attribute='gb')", '[9, 2, 8]'],
  ["[[2, 'a'], [1, 'b']] | sort(attribute='0')", "[[1, 'b'], [2, 'a']]"],
]);

cases('unique, min and max', {}, [
  ["[1, 1.0, true, '1'] | unique", "[1, '1']"],
  ["['x', 'X'] | unique(true)", "['x', 'X']"],
  ["['x', 'X', [1], [1.0]] | unique", "['x', 'X', [1]]"],
  ["[{'a': 1, 'b': 2}, {'b': 2, 'a': 1}] | unique", "[{'a': 1, 'b': 2}]"],
  ['[[1], [1]] | unique(case_sensitive=false)', { code: 'type-error' }],
  ["[{'a': [1]}] | unique(attribute='a')", { code: 'type-error' }],
  ['none | unique', { code: 'type-error' }],
  ["['a', 'B'] | max", "'B'"],
  ["['a', 'B'] | max(case_sensitive=true)", "'a'"],
  ['[1, 1.0] | max', '1'],
  ["[[3, 'x'], [2, 'y']] | min(attribute=0)", "[2, 'y']"],
  ['[1, none] | min', { code: 'type-error' }],
]);

cases('batch, slice and groupby', { vars: 'disks: [{bus: USB, n: 1}, {bus: ide, n: 2}, {bus: usb, n: 3}]' }, [
  ["'abcde' | batch(2, fill_with='-')", "[['a', 'b'], ['c', 'd'], ['e', '-']]"],
  ['[1, 2] | batch(0)', '[[], [1, 2]]'],
  ["[1, 2, 3] | batch('2')", '[[1, 2, 3]]'],
  ['[] | batch(2, 0)', '[]'],
  ['range(7) | slice(3, 0)', '[[0, 1, 2], [3, 4, 0], [5, 6, 0]]'],
  ['[1, 2] | slice(2, 0)', '[[1, 0], [2, 0]]'],
  ['[1] | slice(3)', '[[1], [], []]'],
  ['[1] | slice(0)', { code: 'zero-division' }],
  ["disks | groupby('bus') | map('first')", "['ide', 'USB']"],
  ["disks | groupby('bus', case_sensitive=true) | map('first')", "['USB', 'ide', 'usb']"],
  ["(disks | groupby('bus'))[1].list | map(attribute='n')", '[1, 3]'],
  ["disks | groupby('n') | first | string", "\"(1, [{'bus': 'USB', 'n': 1}])\""],
]);

cases('dicts', {}, [
  ["{'b': 1, 'C': 0, 'a': 2} | dictsort", "[['a', 2], ['b', 1], ['C', 0]]"],
  ["{'b': 1, 'C': 0, 'a': 2} | dictsort(true)", "[['C', 0], ['a', 2], ['b', 1]]"],
  ["{'b': 1, 'C': 0, 'a': 2} | dictsort(false, 'value')", "[['C', 0], ['b', 1], ['a', 2]]"],
  ["{'a': 1} | dictsort(by='size')", { code: 'value-error' }],
  ["{'a': 1} | items | string", '"[(\'a\', 1)]"'],
  ['[1] | items', { code: 'type-error' }],
  ["('abc' | attr('upper'))()", "'ABC'"],
  ["'abc' | attr('constructor')", { code: 'undefined-attribute', hint: /keys/ }],
]);
