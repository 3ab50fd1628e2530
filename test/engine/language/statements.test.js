import { cases } from '../../support/cases.js';

cases(
  'loops',
  { mode: 'template', vars: '{x: 1, d: {a: 1}, tree: [{name: a, kids: [{name: b}]}, {name: c}]}' },
  [
    [
      '{% for n in tree recursive %}{{ n.name }}{{ loop(n.kids) if n.kids is defined }}{% endfor %}',
      { code: 'undefined-attribute' },
    ],
    [
      '{% for n in tree recursive %}{{ n.name }}{{ loop(n.kids|default([])) }}{% endfor %}',
      { code: 'undefined-attribute' },
    ],
    [
      "{% for n in tree recursive %}{{ n.name }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      'abc',
    ],
    [
      "{% for n in tree recursive %}{{ n.name }}{{ nope|default('x') }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      'axbxcx',
    ],
    [
      "{% for n in tree recursive %}{{ n.name }}{{ n['zz']|default('x') }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      { code: 'undefined-attribute' },
    ],
    [
      "{% for n in tree recursive %}{{ n.name }}{{ loop.previtem|default('x') is string }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      { code: 'undefined-value' },
    ],
    [
      "{% for n in tree recursive %}{{ n.name }}{{ [n]|map(attribute='q')|map('default','x')|first }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      'axbxcx',
    ],
    ['{% for k in d %}{% for loop in d %}{% endfor %}{% endfor %}', { code: 'syntax-error' }],
    ['{% for k in d %}{% with %}{% set loop = 1 %}{% endwith %}{% endfor %}', { code: 'syntax-error' }],
    ["{% for k in d %}{% set k = 5 %}{{ k }}{% endfor %}{{ k|default('u') }}", '5u'],
    ["{% for k in [1,2] %}{{ z|default('u') }}{% set z = k %}{% endfor %}", 'uu'],
    ['{% for a, b in [[1,2,3]] %}{% endfor %}', { code: 'value-error' }],
    ['{% for a, in [[1]] %}{{ a }}{% endfor %}', { code: 'unexpected-token' }],
    ['{% for (a, b), c in [[[1,2],3]] %}{{ a }}{{ c }}{% endfor %}', '13'],
    ['{% for x in none %}{% endfor %}', { code: 'type-error' }],
    ['{% for x in nope %}{% else %}e{% endfor %}', { code: 'undefined-variable' }],
    ['{% for x in 1, 2 if x > 1 %}{{ x }}{{ loop.length }}{% endfor %}', '21'],
    ['{% for x in [nope, 1] %}{{ x|default(0) }}{% endfor %}', '01'],
    [
      "{% for x in [1,2,3] %}{{ loop.cycle('a','b') }}{{ loop.changed(x > 1) }}{{ loop.revindex }}{{ loop|length }}{% endfor %}",
      'aTrue33bTrue23aFalse13',
    ],
    ['{% for i in [1] %}{{ x }}{% endfor %}{% set x = 2 %}', { code: 'undefined-variable' }],
  ],
);

cases(
  'macros',
  { mode: 'template', vars: '{x: 1, d: {a: 1}, tree: [{name: a, kids: [{name: b}]}, {name: c}]}' },
  [
    ["{% macro m(n) %}{{ n.zz|default('d') }}{% endmacro %}{{ m({}) }}", 'd'],
    [
      "{% macro m(n) %}{{ n.zz|default('d') }}{% endmacro %}{% for n in tree recursive %}{{ m(n) }}{% if 'kids' in n %}{{ loop(n.kids) }}{% endif %}{% endfor %}",
      'ddd',
    ],
    ["{% macro m() %}{{ caller() }}{% endmacro %}{% call m() %}{{ d.zz|default('d') }}{% endcall %}", 'd'],
    ['{% macro m(a,) %}{% endmacro %}', { code: 'unexpected-token' }],
    ["{% macro m(a=b, b=1) %}{{ a|default('u') }}{% endmacro %}{{ m() }}", 'u'],
    ['{% macro m(a) %}{{ varargs }}{{ kwargs }}{% endmacro %}{{ m(1,2,a=3) }}', "[2]{'a': 3}"],
    ["{% macro m(a) %}{{ varargs ~ '' }}{{ kwargs }}{% endmacro %}{{ m(1,2,b=3) }}", "(2,){'b': 3}"],
    ['{% macro m(caller=none) %}{{ caller() }}{% endmacro %}{% call m() %}x{% endcall %}', 'x'],
    ['{% macro m() %}{{ 1/0 }}{% endmacro %}{{ [m()] | length }}', '1'],
    ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', { code: 'limit-depth' }],
    ["{% macro m(n) %}{{ m(n-1) if n else 'x' }}{% endmacro %}{{ m(100) }}", 'x'],
    ['{% macro m() %}{{ x }}{% endmacro %}{{ m() }}{% set x = 2 %}{{ m() }}', { code: 'undefined-variable' }],
  ],
);

cases('assignments', { mode: 'template', vars: '{x: 1, d: {a: 1}}' }, [
  ['{% set a, b = 1, 2 %}{{ a }}{{ b }}', '12'],
  ['{% set a %}{% endset %}[{{ a }}]{{ a is none }}', '[]True'],
  ['{% set a %}{{ 1 }}{% endset %}{{ a + 1 }}', '2'],
  ['{% set ns = namespace() %}{% set ns.a, ns.b = 1, 2 %}{{ ns.a }}{{ ns.b }}', '12'],
  ['{% set d.a = 1 %}', { code: 'type-error' }],
  ['{% set nope.a = 1 %}', { code: 'type-error' }],
  ["{% with a=1, b=a %}{{ b|default('u') }}{% endwith %}", 'u'],
  ["{% filter default('x') %}{{ nope }}{% endfilter %}", 'x'],
  ["{% filter default('x', true) %}{% endfilter %}", 'x'],
  ['{% set x = x + 1 %}{{ x }}', '2'],
  ['{% if false %}{% set x = 2 %}{% endif %}{{ x }}', '1'],
]);
