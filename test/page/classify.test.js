import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { finish } from '../../src/page/index.ts';
import { outdent, linesOf, textOf, trimmed } from '../../src/page/lines.ts';
import { describeBlock } from '../../src/page/read/markup.ts';
import { examplesOf, read, run } from '../support/page.js';

/** Each example as one string: `vars | template (mode) => stated`. */
function brief({ spec: { vars, template, mode }, section }) {
  const stated = [...section.parts, section].flatMap((each) =>
    each.stated ? ` => ${each.stated.text}` : [],
  );
  return `${vars && `${vars.trim()} | `}${template}${mode === 'auto' ? '' : ` (${mode})`}${stated.join('')}`;
}

const briefsOf = async (...blocks) => (await examplesOf(blocks)).map(brief);

describe('a block of examples', () => {
  for (const [name, code, expected, language = ''] of [
    ['a result on the next line', '{{ 1 + 1 }}\n# => 2', ['{{ 1 + 1 }} => 2']],
    ['a result on the same line', "{{ 'a' }}  # => 'a'", ["{{ 'a' }} => 'a'"]],
    [
      'an arrow after a tab or a no-break space',
      '{{ 1 }}\n#\t=> 1\n{{ 2 }}\n#\xa0=> 2',
      ['{{ 1 }} => 1', '{{ 2 }} => 2'],
    ],
    ['an arrow in a string', "{{ 'a # => b' }}", ["{{ 'a # => b' }}"]],
    ['braces in a result', "{{ a }}\n# => it's {{\n{{ b }}\n# => 2", ["{{ a }} => it's {{", '{{ b }} => 2']],
    [
      'comments between',
      '# One\n{{ 1 }}\n# => 1\n# Two\n{{ 2 }}\n\n{{ 3 }} # three',
      ['{{ 1 }} => 1', '{{ 2 }}', '{{ 3 }}'],
    ],
    [
      'a result below its arrow',
      '{{ a }}\n# =>\n#   a:\n#     b: 1\n# Next\n{{ b }}',
      ['{{ a }} => a:\n  b: 1', '{{ b }}'],
    ],
    ['a result with open brackets', '{{ a }}\n# => [\n#   1\n# ]\n#   Note', ['{{ a }} => [\n  1\n]']],
    ['an aligned result', '{{ a }}\n# => - x\n#    - y', ['{{ a }} => - x\n- y']],
    [
      'several lines',
      "{{ {'a': {'b': 1}}\n   | length }}\n# => 1",
      ["{{ {'a': {'b': 1}}\n   | length }} => 1"],
    ],
    ['quotes', `"{{ 'a\\\\b' }}"\n'{{ ''a'' }} b'`, ["{{ 'a\\b' }} (value)", "{{ 'a' }} b (value)"]],
    ['no braces', '[1, 2] | max\n# => 2', ['[1, 2] | max => 2'], 'jinja'],
    ['a space before a bracket', "{{ lookup ('env', 'A') }}", ["{{ lookup ('env', 'A') }}"]],
    [
      'an expression in a comment',
      '# Twice\n# {{ 2 * 2 }}\n4\n\n# {{ [1] }}\n[1]',
      ['{{ 2 * 2 }} => 4', '{{ [1] }} => [1]'],
    ],
    [
      'a loop in comments',
      '# {% for a in [1] %}\n# {{ a }}\n# {% endfor %}\n1',
      ['{% for a in [1] %}\n{{ a }}\n{% endfor %} => 1'],
    ],
    ['a bare result', "{{ 'a' | upper }}\n\n'A'", ["{{ 'a' | upper }} => 'A'"]],
    ['variables in comments', '# ids: [1]\n# Note: short\n{{ ids }}', ['ids: [1] | {{ ids }}']],
    ['a variable with an arrow', '# ids => [1]\n{{ ids }}', ['ids: [1] | {{ ids }}']],
    [
      'a variable in a sentence',
      "# given name == 'ada' it shouts\n{{ name | upper }}",
      ["name: 'ada' | {{ name | upper }}"],
    ],
    ['variables before', 'ids:\n  - 1\n{{ ids }}\n# => [1]', ['ids:\n  - 1 | {{ ids }} => [1]']],
    [
      'a template, with its # lines',
      '# hosts\n{% if 1 %}\n# a\n{% endif %}',
      ['# hosts\n{% if 1 %}\n# a\n{% endif %}'],
    ],
    [
      'a value before a template',
      '# n: 2\n{% if n %}\nyes\n{% endif %}',
      ['n: 2 | {% if n %}\nyes\n{% endif %}'],
    ],
    ['a template and its output', 'port {{ 1 }}\n\n# Output:\nport 1', ['port {{ 1 }} => port 1']],
    ['a template that makes YAML', 'port: {{ port }}', ['port: {{ port }}']],
    [
      'keys without their quotes',
      'n: 1\na: {{ n }}\nb: "{{ n }}"',
      ['n: 1 | {{ n }}', 'n: 1 | {{ n }} (value)'],
    ],
    [
      'a list of mappings',
      '- n: 1\n  a: "{{ n }}"\n  c: 2\n- b: "{{ c }}"',
      ['n: 1 | {{ n }} (value)', 'c: 2 | {{ c }} (value)'],
    ],
    [
      'expressions around tasks',
      '{{ 1 }}\n# Next\n- debug: msg=2\n',
      ['{{ 1 }}', '# Next\n- debug: msg=2 (tasks)'],
    ],
    ['a document that has ended', 'a: "{{ 1 }}"\n...\nwhen: true', ['{{ 1 }} (value)', 'true (condition)']],
    ['a key and then an expression', 'a: "{{ 1 }}"\n{{ a }}', ['{{ 1 }} (value)', 'a: "{{ 1 }}" | {{ a }}']],
    ['a price', 'Total ${{ price }}', ['Total ${{ price }}']],
    ['one value', 'a: 1\nb: "{{ a }}"', ['a: 1 | {{ a }} (value)']],
    ['a value that uses a later one', 'a: "{{ b }}" # => 1\nb: 1', ['b: 1 | {{ b }} (value) => 1']],
    ['a name given twice', 'a: "{{ 1 }}"\na: "{{ 2 }}"', ['{{ 1 }} (value)', '{{ 2 }} (value)']],
    ['a list that holds a template', 'a:\n  - "{{ 1 }}"', ['a:\n  - "{{ 1 }}" | {{ a }} (value)']],
    ['values under vars', 'vars:\n  a: "{{ 1 }}"\n  # => 1', ['{{ 1 }} (value) => 1']],
    ['a play with only variables', '- hosts: web\n  vars:\n    a: "{{ 1 }}"', ['{{ 1 }} (value)']],
    ['a condition', 'when:\n  - 1 < 2\n  - true', ['(1 < 2) and\n(true) (condition)']],
    ['tasks', '---\n- debug:\n    var: a', ['---\n- debug:\n    var: a (tasks)']],
    [
      'part of a play',
      'vars:\n  a: 1\ntasks:\n  - debug: var=a',
      ['vars:\n  a: 1\ntasks:\n  - debug: var=a (tasks)'],
    ],
    ['variables and then a list', 'vars:\n  a: 1\n- debug: var=a', ['a: 1 | - debug: var=a (tasks)']],
    [
      'results between tasks',
      '- debug: msg=1\n# => 1\n- debug: msg=2\n# => 2',
      ['- debug: msg=1\n- debug: msg=2 (tasks) => 1 => 2'],
    ],
    [
      'commented output',
      '- debug: msg=1\n\n# TASK [debug]\n# ok: [h]\n\n# Next',
      ['- debug: msg=1\n\n# Next (tasks) => TASK [debug]\nok: [h]'],
    ],
    [
      'two documents',
      'a: "{{ 1 }}"\n---\n- debug: msg=2',
      ['{{ 1 }} (value)', '---\n- debug: msg=2 (tasks)'],
    ],
    ['a playbook that is labelled as shell', '- debug: msg=1', ['- debug: msg=1 (tasks)'], 'bash'],
    ['a mode that is named', '# jinja-live: condition\na is defined', ['a is defined (condition)']],
    [
      'another language that is switched on',
      '{# jinja-live: on #}\nlisten {{ port }};',
      ['listen {{ port }};'],
      'nginx',
    ],
  ]) {
    it(name, async () => assert.deepEqual(await briefsOf({ code, language }), expected));
  }
});

