import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { Dict } from '../../../src/engine/python/types/dict.js';
import { repr } from '../../../src/engine/python/ops/repr.js';
import { Tuple } from '../../../src/engine/python/types/tuple.js';
import { cases, engine } from '../../support/cases.js';

cases('repr', {}, [
  [
    "[\"it's\", 'a\"b', 'a\"\\'', '\\\\\\n\\x00\\x7f', 'é\\xa0\\u200b😀']",
    "[\"it's\", 'a\"b', 'a\"\\'', '\\\\\\n\\x00\\x7f', 'é\\xa0\\u200b😀']",
  ],
  [
    '[1.0, -0.0, 1e15, 1e16, 0.0001, 0.00001, 1.5e300, 5e-324]',
    '[1.0, -0.0, 1000000000000000.0, 1e+16, 0.0001, 1e-05, 1.5e+300, 5e-324]',
  ],
  [
    "[(), (1,), (1, none), {(1,): true}, range(2), \"'\\xff\".encode('latin1')] ~ ''",
    "'[(), (1,), (1, None), {(1,): True}, range(0, 2), b\"\\'\\\\xff\"]'",
  ],
  ["10 ** 4300 ~ ''", { code: 'arithmetic-error' }],
]);

cases('the repr of a result that is a text', {}, [
  ["'plain'", "'plain'"],
  ['"it\'s"', '"it\'s"'],
  ["'tab\\t'", "'tab\\t'"],
  ["'c:\\\\'", "'c:\\\\'"],
  ["'é\\xa0'", "'é\\xa0'"],
  ["'ab' * 20", `'${'ab'.repeat(20)}'`],
]);

const scalar = fc.oneof(
  fc.constantFrom(null, true, false),
  fc.bigInt(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...`'"\\\n{}%`) }),
);
const { literal } = fc.letrec((tie) => ({
  literal: fc.oneof(
    { maxDepth: 3 },
    scalar,
    tie('items'),
    tie('items').map((items) => new Tuple(items)),
    fc.array(fc.tuple(scalar, tie('literal')), { maxLength: 3 }).map((entries) => new Dict(entries)),
  ),
  items: fc.array(tie('literal'), { maxLength: 3 }),
}));

it("a literal's repr evaluates to the same value", async () => {
  const readsBack = fc.asyncProperty(literal, async (value) => {
    // Inside a list and joined to text, so that tuples stay tuples and strings keep their quotes.
    const result = await engine.run({ mode: 'expression', template: `[${repr(value)}] ~ ''` });
    assert.equal(result.text, repr([value]));
  });
  await fc.assert(readsBack, { seed: 1, numRuns: 300 });
});

it('a scalar keeps its value through repr', async () => {
  const readsBack = fc.asyncProperty(scalar, async (value) => {
    const result = await engine.run({ mode: 'expression', template: repr(value) });
    assert.equal(typeof value === 'bigint' ? BigInt(result.value) : result.value, value);
  });
  await fc.assert(readsBack, { seed: 1, numRuns: 300 });
});
