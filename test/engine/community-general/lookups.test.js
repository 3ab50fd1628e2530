import { cases } from '../../support/cases.js';

const withVariables = {
  vars: `
app_a: {ports: [80, [81]], log: {level: info}, tls: false}
app_b: {ports: [80, 443], log: {to: file}, tls: true}
pkgs_a: [git, {pin: 1}]
pkgs_b: [git, {hold: 2}, jq]
count: 3
`,
};

cases('loops', {}, [
  ["query('cartesian', [[1, 2], 3], 'ab', {'k': 1})", "[[1, 2, 'ab', 'k'], [3, 'ab', 'k']]"],
  ["query('cartesian')", { code: 'bad-arguments' }],
  ["query('flattened', [1, [none, 'null', 2], 3], (4, 5), [['None']], 6)", '[1, None, 3, [4, 5]]'],
  [
    "query('community.general.dependent', {'a': {'y': 2, 'x': 1}}, {'b': 'range(item.a.value) | list'})",
    "[{'a': {'key': 'x', 'value': 1}, 'b': 0}, {'a': {'key': 'y', 'value': 2}, 'b': 0}, {'a': {'key': 'y', 'value': 2}, 'b': 1}]",
  ],
  ["query('community.general.dependent', {'a': [1]}, {'a': [2]})", { code: 'value-error' }],
  ["query('community.general.dependent', {'a': '5'})", { code: 'type-error' }],
  ["query('community.general.dependent', {'a': '[1'})", { code: 'unclosed-tag', kind: 'runtime' }],
  ["query('cartesian', range(2000), range(2000))", { code: 'limit-list' }],
]);

cases('merge_variables', withVariables, [
  [
    "query('community.general.merge_variables', 'pkgs_', 'none_', pattern_type='prefix', initial_value=['vim'])",
    "[['vim', 'git', {'pin': 1}, 'git', {'hold': 2}, 'jq'], ['vim']]",
  ],
  ["lookup('community.general.merge_variables', '^app_')", { code: 'value-error' }],
  [
    "lookup('community.general.merge_variables', '^app_', default_merge='keep')",
    "{'ports': [80, [81], 80, 443], 'log': {'level': 'info', 'to': 'file'}, 'tls': False}",
  ],
  [
    "lookup('community.general.merge_variables', '^app_', override='warn', dict_merge='shallow', list_merge='prepend')",
    "{'ports': [80, 443, 80, [81]], 'log': {'to': 'file'}, 'tls': True}",
  ],
  [
    "lookup('community.general.merge_variables', '^app_', override='ignore', list_transformations=['flatten', {'name': 'dedup', 'options': {'keep': 'last'}}])",
    "{'ports': [81, 80, 443], 'log': {'level': 'info', 'to': 'file'}, 'tls': True}",
  ],
  [
    "lookup('community.general.merge_variables', '^pkgs_', list_merge='merge')",
    "['git', {'pin': 1, 'hold': 2}, 'jq']",
  ],
  ["lookup('community.general.merge_variables', '_a$')", { code: 'type-error' }],
  ["lookup('community.general.merge_variables', '^count')", { code: 'type-error' }],
  ["lookup('community.general.merge_variables', '^app_', groups=['all'])", { code: 'unsupported' }],
]);

cases('random_string', {}, [
  [
    "lookup('community.general.random_string', seed='gate', min_numeric=1, min_lower=2, min_upper=3, min_special=1)",
    "'0xpFNK|['",
  ],
  [
    "lookup('community.general.random_string', seed='gate', length=20, ignore_similar_chars=true, override_special='#1')",
    "'C2hKcXf4vPM6Bs9wJzwr'",
  ],
  [
    "lookup('community.general.random_string', seed='gate', override_all='ab', min_numeric=3, base64=true)",
    "'YWJhYmJiYWE='",
  ],
  ["lookup('community.general.random_string', length=2, min_numeric=3) is match('[0-9]{3}$')", 'True'],
  [
    "lookup('community.general.random_string', upper=false, lower=false, numbers=false, special=false)",
    { code: 'value-error' },
  ],
]);
