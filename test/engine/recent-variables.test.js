import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../src/engine/index.js';

describe('variables that an earlier run has loaded', () => {
  for (const [vars, change, expected] of [
    ['x: [1]', 'x.append(2)', '[1]'],
    ['x: {a: [1]}', 'x.a.clear()', "{'a': [1]}"],
    ['x: !!set {1}', 'x.add(2)', '[1]'],
  ]) {
    it(`are not changed by its ${change}`, async () => {
      const engine = createEngine();
      assert.equal((await engine.run({ template: change, vars })).ok, true);
      assert.equal((await engine.run({ template: 'x', vars })).repr, expected);
    });
  }

  it('give their own warnings again, and not those of that run', async () => {
    const engine = createEngine();
    const vars = 'x: true\nx: true';
    const first = await engine.run({ template: '{{ x }}', mode: 'condition', vars });
    assert.equal(first.warnings.length, 2);
    assert.deepEqual((await engine.run({ template: 'x', vars })).warnings, first.warnings.slice(0, 1));
  });

  it('evaluate their templates again', async () => {
    const engine = createEngine();
    const vars = `x: "{{ lookup('env', 'USER') }}"`;
    for (const USER of ['ada', 'bob']) {
      assert.equal((await engine.run({ template: 'x', vars, env: { USER } })).text, USER);
    }
  });

  it('are still too long for an engine with a lower limit', async () => {
    const input = { template: 'x', vars: 'x: [1, 2, 3, 4]' };
    assert.equal((await createEngine().run(input)).ok, true);
    assert.equal((await createEngine({ limits: { input: 10 } }).run(input)).error.kind, 'limit');
  });
});
