import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { engine } from '../../support/cases.js';

const SETTINGS = { seed: 11, numRuns: 200 };
const PIECES = [
  'a',
  'word ',
  '1',
  '0x',
  '.5',
  'no',
  '~',
  'é',
  '🙂',
  '\n',
  '\n  ',
  '\r\n',
  '\t',
  ' ',
  ': ',
  '- ',
  '? ',
];
const MARKS = [
  ...'#,[]{}"\'\\|>!%@=',
  '&x ',
  '*x',
  '<<: ',
  '---',
  '!!set ',
  '!unsafe ',
  '2021-06-07',
  '\u2028',
];

const text = fc.array(fc.constantFrom(...PIECES, ...MARKS), { maxLength: 16 }).map((parts) => parts.join(''));
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.constant(null), fc.boolean(), fc.bigInt(), fc.double({ noNaN: true })),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie('data')), { maxLength: 4 }).map((entries) => new Map(entries)),
  ),
}));

/** The data as a Jinja literal, since strings in variables would be taken for templates. */
function literal(value) {
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value instanceof Map) return `{${Array.from(value, (entry) => entry.map(literal).join(': '))} }`;
  if (typeof value === 'number') return `('${value}' | float)`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value ?? 'none');
}

const evaluate = (template, vars) => engine.run({ mode: 'expression', template, vars });

describe('what is written reads back the same', () => {
  for (const filters of [
    'to_json | from_json',
    'to_nice_json(sort_keys=false, ensure_ascii=false) | from_json',
    'to_yaml(sort_keys=false, width=10) | from_yaml',
    'to_nice_yaml(sort_keys=false) | from_yaml',
    "to_nice_yaml(sort_keys=false, default_style='|') | from_yaml",
    'to_yaml(sort_keys=false, canonical=true) | from_yaml',
  ]) {
    const holds = async (value) => {
      const [before, after] = await Promise.all(
        ['', `| ${filters}`].map((tail) => evaluate(`(${literal(value)}) ${tail}`)),
      );
      assert.ok(after.ok, after.error?.message);
      assert.equal(after.repr, before.repr);
    };
    it(filters, () => fc.assert(fc.asyncProperty(data, holds), SETTINGS));
  }
});

describe('any text gives a result', () => {
  const anyText = fc.oneof(
    text,
    text.map((value) => `a: ${value}`),
    fc.string({ unit: 'binary' }),
  );
  const forAnyText = (holds) => fc.assert(fc.asyncProperty(anyText, holds), { ...SETTINGS, numRuns: 500 });

  it('as variables', () =>
    forAnyText(async (vars) => {
      const { ok, error } = await evaluate('1', vars);
      assert.ok(ok || (error.kind === 'vars' && error.source === 'vars'), error?.message);
    }));

  for (const filter of [
    'from_json',
    'from_yaml_all',
    ...['toml', 'ini', 'csv'].map((name) => `community.general.from_${name}`),
  ]) {
    it(filter, () =>
      forAnyText(async (value) => {
        const { ok, error } = await evaluate(`${literal(value)} | ${filter}`);
        assert.ok(ok || error.kind === 'runtime', error?.message);
      }),
    );
  }
});

describe('engine.format', () => {
  for (const [style, expected] of [
    ['yaml', "b:\n- é\n- '{{ x }}'\na: null\n"],
    ['json', '{\n  "b": [\n    "é",\n    "{{ x }}"\n  ],\n  "a": null\n}'],
  ]) {
    it(`keeps order, letters and braces in ${style}`, async () => {
      const result = await evaluate("{'b': ['é', '{{ x }}'], 'a': none}");
      assert.equal((await engine.format(result, style)).text, expected);
    });
  }
});
