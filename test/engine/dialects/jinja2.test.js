import { cases } from '../../support/cases.js';
import { vars } from '../../support/dialect-vars.js';

const given = {
  dialect: 'jinja2',
  vars,
};

cases('undefined is lenient', { ...given, mode: 'template' }, [
  ['<{{ nope }}>', '<>'],
  ['{% if nope %}a{% else %}b{% endif %}', 'b'],
  ['{% for x in nope %}a{% else %}b{% endfor %}', 'b'],
  ["{{ nope | length }} {{ nope ~ 'a' }} {{ 1 in nope }} {{ [nope] }}", '0 a False [Undefined]'],
  ['{{ nope.a | default(1) }}', { code: 'undefined-variable' }],
  ['{{ nope + 1 }}', { code: 'undefined-variable' }],
  ["{{ us | sort(attribute='u') }}", { code: 'undefined-attribute' }],
  ['{{ nope | dictsort }}', { code: 'undefined-variable' }],
  ['{% macro m(a) %}<{{ a }}>{% endmacro %}{{ m() }}', '<>'],
  ["{{ us | selectattr('u') | list }}", "[{'n': 'a', 'u': 1}]"],
  ['{{ [] | first }}{{ [] | random }}{{ omit }}', ''],
]);

cases('all prints as in Python', { ...given, mode: 'template' }, [
  ['{{ nil }} {{ (1, 2) }} {{ range(2) }} {{ d.items() }}', "None (1, 2) range(0, 2) dict_items([('a', 1)])"],
  ['{% if n %}\na\n{% endif %}\n', '\na\n'],
  ['{{ next }} {{ part.bad }}', '{{ n + 1 }} {{ nope }}'],
  [
    "{% autoescape true %}{{ '<' }}{{ '<' | safe }}{% set b %}<{% endset %}{{ b }}{% endautoescape %}",
    '&lt;<<',
  ],
  ['{% filter length %}abc{% endfilter %}', { code: 'type-error' }],
  ['#jinja2: trim_blocks: True\n{{ ansible_managed }}', '#jinja2: trim_blocks: True\n'],
  [
    "{{ [d, xs * 13, {'b': 'x' * 40, 'a': 'y' * 40}] | pprint }}",
    "[{'a': 1},\n [1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2],\n {'a': 'yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy',\n  'b': 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'}]",
  ],
]);

cases('filters give iterators', { ...given, mode: 'template' }, [
  ["{{ xs | map('string') | length }}", { code: 'type-error' }],
  ['{{ xs | select | last }}', { code: 'type-error' }],
  ['{% set g = xs | select %}{{ g | first }}{{ g | list }}{{ g | list }}', '1[2][]'],
  ["{{ 'a' if [] | select else 'b' }}", 'a'],
  ["{{ us | map(attribute='u.real') | first }}", '1'],
  [
    "{{ xs | reverse | list }} {{ xs | batch(1) | list }} {{ ['a', 'A'] | unique | list }}",
    "[2, 1] [[1], [2]] ['a']",
  ],
]);

cases("the plugins are Jinja's own", { ...given, mode: 'expression' }, [
  ['xs | to_json', { code: 'unknown-filter' }],
  ['xs | ansible.builtin.first', { code: 'unknown-filter' }],
  ["lookup('env', 'X')", { code: 'undefined-variable' }],
  ['5 | random(seed=1)', { code: 'bad-arguments' }],
  ['[[1]] | unique | list', { code: 'type-error' }],
  ["'to_json' is filter", 'False'],
]);

cases('any value is a condition', { ...given, mode: 'condition' }, [
  ['xs', 'True'],
  ['nope', 'False'],
]);
