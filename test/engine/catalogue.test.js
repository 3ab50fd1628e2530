import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { catalogue } from '../../src/engine/catalogue.js';
import { engine } from '../support/cases.js';

describe('examples in the catalogue', () => {
  for (const { kind, collection, name, examples } of catalogue) {
    // Those that need Python run in that bridge's own tests.
    for (const { result: stated, ...input } of examples.filter((example) => !example.python)) {
      it(`${kind} ${collection}.${name}: ${input.template}`, async () => {
        const result = await engine.run({ mode: 'expression', ...input });
        assert.ok(result.ok, JSON.stringify(result.error));
        if (stated !== undefined) assert.equal(result.repr, stated);
      });
    }
  }
});
