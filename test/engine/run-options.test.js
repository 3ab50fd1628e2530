import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engine } from '../support/cases.js';

describe('auto takes prose for a template', () => {
  for (const template of [
    'Hello world',
    'Hello, world!',
    'This is a test.',
    "It's a fine day",
    'listen 80;',
    'Grüße aus Köln',
  ]) {
    it(template, async () => {
      const { mode, text } = await engine.run({ template });
      assert.deepEqual([mode, text], ['template', template]);
    });
  }
});

describe('a failure has the mode of the text', () => {
  for (const [template, mode, vars] of [
    ...[
      'ports |',
      '[1, 2',
      'ports i',
      'a if b els',
      'n is divisibleby 3 and',
      "'hello world",
      'ports | map attribute',
      'user.',
      'a, b !',
      'nope',
      '{{ a | }}',
    ].map((text) => [text, 'expression']),
    ['{% if a %}', 'template'],
    ['{{ a }} {{ b | }}', 'template'],
    ['- debug: {msg: "{{ nope }}"}', 'tasks'],
    ['a {{ b }}', 'template', '[1'],
  ]) {
    it(template, async () => {
      const result = await engine.run({ template, vars });
      assert.deepEqual([result.ok, result.mode], [false, mode]);
    });
  }
});

describe('steps', () => {
  const chains = async (input) =>
    (await engine.run({ ...input, steps: true })).pipelines.map(
      ({ source, line, steps }) =>
        `${source}:${line} ${steps.map((step) => `${step.code}=${step.repr ?? 'error'}`).join(' ')}`,
    );

  it("lists the chains in variables after the template's own", async () => {
    assert.deepEqual(await chains({ template: 'b | list', vars: 'a: x\nb: "{{ a | upper }}"' }), [
      "template:1 b='X' list=['X']",
      "vars:2 a='x' upper='X'",
    ]);
  });

  it('lists the filters of blocks', async () => {
    const template = '{% filter upper | trim %} a{% endfilter %}\n{% set b | int %}1{% endset %}';
    assert.deepEqual(await chains({ template }), [
      "template:1 {% filter %}…{% endfilter %}=' a' upper=' A' trim='A'",
      "template:2 {% set %}…{% endset %}='1' int=1",
    ]);
  });

  it('shows the step that failed where a failure is raised at once', async () => {
    assert.deepEqual(await chains({ template: "'a' | from_json | list", dialect: 'ansible-2.18' }), [
      "template:1 'a'='a' from_json=error list=error",
    ]);
  });
});

describe('seed', () => {
  for (const template of [
    '(10 ** 12) | random',
    'range(30) | shuffle',
    "lookup('password', '/dev/null')",
    "'a' | password_hash('md5')",
    "'a' | vault('b')",
    'lipsum(1)',
  ]) {
    it(`repeats ${template}`, async () => {
      const text = async (options) => (await engine.run({ template, ...options })).text;
      const first = await text({ seed: 1 });
      assert.equal(await text({ seed: 1, steps: true }), first);
      assert.notEqual(await text({ seed: 2 }), first);
      assert.notEqual(await text(), await text());
    });
  }

  it("draws anew for each call, and leaves a template's own seed alone", async () => {
    const template = '[(10 ** 12) | random == (10 ** 12) | random, 5 | random(seed=1)]';
    assert.equal((await engine.run({ template, seed: 7 })).repr, '[False, 1]');
  });
});
