import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usualKind } from '../../src/engine/core/error-codes.js';
import { createEngine } from '../../src/engine/index.js';

// Far above any test's need, so that a busy machine fails none.
export const engine = createEngine({ limits: { time: 120_000 } });

/**
 * Declares a test for each `[template, expected]` row. A string is the result's `repr`, or its `text` in the
 * `template` and `tasks` modes. An object is an error: each field is a value or a pattern, as in `{ code: 'type-error' }`.
 * With a code, the kind must be the usual one unless the row gives another.
 * `options` are the run options; the mode is `expression` unless set. `engine` replaces the usual one.
 */
export function cases(title, options, rows) {
  const { mode = 'expression', engine: used = engine } = options;
  describe(title, () => {
    for (const [template, expected] of rows) {
      it(JSON.stringify(template.slice(0, 120)), async () => {
        const result = await used.run({ ...options, mode, template });
        if (typeof expected !== 'string') return assertError(result, expected);
        assert.ok(result.ok, JSON.stringify(result.error));
        assert.equal(mode === 'template' || mode === 'tasks' ? result.text : result.repr, expected);
      });
    }
  });
}

export function assertError(result, expected) {
  if (result.ok) assert.fail(`expected an error, got ${result.repr.slice(0, 200)}`);
  if (expected.code !== 'internal') assert.notEqual(result.error.kind, 'internal', result.error.cause?.stack);
  const usual = typeof expected.code === 'string' && { kind: usualKind(expected.code) };
  for (const [field, value] of Object.entries({ ...usual, ...expected })) {
    if (value instanceof RegExp) assert.match(result.error[field] ?? '', value);
    else assert.equal(result.error[field], value, JSON.stringify(result.error));
  }
}
