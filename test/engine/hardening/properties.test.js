import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { catalogue } from '../../../src/engine/catalogue.js';
import { createEngine } from '../../../src/engine/index.js';

const engine = createEngine({ limits: { time: 120_000, steps: 50_000 } });
const MODES = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'];
const KINDS = ['syntax', 'undefined', 'vars', 'runtime', 'limit', 'unsupported'];

const TEMPLATES = [
  '{% for k, v in d | dictsort if v is not none recursive %}{{ loop.index }}:{{ k ~ v }}{% else %}-{% endfor %}\n',
  '{% macro m(a, b=2) %}{{ caller(a) }}{{ varargs }}{% endmacro %}{% call(x) m(1, *l) %}{{ x }}{% endcall %}',
  "{% set ns = namespace(t='') %}{% set ns.t = ns.t ~ s[1:-1:2] %}{% set a, b = l[:2] %}{% with c = a ** b %}{{ '%5s' % c }}{% endwith %}",
  "{% extends 'base.j2' %}{% block b %}{{ super() }}{% filter upper %}{% raw %}{{{% endraw %}{% endfilter %}{% endblock %}",
  "#jinja2:trim_blocks:False, line_statement_prefix:'%%'\n%% from 'base.j2' import m as n with context\n{%- include ['x', 'base.j2'] ignore missing +%}{# c #}",
  "{'a': [1, 2.5e3, (0x1f,)], 'b': '{0.real:>{1}}\\n'.format(3, 4) if d.a in l and not s else now().year}",
];
const TASKS = [
  '- hosts: all\n  vars: {v: 1}\n  vars_files: [vars.yml]\n  tasks:\n    - name: "n {{ v }}"\n      debug: var=l\n      changed_when: true\n      notify: h\n      tags: a,b\n  handlers:\n    - {name: h, debug: {msg: x}}\n',
  '- block:\n    - assert: {that: [d.a == 2], fail_msg: no}\n  rescue:\n    - set_fact: a={{ s }} b=2\n  always:\n    - include_tasks: tasks.yml\n    - include_vars: {file: vars.yml, name: n}\n',
  '- debug:\n    msg: "{{ i }}"\n  with_dict: "{{ d }}"\n  loop_control: {loop_var: i, label: "{{ i.key }}", extended: true}\n  when: i.value\n  register: r\n- meta: end_play\n',
];
const VARS =
  'd: &d {a: 1, b: null}\nl:\n  - 1\n  - 2\ns: "{{ l }} x"\ne:\n  <<: *d\n  t: 2024-02-29 1:02:03\n  u: !unsafe |\n    {{\n';
const FILES = {
  'base.j2': '{% macro m() %}{% endmacro %}{% block b %}b{% endblock %}',
  'tasks.yml': '- fail:',
  'vars.yml': 'w: 1',
};
const TEXTFSM = 'Value List,Required A (\\w+)\n\nStart\n  ^${A} -> Continue.Record\n  ^x -> End\n';
const PIECES = [
  ...'{}[]()%#-+*|.,:=\'"\\ \n\t&!<>?~0',
  '{{',
  '}}',
  '{%',
  '%}',
  '- ',
  ': ',
  'null',
  '[]',
  '{}',
  'true',
  '1.5',
  'omit',
  'loop',
  'constructor',
  '\r\n',
  '😀',
  '\ud800',
  '\ufeff',
];

const piece = fc.constantFrom(...PIECES);
const noise = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(piece).map((pieces) => pieces.join('')),
);

/** One of the texts, with a few of its words or marks replaced. */
function mutated(texts) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.oneof(piece, fc.constant(''), fc.constantFrom(...texts.join(' ').match(/\w+/g))),
  );
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => {
      const parts = text.match(/\w+|[^]/g);
      for (const [at, count, added] of edits) parts.splice(at % parts.length, count, added);
      return parts.join('');
    });
}

async function assertResult(input) {
  const result = await engine.run(input);
  if (result.ok) {
    assert.deepEqual([typeof result.text, typeof result.repr], ['string', 'string']);
    return void structuredClone(result);
  }
  const { kind, message, source, line, column, cause } = result.error;
  assert.ifError(cause);
  assert.ok(KINDS.includes(kind) && message);
  const text = { ...input.files, template: input.template, vars: input.vars ?? '' }[source];
  const lines = text.split(/\r\n?|\n/);
  assert.ok(
    line >= 1 && line <= lines.length && column >= 1 && column <= text.length + 1,
    JSON.stringify(result.error),
  );
}

function holds(inputs, numRuns) {
  return fc.assert(fc.asyncProperty(inputs, assertResult), { seed: 9, numRuns });
}

describe('any text gives a result', () => {
  const given = { vars: fc.constant(VARS), files: fc.constant(FILES), steps: fc.boolean() };
  const mode = fc.constantFrom(...MODES);
  const asValue = (template, texts) => texts.map((text) => ({ template, files: { text }, vars: VARS }));

  it('noise', () => holds(fc.record({ template: noise, mode, ...given }), 500));
  it('templates', () => holds(fc.record({ template: mutated(TEMPLATES), mode, ...given }), 1000));
  it('tasks', () =>
    holds(fc.record({ template: mutated(TASKS), mode: fc.constant('tasks'), ...given }), 500));
  it('variables', () =>
    holds(fc.record({ template: fc.constant('[d, l, s, e]'), vars: fc.oneof(noise, mutated([VARS])) }), 500));
  it('JMESPath', () =>
    holds(
      asValue(
        "d | community.general.json_query(lookup('file', 'text'))",
        mutated(['sort_by(*[?a > `1`] | [::2], &b)[].{k: "a" || !@}']),
      ),
      300,
    ));
  it('TextFSM', () =>
    holds(asValue("'a b' | ansible.netcommon.parse_cli_textfsm('text')", mutated([TEXTFSM])), 300));
});

describe('any arguments give a result', () => {
  const SCALARS = [
    'none',
    'true',
    '0',
    '-1',
    '3',
    '10 ** 30',
    '1.5',
    "('nan' | float)",
    "''",
    "'a'",
    "'1'",
    "'😀.%{['",
    "'10.0.0.1/24'",
    "'__proto__'",
    'missing',
    'omit',
    'range(2)',
    "'é'.encode()",
    "('<' | safe)",
    'now()',
    'dict',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...SCALARS), weight: 2 },
      { arbitrary: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`), weight: 1 },
      {
        arbitrary: fc
          .tuple(fc.constantFrom(...SCALARS), tie('value'))
          .map(([key, item]) => `{${key}: ${item} }`),
        weight: 1,
      },
    ),
  }));

  for (const { kind, collection, name, signature } of catalogue) {
    const names = [...(signature.match(/\w+(?==)/g) ?? []), 'constructor'];
    const keywords = fc.array(
      fc.tuple(fc.constantFrom(...names), value).map((pair) => pair.join('=')),
      { maxLength: 1 },
    );
    const call = ([subject, others, named]) => {
      const args = [...others, ...named];
      if (kind === 'function') return `${name}(${args})`;
      if (kind === 'lookup') return `query(${[`'${collection}.${name}'`, subject, ...args]})`;
      return `(${subject}) ${kind === 'filter' ? '|' : 'is'} ${collection}.${name}(${args})`;
    };
    const inputs = fc
      .tuple(value, fc.array(value, { maxLength: 2 }), keywords)
      .map((parts) => ({ template: call(parts), mode: 'expression' }));
    it(`${kind} ${name}`, () => holds(inputs, 20));
  }
});
