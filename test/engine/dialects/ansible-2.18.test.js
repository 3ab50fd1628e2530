import { cases } from '../../support/cases.js';
import { vars } from '../../support/dialect-vars.js';

const given = {
  dialect: 'ansible-2.18',
  vars,
  files: { 'list.j2': '{{ xs }}\n', 'plain.json': '{"a": true}' },
};

cases('a value is printed, and some text is read back', { ...given, mode: 'value' }, [
  ['{{ n }}', '5'],
  ['{{ nil }}', 'None'],
  ['{{ d.a }}', "'1'"],
  ['{{ next }}', "'6'"],
  ['{{ none }}', "''"],
  ['{{ n > 1 }}', 'True'],
  ['{{ xs }}\n', '[1, 2]'],
  ['[{{ n }}, null]', '[5, None]'],
  [' {{ xs }}', "' [1, 2]'"],
  ["{{ '[a]' }}", "'[a]'"],
  ['{{ range(2) }}', '[0, 1]'],
  ['{{ xs | zip(xs) }}', '[(1, 1), (2, 2)]'],
  ['{{ (1, 2) }}', "'(1, 2)'"],
  ['{{ json }}', "'[1, 2]'"],
  ['{{ json | trim }}', '[1, 2]'],
  ["{{ '' }}{{ json }}", '[1, 2]'],
  ['{{ xs | ansible.builtin.to_json }}', '[1, 2]'],
  ['{{ [json] | to_yaml }}', '"[\'[1, 2]\']\\n"'],
  ['{% macro m() %}[1]{% endmacro %}{{ m() | length }}', "'1'"],
  ["{{ lookup('template', 'list.j2', convert_data=false) }}", "'[1, 2]\\n'"],
]);

cases('undefined fails where it is used', { ...given, mode: 'expression' }, [
  ['nope is none', 'False'],
  ["nope | upper | default('d')", { code: 'undefined-variable' }],
  ["nope.a.b | default('d')", "'d'"],
  ["nope() | default('d')", { code: 'undefined-variable' }],
  ["part.ok | default('d')", "'d'"],
  ['n if n else crash', { code: 'zero-division' }],
  ["true | ternary(1, 'a' | from_json)", { code: 'unreadable-text' }],
  ["us | map(attribute='u') | list | length", '2'],
  ["('a' if false) | default('d')", "'d'"],
  ["lookup('vars', 'nope') | default('d')", { code: 'undefined-variable' }],
  ["lookup('vars', 'part', default='d')", "'d'"],
  ["'a' | extract(nope) | default('d')", "'d'"],
  ['hostvars | default(1)', '1'],
]);

cases("values and plugins are that release's", { ...given, mode: 'expression' }, [
  ['next + 1', { code: 'type-error' }],
  ["d.keys() + ['b']", { code: 'type-error' }],
  ["d.keys() - ['b']", "{'a'}"],
  ['d.items() | to_json', { code: 'not-serializable' }],
  ['{10: 1, 9: 2} | to_nice_json(indent=0)', '\'{\\n"9": 2,\\n"10": 1\\n}\''],
  ["'<' | safe | string | e", "Markup('&lt;')"],
  ['none | bool', 'None'],
  ["'' | default('x', 1)", "'x'"],
  ["us | groupby('u', default=0) | map('first')", '[0, 1]'],
  ["{'b': 1, 'a': 2} | pprint", "\"{'a': 2, 'b': 1}\""],
  ["'a' | ansible.builtin.upper", { code: 'unknown-filter' }],
  ['xs | ansible.builtin.unique', '[1, 2]'],
  ["'a' | b64encode(urlsafe=true)", { code: 'bad-arguments' }],
  ["'%f %Z' | strftime(0, true)", "'%f GMT'"],
  ["{'changed': 2} is changed", '2'],
  ["lookup('template', 'list.j2')", '[1, 2]'],
  ["lookup('template', 'plain.json')", '\'{"a": true}\''],
  ["query('nested', 'ab', [1])", "[['ab', 1]]"],
  ['xs.__class__.__name__', "'list'"],
  ["d | ansible.utils.get_path('a')", "'1'"],
  ["{'k': d} | ansible.utils.get_path('k.a')", "'1'"],
]);

cases('any value is a condition', { ...given, mode: 'condition' }, [
  ['xs', 'True'],
  ['nil', 'False'],
  ['test', 'True'],
  ['{{ test }}', 'False'],
  ['{{ n }} > 2', 'True'],
  ['', 'True'],
  ['nope', { code: 'undefined-variable' }],
  ["'{{ lookup('env', 'X') }}' == ''", { code: 'invalid-condition' }],
]);

cases('a template is text', { ...given, mode: 'template' }, [
  ['{{ n }}\n', '5\n'],
  ['{% if not n %}x{% endif %}\n', '\n'],
  ['{{ xs }}{% set _ = xs.clear() %}{{ xs }}', '[1, 2][]'],
  ['{% set b %}{{ xs }}{% endset %}{{ b | length }}', '6'],
  [
    '{% set r = [] %}{% set q = [r] %}{% set _ = q.append(r) %}{% set _ = r.append(1) %}{{ q }}',
    '[[1], [1]]',
  ],
  ['{% if false %}{{ n | nosuch }}{% endif %}', { code: 'unknown-filter' }],
  ['{% for k in d.keys() %}{% set _ = d.update(z=1) %}{% endfor %}', { code: 'invalid-statement' }],
  ['#jinja2: trim_blocks: 0, other: 1\n{% if n %}\na{% endif %}', '\na'],
]);
