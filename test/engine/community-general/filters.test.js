import { cases } from '../../support/cases.js';

cases('lists', {}, [
  ['[[1], [1], 2, 2.0] | community.general.lists_union([true, 1])', '[[1], 2, True]'],
  ['[[3, 1, 3], [1, 3]] | community.general.lists_intersect(flatten=true)', '[3, 1]'],
  ["[{'a': 1}, 2] | community.general.lists_difference([{'a': 1}])", '[2]'],
  ['[1, 1, 2] | community.general.lists_symmetric_difference([3, 3, 2], [1, 4])', '[3, 4]'],
  ['[1, 1] | community.general.lists_union', '[1, 1]'],
  ['[1] | community.general.lists_union(2, flatten=true)', { code: 'type-error' }],
  [
    "[{'n': 2}, {'n': 1}, {'x': 1}] | community.general.lists_mergeby([], 'n')",
    "[{'n': 2}, {'n': 1}, {'x': 1}]",
  ],
  ["[[{'n': 2}, {'n': 1}, {'x': 1}], []] | community.general.lists_mergeby('n')", "[{'n': 1}, {'n': 2}]"],
  [
    "[{'n': 1, 'a': {'l': [1]}}] | community.general.lists_mergeby([{'n': 1, 'a': {'l': [2]}}], 'n', recursive=true, list_merge='prepend')",
    "[{'n': 1, 'a': {'l': [2, 1]}}]",
  ],
  ["[{'n': 1}] | community.general.lists_mergeby([1], 'n')", { code: 'type-error' }],
  [
    "[range(4) | community.general.accumulate, 'ab' | community.general.accumulate, 'aba' | community.general.counter]",
    "[[0, 1, 3, 6], ['a', 'ab'], {'a': 2, 'b': 1}]",
  ],
  ['[[1]] | community.general.counter', { code: 'type-error' }],
  ["['ab', 'cd'] | community.general.dict", "{'a': 'b', 'c': 'd'}"],
  ["[{'a': 1}, {'a': 1.0}] | community.general.groupby_as_dict('a')", { code: 'value-error' }],
  ["['1.10', '1.9-rc1', '1.9'] | community.general.version_sort(reverse=true)", "['1.10', '1.9-rc1', '1.9']"],
  ["['1', 'x'] | community.general.version_sort", { code: 'type-error' }],
]);

cases('keys', {}, [
  ["[{'a': 1, 'ba': 2}] | community.general.keep_keys('a', 'regex')", "[{'a': 1}]"],
  ["[{'a': 1, 'ba': 2, 'c': 3}] | community.general.remove_keys(['a'], 'ends_with')", "[{'c': 3}]"],
  [
    "[{'a': 1, 'b': 2}] | community.general.replace_keys([{'before': 'a', 'after': ''}, {'before': 'a', 'after': 'y'}])",
    "[{'': 1, 'b': 2}]",
  ],
  ["[{'a': 1}] | community.general.keep_keys([])", { code: 'value-error' }],
  ["[{1: 1}] | community.general.keep_keys('a')", { code: 'type-error' }],
  ["[] | community.general.keep_keys('(', 'regex')", { code: 'invalid-pattern' }],
]);

cases('text and types', {}, [
  ["['é' | community.general.crc32, 'ﬂ' | community.general.unicode_normalize('NFKD')]", "['e048d3e', 'fl']"],
  [
    "['a.b.', 'a..b', 'a-.b', '1', 'a_b', 'a' * 64, 'a.' * 127, 'a.' * 127 ~ 'a'] | map('string') | select('community.general.fqdn_valid') | map('length')",
    '[4, 1, 254]',
  ],
  ["'_a.b' is community.general.fqdn_valid(2, true)", 'True'],
  [
    "[[], {'a': [1], 2: none}] | map('community.general.reveal_ansible_type')",
    "['list', 'dict[int|str, NoneType|list]']",
  ],
  ["[1, 1.5] is community.general.ansible_type('list[n]', {'int': 'n', 'float': 'n'})", 'True'],
  ['1 is community.general.ansible_type(1)', { code: 'type-error' }],
]);

cases('durations', {}, [
  [
    "['0', '0ms', '1s,', '1mo -1weeks'] | map('community.general.to_hours')",
    '[0, 0.0, 0.000277777778, 552.0]',
  ],
  ["'1ms' | community.general.to_time_unit('mins')", '1.6666667e-05'],
  ["'1y' | community.general.to_months(year=365.25, month=30.5)", '11.975409836066'],
  ["'1h30m' | community.general.to_seconds", { code: 'value-error' }],
  ["'1hs' | community.general.to_seconds", { code: 'value-error' }],
  ['90 | community.general.to_seconds', { code: 'type-error' }],
]);

cases('ids and seeded values', {}, [
  [
    "[10 ** 30, 0] | community.general.hashids_encode('é', '0123456789abcdef', 40)",
    "'a2b35292b7999b2a6abe64377deb4d43bb414578'",
  ],
  [
    '[10 ** 30, 0] | community.general.hashids_encode | community.general.hashids_decode',
    '[1000000000000000000000000000000, 0]',
  ],
  [
    "[-1 | community.general.hashids_encode, '1' | community.general.hashids_encode, '?' | community.general.hashids_decode]",
    "['', '', []]",
  ],
  ["1 | community.general.hashids_encode(alphabet='abc')", { code: 'value-error' }],
  ['1 | community.general.hashids_encode(min_length=10 ** 6)', { code: 'limit-steps' }],
  [
    "['0A' | random_mac(1), '02:03:04:05:06' | random_mac('x')]",
    "['0a:a1:22:65:b1:f5', '02:03:04:05:06:60']",
  ],
  ["'02:' | random_mac", { code: 'value-error' }],
]);

cases('to_prettytable', {}, [
  [
    "[{'a': 1, 'b': 'x\\nyy'}, {'b': none, 'c': 3}] | community.general.to_prettytable",
    "'+---+------+\\n| a |  b   |\\n+---+------+\\n| 1 |  x   |\\n|   |  yy  |\\n|   | None |\\n+---+------+'",
  ],
  [
    "[{'wide': '日本😀', 'tab': 'é\\tb'}] | community.general.to_prettytable",
    "'+--------+-----------+\\n|  wide  |    tab    |\\n+--------+-----------+\\n| 日本😀 | é       b |\\n+--------+-----------+'",
  ],
  [
    "[{'a': 1, true: 2}] | community.general.to_prettytable('true', 'a', header_names=['flag', 'num'], column_alignments={'num': 'L'})",
    "'+------+-----+\\n| flag | num |\\n+------+-----+\\n|  2   | 1   |\\n+------+-----+'",
  ],
  ["[{'a': 1, 'b': 2}] | community.general.to_prettytable(header_names=['x', 'x'])", { code: 'value-error' }],
  ["[{'a': 1}] | community.general.to_prettytable('a', 'b')", { code: 'value-error' }],
]);

cases('k8s_config_resource_name', {}, [
  [
    "{'kind': 'Secret', 'metadata': {'name': 'a'}, 'type': 'Opaque', 'data': {'z': 'é', 'b': '1'}} | k8s_config_resource_name",
    "'a-68d6ct5m99'",
  ],
  [
    "{'kind': 'ConfigMap', 'metadata': {'name': 'a'}, 'data': {'z': [{'b': 1, 'a': 2}]}} | k8s_config_resource_name",
    "'a-2hd67gkgdm'",
  ],
  ["{'kind': 'Pod', 'metadata': {'name': 'a'}} | k8s_config_resource_name", { code: 'value-error' }],
]);
