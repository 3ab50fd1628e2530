import { cases } from '../../support/cases.js';

const vars = {
  ports: [443, 22, 80],
  names: ['b', '{{ who }}', 'a'],
  who: 'eve',
  host: { ip: '::1', tags: [], user: '{{ who }}' },
  broken: { a: 1, b: '{{ missing }}' },
};

cases('reading a dict', { vars }, [
  [
    "[host.keys(), host.values(), host.items() ~ '']",
    "[['ip', 'tags', 'user'], ['::1', [], 'eve'], \"[('ip', '::1'), ('tags', []), ('user', 'eve')]\"]",
  ],
  [
    "[host.get('user'), host.get('port'), host.get('port', 22), {'a': none}.get('a', 1)]",
    "['eve', None, 22, None]",
  ],
  ['host.get([])', { code: 'type-error' }],
  ["host.get('ip', missing)", { code: 'undefined-variable' }],
  ["[broken.keys(), broken.get('b') | default('none'), broken.copy() | length]", "[['a', 'b'], 'none', 2]"],
  ['broken.items() | length', { code: 'undefined-variable' }],
  ["{'a': missing}.values() | length", '1'],
  [
    "[{'items': 1}['items'], {'items': 1}.items is callable, {'__proto__': 1}.__proto__, {}.constructor is defined]",
    '[1, True, 1, False]',
  ],
  ["[dict.fromkeys('ab'), dict.fromkeys(ports, 0)]", "[{'a': None, 'b': None}, {443: 0, 22: 0, 80: 0}]"],
]);

cases('changing a dict', { vars, mode: 'template' }, [
  ["{{ host.update([['ip', 1]], port=2) }}{{ host }}", "{'ip': 1, 'tags': [], 'user': 'eve', 'port': 2}"],
  [
    "{{ host.pop('user') }} {{ host.pop('user', 'gone') }} {{ host.popitem() }} {{ host.keys() }}",
    "eve gone ['tags', []] ['ip']",
  ],
  ["{{ host.pop('port') }}", { code: 'missing-key' }],
  ['{{ {}.popitem() }}', { code: 'missing-key' }],
  ["{{ host.clear() }}{{ host.setdefault('ip', []).append(1) }}{{ host }}", "{'ip': [1]}"],
  ["{{ host.get('tags').append('x') }}{{ host.tags }}", "['x']"],
  ['{% for key in host %}{{ host.pop(key) }}{% endfor %}', { code: 'invalid-statement' }],
  ['{% for key in host.keys() %}{% set _ = host.pop(key) %}{% endfor %}{{ host }}', '{}'],
]);

cases('changing a list', { vars, mode: 'template' }, [
  [
    "{{ ports.append(1) }}{{ ports.extend('ab') }}{{ ports.insert(-1, 0) }}{{ ports.insert(99, 9) }}{{ ports }}",
    "[443, 22, 80, 1, 'a', 0, 'b', 9]",
  ],
  ['{{ names.reverse() }}{{ names.pop(0) }} {{ names }}', "a ['eve', 'b']"],
  ["{{ names.sort(reverse=true) }}{{ names.remove('b') }}{{ names }}", "['eve', 'a']"],
  ["{{ names.sort(key={'a': 2, 'b': 3, 'eve': 1}.get) }}{{ names }}", "['eve', 'a', 'b']"],
  ['{{ ports.copy().clear() }}{{ ports.extend(ports) }}{{ ports }}', '[443, 22, 80, 443, 22, 80]'],
  ['{{ ports.pop(3) }}', { code: 'missing-key' }],
  ['{{ ports.remove(1) }}', { code: 'value-error' }],
  ["{{ ports.append(missing) | default('refused') }} {{ ports | length }}", 'refused 3'],
  ['{% for port in ports %}{{ ports.remove(port) }}{% endfor %}{{ ports }}', '[22]'],
]);

cases('a call copies what the template wrote out, but not a variable', { vars, mode: 'template' }, [
  [
    '{% set rows, row = [], {} %}{% for n in [1, 2] %}{{ row.update(n=n) }}{{ rows.append(row) }}{% endfor %}{{ rows }}',
    "[{'n': 1}, {'n': 2}]",
  ],
  [
    '{% macro add(to) %}{{ to.append(0) }}{% endmacro %}{% set own = [] %}{{ add(own) }}{{ add(ports) }}{{ own }}{{ ports }}',
    '[][443, 22, 80, 0]',
  ],
  ["{% set own = {'a': []} %}{{ own.get('a').append(1) }}{{ own.a.append(2) }}{{ own }}", "{'a': [2]}"],
  ['{% set own = [] %}{{ own }}{{ own.append(1) }}{{ own }}', '[][1]'],
]);

cases('searching a sequence', { vars }, [
  [
    "[[1, 1.0, true, '1'].count(1), (1, 2, 1).index(1, 1), names.index('eve'), range(2, 9).index(4), range(3).count(5)]",
    '[3, 2, 1, 2, 0]',
  ],
  ['[1, 2].index(2, 0, 1)', { code: 'value-error' }],
]);

cases('ranges', { vars }, [
  [
    "[range(9, 0, -4) | list, range(5)[-1], range(10)[8:1:-3] ~ '', range(3, 3) == range(0), range(2, 8, 3).step]",
    "[[9, 5, 1], 4, 'range(8, 1, -3)', True, 3]",
  ],
  ["[4 in range(0, 9, 2), 4.0 in range(5), 'a' in range(5), 5 in range(5)]", '[True, True, False, False]'],
  ['range(10 ** 12) | length', '1000000000000'],
  ['range(1, 2, 0)', { code: 'value-error' }],
]);

cases('subscripts', { vars }, [
  [
    "['a😀b'[1], 'a😀b'[::-1], ports[-1], ports[true], ports[-9:2], (1, 2, 3)[::2], ports[5:]]",
    "['😀', 'b😀a', 80, 22, [443, 22], [1, 3], []]",
  ],
  [
    '[ports[3] is defined, ports[1.0] is defined, host[[]] is defined, host[(1, [])] is defined]',
    '[False, False, False, False]',
  ],
  ["[{1: 'a'}[1.0], {(1, 2): 'b'}[1, 2], {1: 'a', true: 'b'}]", "['a', 'b', {1: 'b'}]"],
  ['ports[::0]', { code: 'value-error' }],
  ['ports[1.0:]', { code: 'type-error' }],
]);

// Ansible gives 0 here, as it counts only the items that the template has already read.
cases('count sees every item of a variable', { vars }, [['ports.count(22)', '1']]);

cases('limits', {}, [
  ['range(10 ** 12) | list', { code: 'limit-list' }],
  ['[0] * 10 ** 12', { code: 'limit-list' }],
]);
