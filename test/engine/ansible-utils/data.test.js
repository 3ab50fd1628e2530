import { cases } from '../../support/cases.js';

const vars = {
  samples: 1,
  sources: [
    { name: 'x', match_key: 'k', data: [{ k: 'b' }, { k: 'a' }, {}] },
    {
      name: 'y',
      match_key: 'k',
      data: [
        { k: 'a', v: 1 },
        { k: 'a', v: 2 },
      ],
    },
  ],
};

cases('arguments', {}, [
  ["'10.4.0.9' | ansible.utils.ipmath('2.0', 'dropped')", "'10.4.0.11'"],
  ["'10.4.0.9/22' | ansible.utils.ipaddr('network', query='prefix')", '22'],
  ["'10.4.0.9' | ansible.utils.ipaddr(qeury='prefix')", { code: 'bad-arguments' }],
  ["'a,b' | ansible.utils.index_of('eq', 'b', wantlist='yes')", '[1]'],
  ["(1, 2) | ansible.utils.index_of('eq', 2)", { code: 'type-error' }],
  ['"a=1 b=\'x y\',c=3" | ansible.utils.to_xml(full_document=false)', "'<a>1</a><b>x y</b><c>3</c>'"],
  ['"{\'a\': None}" | ansible.utils.to_xml(full_document=false)', "'<a></a>'"],
  ["'plain' | ansible.utils.to_xml", { code: 'type-error' }],
]);

cases('paths', { vars }, [
  [
    "{'a': {'b-c': [[1], {}], 'd': []}, 'e-f': none} | ansible.utils.to_paths",
    "{\"a['b-c'][0][0]\": 1, \"a['b-c'][1]\": {}, 'a.d': [], 'e-f': None}",
  ],
  ["[1] | ansible.utils.to_paths('p', true)", "[{'p[0]': 1}]"],
  ['{} | ansible.utils.to_paths', '{}'],
  ["{'a': {1: 2}} | ansible.utils.to_paths", { code: 'type-error' }],
  ["{'__proto__': {'constructor': 1}} | ansible.utils.to_paths", "{'__proto__.constructor': 1}"],
  ["{'a': {'b-c': [5]}} | ansible.utils.get_path(\"a['b-c'][0]\", wantlist=true)", '[5]'],
  ["{'a': 1} | ansible.utils.get_path('b') | default('absent')", "'absent'"],
  ["{'a': 1} | ansible.utils.get_path('samples')", { code: 'undefined-attribute' }],
  ["{'a': 1} | ansible.utils.get_path('a.')", { code: 'unexpected-token', kind: 'runtime' }],
  ["query('ansible.utils.get_path', {'a': [1]}, 'a')", '[[1]]'],
]);

cases('index_of', {}, [
  ["[1, 2, 1] | ansible.utils.index_of('!=', 2)", '[0, 2]'],
  ["[1, 2] | ansible.utils.index_of('not in', [2])", '0'],
  ["[1, 2] | ansible.utils.index_of('in', 2)", '1'],
  ["[1, 2] | ansible.utils.index_of('eq', 3)", '[]'],
  ["[1, none] | ansible.utils.index_of('none')", '1'],
  ["[{'a': 1}, {}] | ansible.utils.index_of('eq', 1, 'a')", '0'],
  ["[{'a': 1}, {}] | ansible.utils.index_of('eq', 1, 'a', true)", { code: 'missing-key' }],
  ["[{'a': 1}, 2] | ansible.utils.index_of('eq', 1, 'a')", { code: 'type-error' }],
  ["[1] | ansible.utils.index_of('no_such_test')", { code: 'unknown-test', kind: 'runtime' }],
  ["lookup('ansible.utils.index_of', [2, 2], 'even')", '[0, 1]'],
]);

cases('keys', {}, [
  [
    "{'id': 1, 'vlan_id': 2, 'x': {'y': 1}, 'l': [{'id': 0}, {'y': 1}, 5]} | ansible.utils.keep_keys(['id'])",
    "{'id': 1, 'vlan_id': 2, 'l': [{'id': 0}]}",
  ],
  ["{'ab': 1, 'ba': 2} | ansible.utils.keep_keys(['a.'], 'regex')", "{'ab': 1}"],
  [
    "[0, {'a': 1}, {'b': {'a': 1}, 'c': [{'a': 1}]}] | ansible.utils.remove_keys('a')",
    "[{'b': {}, 'c': []}]",
  ],
  ["{'ab': 1, 'ba': 2} | ansible.utils.remove_keys(['a'], 'ends_with')", "{'ab': 1}"],
  [
    "{'a': {'a': 1}, 'q': 2} | ansible.utils.replace_keys([{'before': 'a', 'after': 'b'}, {'before': 'b', 'after': 'c'}])",
    "{'q': 2, 'c': {'c': 1}}",
  ],
  ["{'a': 1} | ansible.utils.replace_keys([{'before': 'a', 'afterwards': 'b'}])", { code: 'bad-arguments' }],
  ["'text' | ansible.utils.keep_keys(['a'])", { code: 'type-error' }],
]);

cases('consolidate', { vars }, [
  [
    'sources | ansible.utils.consolidate(false, false, false)',
    "{'a': {'x': {'k': 'a'}, 'y': {'k': 'a', 'v': 2}}, 'b': {'x': {'k': 'b'}, 'y': {}}}",
  ],
  ['sources | ansible.utils.consolidate(true, false, false)', { code: 'missing-key' }],
  ['sources | ansible.utils.consolidate(false, true, false)', { code: 'missing-key' }],
  ['sources | ansible.utils.consolidate(false, false, true)', { code: 'value-error' }],
  [
    "['b', 'a'] | ansible.utils.param_list_compare(['!all', 'b', 'b', 'z', '!y'])",
    "{'actionable': ['b'], 'unsupported': ['z']}",
  ],
  [
    "['b', 'a'] | ansible.utils.param_list_compare(['!a', 'all', 'a'])",
    "{'actionable': ['a', 'b'], 'unsupported': []}",
  ],
]);

cases('fact_diff', {}, [
  [
    "'a\\nb' | ansible.utils.fact_diff('a\\nc\\n')",
    "\"['--- before', '+++ after', '@@ -1,2 +1,2 @@', ' a', '-b', '\\\\\\\\ No newline at end of file', '+c', '']\"",
  ],
  [
    "{'b': 1, 'a': 'é'} | ansible.utils.fact_diff({'a': 'é'})",
    "'[\\'--- before\\', \\'+++ after\\', \\'@@ -1,4 +1,3 @@\\', \\' {\\', \\'-    \"a\": \"\\\\\\\\u00e9\",\\', \\'-    \"b\": 1\\', \\'+    \"a\": \"\\\\\\\\u00e9\"\\', \\' }\\', \\'\\']'",
  ],
  [
    '[1, 2, 3, 1, 2] | ansible.utils.fact_diff([3, 1, 2, 2])',
    "\"['--- before', '+++ after', '@@ -1,5 +1,4 @@', '-1', '-2', ' 3', ' 1', ' 2', '+2', '']\"",
  ],
  ["none | ansible.utils.fact_diff('a\\n')", "\"['--- before', '+++ after', '@@ -0,0 +1 @@', '+a', '']\""],
  ["['a', 'b'] | ansible.utils.fact_diff(['a', 'c'], common=true)", "\"['@@ -1,2 +1,2 @@', ' a', '']\""],
  ["'! 1\\na' | ansible.utils.fact_diff('! 2\\na', {'vars': {'skip_lines': ['!']}})", "'[]'"],
  ['1 | ansible.utils.fact_diff(2)', { code: 'type-error' }],
]);
