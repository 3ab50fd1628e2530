import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, cases, engine } from '../../support/cases.js';

const BOM = '\ufeff';
const TASK = '- debug:\n    msg: hi\n';

describe('the same result', () => {
  for (const [title, pasted, typed] of [
    ['a byte-order mark before an expression', { template: `${BOM}1 + 1` }, { template: '1 + 1' }],
    ['a byte-order mark before {{ }}', { template: `${BOM}{{ [1] }}` }, { template: '{{ [1] }}' }],
    ['a byte-order mark before tasks', { template: BOM + TASK }, { template: TASK }],
    ['a byte-order mark before variables', { template: 'a', vars: `${BOM}a: 1` }, { template: '1' }],
    [
      'CRLF in a template',
      { template: '{% if 1 %}\r\na\r\n{% endif %}\r\n' },
      { template: '{% if 1 %}\na\n{% endif %}\n' },
    ],
    ['CRLF in tasks', { template: TASK.replaceAll('\n', '\r\n') }, { template: TASK }],
    ['CRLF in variables', { template: 'a', vars: 'a: |\r\n  x\r\n' }, { template: "'x\\n'" }],
    ['tabs and no-break spaces in an expression', { template: '1\t+\xa01' }, { template: '2' }],
  ]) {
    it(title, async () => {
      const [result, expected] = [await engine.run(pasted), await engine.run(typed)];
      assert.ok(result.ok, JSON.stringify(result.error));
      assert.equal(result.repr, expected.repr);
    });
  }
});

describe('a byte-order mark that Ansible keeps has a warning', () => {
  for (const input of [
    { template: `${BOM}a{{ 1 }}` },
    { template: "lookup('file', 'f')", files: { f: `${BOM}a1` } },
  ]) {
    it(input.template, async () => {
      const { text, warnings } = await engine.run(input);
      assert.equal(text, `${BOM}a1`);
      assert.match(warnings[0].message, /byte-order mark/);
    });
  }
});

cases('the hint names the cause in an expression', {}, [
  [`${BOM}1`, { code: 'stray-character', hint: /byte-order mark/ }],
  ['1\u200b + 1', { code: 'stray-character', message: /\\u200b/, hint: /invisible character \(U\+200B\)/ }],
  ['a\u200d', { hint: /U\+200D/ }],
  ['“a”', { code: 'stray-character', hint: /curly quote/ }],
  ['2 – 1', { code: 'stray-character', hint: /dash/ }],
  ['2 &gt; 1', { code: 'stray-character', hint: /HTML entity/ }],
  ["'\\ufeff{}' | from_json", { code: 'unreadable-text', hint: /byte-order mark/ }],
]);

cases('the hint names the cause in tasks', { mode: 'auto' }, [
  ['- debug:\n\tmsg: a', { hint: /tab/ }],
  ['- name: a\n\xa0\xa0debug:', { hint: /no-break space/ }],
  ['-\xa0debug:\n    msg: a', { hint: /no-break space/ }],
  ['- debug:\n  \xa0\xa0msg: a', { hint: /no-break space/ }],
  ['- debug:\n    msg: {{ a }}', { hint: /in quotes/ }],
  ['- debug:\n  when: a == “b”', { hint: /curly quote/ }],
]);

describe('the hint names the cause in the variables', () => {
  for (const [vars, hint] of [
    ['a:\n\tb: 1', /tab/],
    ['a:\n\xa0\xa0b: 1', /no-break space/],
    ['a\u200b: {b: 1}', /U\+200B/],
    ['{“a”: {“b”: 1}}', /curly quotes/],
    ['a: {{ b }}', /in quotes/],
  ]) {
    it(JSON.stringify(vars), async () => assertError(await engine.run({ template: 'a.b', vars }), { hint }));
  }
});
