import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, cases, engine } from '../../support/cases.js';

const run = (vars, template = 'a') => engine.run({ mode: 'expression', template, vars });

describe('variables that do not load', () => {
  for (const [vars, line, column, hint] of [
    ['a: {{ x }}', 1, 5, /template in quotes/],
    ['b: 1\na: {{ x }}/bin', 2, 11, /template in quotes/],
    ['a:\n\tb: 1', 2, 1, /tab/],
    ['a:\n\xa0\xa0- 1', 2, 1, /no-break space/],
    ['a: “x: y”', 1, 6, /curly quotes/],
    ['a: note: this', 1, 8, /in quotes/],
    ['a: "C:\\data"', 1, 7, /backslash/],
    ['a:\n    b: 1\n  c: 2', 3, 3, /same column/],
    ['a: 1\nb\nc: 2', 2, 1, /name: value/],
    ['\ufeffa: [1, 2', 1, 4, /in quotes/],
    ['b: &base 1\r\na: *bsae', 2, 4, /base/],
    ['a: 1\n---\nb: 2', 2, 1, /Remove/],
    ['a: !jinja [1, 2] | max', 1, 20, /whole expression/],
  ]) {
    it(JSON.stringify(vars), async () =>
      assertError(await run(vars), { code: 'invalid-vars', source: 'vars', line, column, hint }),
    );
  }
});

describe("an error in a variable's template is placed in the variables", () => {
  for (const vars of [
    'a: x {{ nope }}',
    'a: x\n  y {{ nope }}',
    'a: "\\"\\u00e9\\n {{ nope }}"',
    "a: 'it''s {{ nope }}'",
    'a: |\n  one\n  two {{ nope }}',
    'a: >- # nope\r\n  one\r\n  two {{ nope }}',
    'a: !jinja 1 + nope',
    '{"a": "x {{ nope }}"}',
  ]) {
    const lines = vars.split('\n');
    const place = { source: 'vars', line: lines.length, column: lines.at(-1).indexOf('nope') + 1 };
    it(JSON.stringify(vars), async () =>
      assertError(await run(vars), { code: 'undefined-variable', ...place }),
    );
  }
});

describe('variables that load with a warning', () => {
  for (const [vars, repr, warning] of [
    ['a: 1\na: 2', '2', /'a' is written twice/],
    ['a:\n\xa0\xa0b: 1', 'None', /no-break spaces/],
    ['a: 1\nhostvars:\n  web: {b: "{{ a }}"}', '1', /this host's values/],
    ['a: “x”', "'“x”'", /curly quotes/],
    ['a: !jinja b | default(3)', '3', /"\{\{ b \| default\(3\) \}\}"/],
    [`a: !jinja "'n' ~ 1"`, "'n1'", /no !jinja tag/],
    ['a: !jinja |\n  [4] |\n  first', '4', /no !jinja tag/],
    ['a: [!jinja 1 + 2]', '[3]', /no !jinja tag/],
    ['b: 1\na: !jinja {"k": [b + 1]}', "{'k': [2]}", /no !jinja tag/],
  ]) {
    it(JSON.stringify(vars), async () => {
      const result = await run(vars);
      assert.equal(result.repr, repr);
      assert.match(result.warnings[0].message, warning);
    });
  }

  it('has none for a key that overrides a merged one', async () => {
    assert.deepEqual((await run('a: {<<: {k: 1}, k: 2}')).warnings, []);
  });

  it('names no-break spaces in the error that they cause', async () => {
    assertError(await run('a:\n\xa0\xa0b: 1', 'a.b'), {
      code: 'undefined-attribute',
      hint: /no-break spaces/,
    });
  });
});

describe('limits on variables', () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`);
  for (const [name, vars, message] of [
    ['brackets in YAML', `a: ${'['.repeat(50_000)}`, /depth/],
    ['brackets in JSON', '['.repeat(50_000), /depth/],
    ['dashes', '- '.repeat(50_000), /depth/],
    ['aliases', ['k0: &k0 x', ...doubling].join('\n'), /aliases/],
    ['a number in base 60', `a: 1${':1'.repeat(100_000)}`, /steps/],
  ]) {
    it(name, async () =>
      assertError(await run(vars), {
        kind: 'limit',
        code: /^(limit-depth|limit-aliases|limit-steps)$/,
        message,
      }),
    );
  }
});

cases('limits on formats', {}, [
  ["('[' * 50000) | from_json", { code: 'limit-depth' }],
  ["('[' * 50000) | from_yaml", { code: 'limit-depth' }],
  ["('a = ' ~ '[' * 50000) | community.general.from_toml", { code: 'limit-depth' }],
  ["('a.' * 50000 ~ 'a = 1') | community.general.from_toml", { code: 'limit-depth' }],
  ['[[1]] | to_json(indent=10 ** 9)', { code: 'limit-string' }],
  ["(['x' * 10 ** 6] * 100) | to_json", { code: 'limit-string' }],
  ["(['x' * 10 ** 6] * 100) | to_yaml", { code: 'limit-string' }],
]);

cases('text that is not in its format', {}, [
  [
    "'k: 1\\nj: a: b' | from_yaml",
    { code: 'unreadable-text', source: 'template', message: /line 2, column 5/ },
  ],
  [`"{'k': 1}" | from_json`, { message: /line 1, column 2/, hint: /Python's notation/ }],
  ["'k = 1\\nj = x' | community.general.from_toml", { message: /line 2, column 5/ }],
  ["['x'] | to_json(profile='legacy')", { code: 'unsupported' }],
]);

describe('a slip that YAML trips over later is named where it is', () => {
  for (const [vars, line, column, message] of [
    ['a: "x\nb: "y"\nc: "z"', 1, 4, /never closed/],
    ["a: 'x\nb: 1\nc: '{{ y }}'", 1, 4, /never closed/],
    ['{"a": "x,\n"b": "y"\n}', 1, 7, /never closed/],
    ['// note\na: 1', 1, 1, /comment/],
    ['a: 1\n//note\nb: 2', 2, 1, /comment/],
    ['{"a": 1, // note\n "b": 2}', 1, 10, /comment/],
    ['{"a": "x" // note\n}', 1, 11, /comment/],
    ['a:\xa01', 1, 3, /no-break space/],
    ['a:\xa01\nb: 2', 1, 3, /no-break space/],
    ['b: 2\na:\xa01', 2, 3, /no-break space/],
  ]) {
    it(JSON.stringify(vars), async () =>
      assertError(await run(vars), { code: 'invalid-vars', line, column, message }),
    );
  }
});

describe('a slip that loads gets a warning, and its lookalikes get none', () => {
  for (const [vars, repr, warning] of [
    ['a: 1 // note', "'1 // note'", /comment/],
    ['a:\n  b:\xa01', "'b:\\xa01'", /no-break space/],
    ['{"a":\xa01}', "'\\xa01'", /no-break space/],
    ['a: //srv/share', "'//srv/share'", /^$/],
    ['a: http://x', "'http://x'", /^$/],
    ['a: "1 // 2"', "'1 // 2'", /^$/],
    ['a: x {{ 4 // 2 }}', "'x 2'", /^$/],
    ['a: "x\n  y" # note', "'x y'", /^$/],
  ]) {
    it(JSON.stringify(vars), async () => {
      const result = await run(vars);
      assert.equal(result.repr, repr);
      assert.match(result.warnings[0]?.message ?? '', warning);
    });
  }
});