describe('a block that is no example', () => {
  for (const [code, language = '', isGuess] of [
    ['a: 1\nb: [2]'],
    ['- name: Restart\n  service:\n    name: web'],
    ['$ ansible all -m debug -a "msg={{ 1 }}"'],
    ['run {{ a }}', 'bash'],
    ['echo {{ a }}', 'bash', true],
    ['print("{{ a }}")', 'python'],
    ['t := "{{ a }}"', 'go'],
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
    ['args: ["{{inputs.parameters.size}}"]', 'yaml'],
    ['- name: notify\n  settings:\n    template: "{{ build.status }}"', 'yaml'],
    ['# for a in b\n{{ a }}\n# endfor', 'jinja'],
    ['ok: [web] => {\n    "msg": "{{ kept }}"\n}'],
    ['# jinja-live: off\n{{ 1 }}', 'jinja'],
    [''],
  ]) {
    it(JSON.stringify(code), async () => assert.deepEqual(await briefsOf({ code, language, isGuess }), []));
  }
});

describe('a later block', () => {
  for (const [lead, code, expected] of [
    ['gives', '2', ['{{ 1 }} => 2']],
    ['We add them. This produces:', '2', ['{{ 1 }} => 2']],
    ['The output looks like this:', '2', ['{{ 1 }} => 2']],
    ['Output:', '{{ kept }}', ['{{ 1 }} => {{ kept }}']],
    ['To see what it returns:', '{{ 2 }}', ['{{ 1 }}', '{{ 2 }}']],
    ['The following examples all give:', '2', ['{{ 1 }}']],
    ['Here is some data:', 'a: 2', ['{{ 1 }}']],
  ]) {
    it(`after “${lead}”`, async () => assert.deepEqual(await briefsOf('{{ 1 }}', { lead, code }), expected));
  }

  it('has a line for each expression', async () => {
    assert.deepEqual(await briefsOf('{{ 1 }}\n{{ 2 }}', { lead: 'gives', code: '1\n2' }), [
      '{{ 1 }} => 1',
      '{{ 2 }} => 2',
    ]);
  });

  it('is the output of tasks by its looks, also after the command', async () => {
    const briefs = await briefsOf('- debug: msg=1', '$ ansible-playbook a.yml', 'TASK [debug]\nok: [h]');
    assert.deepEqual(briefs, ['- debug: msg=1 (tasks) => TASK [debug]\nok: [h]']);
  });

  it('under another heading states nothing', async () => {
    assert.deepEqual(await briefsOf('{{ 1 }}', { lead: 'It gives', code: '2', heading: 1 }), ['{{ 1 }}']);
  });
});

