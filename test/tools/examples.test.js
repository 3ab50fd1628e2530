import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findExamples } from '../../src/examples/index.ts';

/** Each part as one string: `vars | template (mode) => stated`, or `# comment`. */
function brief(part) {
  if ('comment' in part) return `# ${part.comment}`;
  const { vars, template, mode, stated } = part;
  return `${vars && `${vars} | `}${template}${mode === 'auto' ? '' : ` (${mode})`}${stated ? ` => ${stated.text}` : ''}`;
}

const partsOf = (code, language = '') => findExamples([{ code, language }])[0].map(brief);

describe('a block of examples', () => {
  for (const [name, code, expected, language] of [
    ['a result on the next line', '{{ 1 + 1 }}\n# => 2', ['{{ 1 + 1 }} => 2']],
    ['a result on the same line', "{{ 'a' }}  # => 'a'", ["{{ 'a' }} => 'a'"]],
    ['an arrow in a string', "{{ 'a # => b' }}", ["{{ 'a # => b' }}"]],
    [
      'an apostrophe and braces in a result',
      "{{ a }}\n# => it's {{\n{{ b }}\n# => 2",
      ["{{ a }} => it's {{", '{{ b }} => 2'],
    ],
    [
      'comments between expressions',
      '# One\n{{ 1 }}\n# => 1\n# Two\n{{ 2 }}\n\n{{ 3 }} # three',
      ['# One', '{{ 1 }} => 1', '# Two', '{{ 2 }}', '# three', '{{ 3 }}'],
    ],
    [
      'a result below its arrow',
      '{{ a }}\n# =>\n#   a:\n#     b: 1\n# Next\n{{ b }}',
      ['{{ a }} => a:\n  b: 1', '# Next', '{{ b }}'],
    ],
    [
      'a result with open brackets',
      '{{ a }}\n# => [\n#   1\n# ]\n#   Note',
      ['{{ a }} => [\n  1\n]', '#   Note'],
    ],
    ['an aligned result', '{{ a }}\n# => - x\n#    - y', ['{{ a }} => - x\n- y']],
    [
      'an expression of several lines',
      "{{ {'a': {'b': 1}}\n   | length }}\n# => 1",
      ["{{ {'a': {'b': 1}}\n   | length }} => 1"],
    ],
    [
      'an expression in quotes',
      `"{{ 'a\\\\b' }}"\n'{{ ''a'' }}'`,
      ["{{ 'a\\b' }} (value)", "{{ 'a' }} (value)"],
    ],
    ['an expression with no braces', '[1, 2] | max\n# => 2', ['[1, 2] | max => 2'], 'jinja'],
    [
      'variables in comments',
      '# ids: [1]\n# Note: short\n{{ ids }}',
      ['# Note: short', 'ids: [1] | {{ ids }}'],
    ],
    [
      'variables before an expression',
      'ids:\n  - 1\n{{ ids }}\n# => [1]',
      ['ids:\n  - 1 | {{ ids }} => [1]'],
    ],
    [
      'a template',
      '# hosts\n{% for a in b %}\n{{ a }}\n{% endfor %}',
      ['# hosts\n{% for a in b %}\n{{ a }}\n{% endfor %}'],
    ],
    ['a template that makes YAML', 'port: {{ port }}', ['port: {{ port }}']],
    ['a price', 'Total ${{ price }}', ['Total ${{ price }}']],
    [
      'a name that is set for later examples',
      '{% set a = 1 %}\n{{ a }}\n# => 1\n{{ -a }}\n# => -1',
      ['{% set a = 1 %}\n{{ a }} => 1', '{% set a = 1 %}\n{{ -a }} => -1'],
    ],
    ['one value', 'a: 1\nb: "{{ a }}"', ['a: 1\nb: "{{ a }}" | {{ b }}']],
    [
      'several values',
      'a: "{{ 1 }}"\nb-c: x{{ 2 }}',
      [`a: "{{ 1 }}"\nb-c: x{{ 2 }} | {{ {'a': a, 'b-c': lookup('vars', 'b-c')} }}`],
    ],
    [
      'values with results',
      'a: "{{ 1 }}" # => 1\nb: "{{ 2 }}"\n# => 2',
      ['a: "{{ 1 }}"\nb: "{{ 2 }}" | {{ a }} => 1', 'a: "{{ 1 }}"\nb: "{{ 2 }}" | {{ b }} => 2'],
    ],
    [
      'a name given twice',
      'a: "{{ 1 }}"\na: "{{ 2 }}"',
      ['a: "{{ 1 }}" | {{ a }}', 'a: "{{ 2 }}" | {{ a }}'],
    ],
    [
      'statements in a block scalar',
      'a: |\n  {% if 1 %}x{% endif %}',
      ['a: |\n  {% if 1 %}x{% endif %}\n | {{ a }}'],
    ],
    ['values under vars', 'vars:\n  a: "{{ 1 }}"\n  # => 1', ['a: "{{ 1 }}" | {{ a }} => 1']],
    ['tasks', '---\n- debug:\n    var: a', ['- debug:\n    var: a']],
    ['part of a play', 'vars:\n  a: 1\ntasks:\n  - debug: var=a', ['a: 1 | - debug: var=a (tasks)']],
    ['a mode that is named', '# jinja-live: condition\na is defined', ['a is defined (condition)']],
    [
      'another language that is switched on',
      '{# jinja-live: on #}\nlisten {{ port }};',
      ['listen {{ port }};'],
      'nginx',
    ],
  ]) {
    it(name, () => assert.deepEqual(partsOf(code, language), expected));
  }
});

