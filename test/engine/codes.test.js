import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { CODES, RUNTIME_CODES } from '../../src/engine/core/error-codes.js';
import { assertError, cases, engine } from '../support/cases.js';

cases('an error names the variable that is missing', { vars: 'url: "{{ scheme }}://x"\nuser: {}' }, [
  ['port', { code: 'undefined-variable', variable: 'port' }],
  ['port.number | upper', { code: 'undefined-variable', variable: 'port' }],
  ['url', { code: 'undefined-variable', variable: 'scheme', source: 'vars' }],
  ["lookup('vars', 'port')", { code: 'undefined-variable', variable: 'port' }],
  ['user.name', { code: 'undefined-attribute', variable: undefined }],
]);

cases('a code stays the same wherever the error is found', {}, [
  ['1 | nope', { code: 'unknown-filter', kind: 'syntax' }],
  ['(1 | nope) if true else 2', { code: 'unknown-filter', kind: 'runtime' }],
  ["[1] | map('nope')", { code: 'unknown-filter', kind: 'runtime' }],
  ["[1] | select('nope')", { code: 'unknown-test', kind: 'runtime' }],
  ["lookup('nope')", { code: 'unknown-lookup' }],
]);

it('reports a crash as internal, and lets nothing catch it', async () => {
  const crashing = new Map([['a', 1]]);
  crashing[Symbol.iterator] = () => null;
  const template = "[lookup('vars', 'broken', errors='ignore')] | length";
  assertError(await engine.run({ template, vars: { broken: crashing } }), { code: 'internal' });
});

it('has every code in the manual', () => {
  const manual = readFileSync(new URL('../../docs/engine.md', import.meta.url), 'utf8');
  assert.deepEqual(
    [RUNTIME_CODES, ...Object.values(CODES)].flat().filter((code) => !manual.includes(`\`${code}\``)),
    [],
  );
});