describe('the language of a block', () => {
  for (const [attributes, expected] of [
    [{ class: 'sourceCode python' }, { language: 'python' }],
    [{ class: 'lang-YAML' }, { language: 'yaml' }],
    [{ 'data-language': 'go' }, { language: 'go' }],
    [{ class: 'language-bash hljs' }, { language: 'bash' }],
    [{ class: 'hljs bash' }, { language: 'bash', isGuess: true }],
    [{ class: 'hljs language-lua' }, { language: 'lua', isGuess: true }],
    [{ class: 'hljs' }, { language: '' }],
    [{ class: 'jinja-live-demo jinja-live-on-dark', lang: 'yaml' }, { language: '' }],
  ]) {
    it(JSON.stringify(attributes), () => {
      const element = { tagName: 'code', getAttribute: (name) => attributes[name] };
      assert.deepEqual(describeBlock([element]), { ...expected, mark: undefined });
    });
  }

  it('does not keep Jinja still where it is a guess', async () => {
    const guessed = (code, language) => ({ code, language, isGuess: true });
    assert.equal(
      (await briefsOf(guessed('{{ 1 }}', 'lua'), guessed('{% if 1 %}\na\n{% endif %}', 'php'))).length,
      2,
    );
  });
});

it('keeps all the text of any block, and never throws, whatever the reader makes of it', async () => {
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
    '\n',
    '  ',
    '- ',
    'a',
    'a: ',
    'vars:',
    'tasks:',
  ].concat([
    '"',
    "'",
    '[',
    ']',
    '|',
    '---',
    '{{ a }}',
    '"{{ a }}"',
    '# a.yml',
    'debug: ',
    '# TASK [',
    '&x ',
    '*x',
    'when: ',
  ]);
  const text = fc
    .array(fc.constantFrom(...bits), { maxLength: 14, size: 'max' })
    .map((some) => some.join(''));
  const holds = async (code, language, edited) => {
    const { sections } = await read([{ code, language }], { samples: true });
    const parts = sections.flatMap((section) => section.parts);
    const whole = parts.map((part) => part.text + (part.stated?.written ?? '')).join('\n');
    if (parts.length > 0) assert.equal(whole, textOf(outdent(trimmed(linesOf(code)))));
    for (const part of parts) part.text = edited;
    await finish(sections, sections.keys(), { run });
  };
  await fc.assert(fc.asyncProperty(text, fc.constantFrom('', 'jinja'), text, holds), {
    seed: 1,
    numRuns: 10_000,
  });
});