describe('a block that is no example', () => {
  for (const [code, language] of [
    ['a: 1\nb: [2]'],
    ['- name: Restart\n  service:\n    name: web'],
    ['$ ansible all -m debug -a "msg={{ 1 }}"'],
    ['run {{ a }}', 'bash'],
    ['[1].max # => 1'],
    ['name: "{{ .Values.name }}"', 'yaml'],
    ['{{ include "labels" . }}'],
    ['{{- range items }}x{{- end }}'],
    ['{{#each items}}{{this}}{{/each}}'],
    ['<p>{{ message }}</p>'],
    ['{{ ok ? 1 : 2 }}'],
    ['{{ page.date | date: "%Y" }}'],
    ['{% assign a = 1 %}'],
    ['token: ${{ secrets.TOKEN }}', 'yaml'],
    ['user: "{{ user }}"'],
    ['# jinja-live: off\n{{ 1 }}', 'jinja'],
    [''],
  ]) {
    it(JSON.stringify(code), () => assert.deepEqual(partsOf(code, language), []));
  }
});

it('gives marked variables to the next example only', () => {
  const blocks = [
    { code: '# jinja-live: vars\na: 1' },
    { code: 'b: 2', mark: 'vars' },
    { code: 'ls' },
    { code: '{{ a }}' },
    { code: '{{ b }}' },
  ];
  const found = findExamples(blocks.map((block) => ({ language: '', ...block })));
  assert.deepEqual(
    found.map((parts) => parts.map(brief)),
    [[], [], [], ['a: 1\nb: 2 | {{ a }}'], ['{{ b }}']],
  );
});

it('never throws, whatever a block holds', () => {
  const bits = [
    '{{',
    '}}',
    '{%',
    '%}',
    ' set a = 1 ',
    '# =>',
    '#',
    '\n',
    '\n',
    '  ',
    '- ',
    'a',
    'a: ',
    'vars:',
    'tasks:',
    '"',
    "'",
    '[',
    '|',
    '---',
    '{{ a }}',
  ];
  const code = fc
    .array(fc.constantFrom(...bits), { maxLength: 14, size: 'max' })
    .map((some) => some.join(''));
  const isSound = (text, language) => partsOf(text, language).every((part) => typeof part === 'string');
  fc.assert(fc.property(code, fc.constantFrom('', 'jinja'), isSound), { seed: 1, numRuns: 20_000 });
});
