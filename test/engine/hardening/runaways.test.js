import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { assertError } from '../../support/cases.js';

const small = createEngine({
  limits: {
    time: 120_000,
    steps: 200_000,
    memory: 5_000_000,
    string: 100_000,
    output: 100_000,
    list: 20_000,
  },
});

/** Keeps ever more values, each of which is within the limits. */
const keeping = (expression, setup = '') =>
  `${setup}{% set kept = [] %}{% for i in range(999) %}{% set _ = kept.append(${expression}) %}{% endfor %}`;

/** Makes `ns.a` and `ns.b` out of themselves, forty times or as often as given. */
const growing = (next, expression, times = 40) =>
  `{% set ns = namespace(a='x', b='x') %}{% for i in range(${times}) %}` +
  `{% set ns.a = ${next.replaceAll('@', 'ns.a')} %}{% set ns.b = ${next.replaceAll('@', 'ns.b')} %}` +
  `{% endfor %}{{ ${expression} }}`;

function runaways(title, rows, code = /^limit-/) {
  describe(title, () => {
    for (const row of rows) {
      const input = typeof row === 'string' ? { template: row } : row;
      it(JSON.stringify(input).slice(0, 200), async () => assertError(await small.run(input), { code }));
    }
  });
}

const TEXT = "{% set text = 'ab ' * 9000 %}";

runaways(
  'many values that are each small enough',
  [
    keeping('text ~ i', TEXT),
    keeping('text | upper', TEXT),
    keeping('text.lower()', TEXT),
    keeping('text.encode()', TEXT),
    keeping("'%30000d' % i"),
    keeping('range(9000) | list'),
    keeping('dict.fromkeys(range(9000))'),
    keeping('[] | slice(9000)'),
    keeping('range(90) | product(range(90))'),
    keeping('big + i', '{% set big = 2 ** 200000 %}'),
    keeping('ns.text', `${TEXT}{% set ns = namespace(text=text) %}`).replace(
      '{% endfor',
      "{% set ns.text = ns.text ~ 'a' %}$&",
    ),
  ],
  /^limit-(memory|steps)$/,
);

runaways('data that doubles or deepens', [
  ...[
    'ns.a',
    'ns.a | string',
    'ns.a == ns.b',
    'ns.a < ns.b',
    'ns.a | flatten',
    'ns.a | to_json',
    '[ns.a, ns.b] | unique',
  ].map((expression) => growing('[@, @]', expression)),
  growing('(@, @)', '{ns.a: 1} | length'),
  growing("{'l': @, 'r': @}", 'ns.a'),
  growing('@ ~ @', 'ns.a'),
  growing('[@]', 'ns.a', 1000),
  growing('namespace(inner=@)', "ns.a ~ ''", 1000),
  '{% set ring = [1] | list %}{% set _ = ring.append(ring) %}{{ ring }}',
]);

runaways('results that are too long to show', [
  '[10 ** 4000] * 9000',
  "[('a' * 9000).encode()] * 9000",
  '([10 ** 4000] * 9000) | join',
]);

runaways('more than is given', [
  "'a' * 10 ** 12",
  '9 ** (9 ** 9)',
  "'a'.center(10 ** 12)",
  "'{:>999999999999}'.format(1)",
  "'a' | indent(10 ** 12, true)",
  'range(50) | permutations',
  'range(999) | product(range(999), range(999))',
  "query('community.general.cartesian', [range(900) | list] * 900, range(9) | list)",
  "lookup('password', '/dev/null', chars=['a' * 9000] * 9000)",
  "[1] | community.general.json_query('[@, @][] | ' * 40 ~ '@')",
  "('<a>' ~ '<b/>' * 20000 ~ '</a>') | ansible.utils.from_xml",
  '9'.repeat(400_000),
]);

runaways('long and deep text', [
  '['.repeat(50_000) + ']'.repeat(50_000),
  `${'not '.repeat(50_000)}1`,
  `1${' + 1'.repeat(50_000)}`,
  `a${'.b'.repeat(50_000)}`,
  `1${' | int'.repeat(50_000)}`,
  `{% if a %}${'{% elif a %}'.repeat(50_000)}{% endif %}`,
  "('[' * 50000) | from_json",
  "('[' * 50000) | from_yaml",
  "1 | community.general.json_query('(' * 50000)",
  { template: 'a', vars: `a: ${'['.repeat(50_000)}` },
]);

runaways('work that does not end', [
  '{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}',
  '{% macro twice(n) %}{% if n %}{{ twice(n - 1) }}{{ twice(n - 1) }}{% endif %}{% endmacro %}{{ twice(60) }}',
  `{% macro m() %}{% for i in range(90) %}${'a{# #}'.repeat(1000)}{% endfor %}{{ m() }}{% endmacro %}{{ m() }}`,
  "('a' * 40 ~ '!') is match('(a+)+$')",
  { template: "{% include 'a' %}", files: { a: "{% include 'a' %}" } },
  { template: "lookup('template', 'a')", files: { a: "{{ lookup('template', 'a') }}" } },
  { template: '- include_tasks: a', files: { a: '- include_tasks: a' } },
  { template: '- import_tasks: a', files: { a: '- import_tasks: a' } },
  '- debug: {msg: a}\n  loop: "{{ range(9999) | list }}"\n  ignore_errors: true',
  `- debug: ${'a=b '.repeat(200_000)}`,
]);

it('shortens a message that quotes a long value', async () => {
  const { error } = await small.run({ template: "{}['a' * 90000]" });
  assert.ok(error.message.length < 3000);
});

it('fits a heap of 512 MB with the default limits, however much time there is', () => {
  const templates = [
    keeping('(text ~ i) | upper', "{% set text = 'ā' * 4000000 %}"),
    keeping('range(900000) | list'),
    `[${'1,'.repeat(2_000_000)}]`,
    ...['range(900000) | list', '[{}] * 200000', "(('ā' * 4000000 ~ item) | upper)[:20]"].map(
      (value) => `- set_fact: {kept: "{{ ${value} }}"}\n  loop: "{{ range(999) | list }}"`,
    ),
  ];
  const script = `
    import { readFileSync } from 'node:fs';
    import { createEngine } from '${new URL('../../../src/engine/index.ts', import.meta.url)}';
    const engine = createEngine({ limits: { time: Infinity } });
    for (const template of JSON.parse(readFileSync(0, 'utf8'))) console.log((await engine.run({ template })).error.kind);`;
  const options = ['--max-old-space-size=512', '--import=tsx', '--input-type=module', '--eval', script];
  const printed = execFileSync(process.execPath, options, {
    input: JSON.stringify(templates),
    encoding: 'utf8',
  });
  assert.equal(printed, 'limit\n'.repeat(templates.length));
});
