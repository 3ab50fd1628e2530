import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { cases } from '../../support/cases.js';

const engine = createEngine({ javascript: true });
const NAME = 'filter_plugins/mine.js';
const files = {
  [NAME]: `export default {
  filters: {
    shout: { summary: 'Adds a bang.', params: ['text'], run: (text) => text + '!' },
    upper: () => 'mine',
    third: (list) =>
      list[2].name,
  },
  tests: { loud: (text) => text.endsWith('!') },
};`,
};

cases('a JavaScript file', { engine, files }, [
  ["['a' | shout, 'a' | shout is loud, 'a' | upper]", "['a!', True, 'mine']"],
  ['[] | third', { code: 'plugin-failed', message: /^third: .*TypeError/, source: NAME, line: 6 }],
  ["'a' | shuot", { code: 'unknown-filter', hint: /shout/ }],
]);

for (const [fault, text, place] of [
  ['a syntax error', 'export default {\n  filters: { f: (a) => a +* 1 } };', { line: 2, column: 27 }],
  ['a throw as it loads', '// f\n\nnull.f;', { line: 3 }],
  ['no default export', 'export const f = 1;', { message: /default export/ }],
  ['the wrong shape', 'export default { filters: { f: 1 } };', { message: /filters\.f must be/ }],
]) {
  cases(`a JavaScript file with ${fault}`, { engine, files: { [NAME]: text } }, [
    ['1 | f', { code: 'plugin-not-loaded', source: NAME, ...place }],
    ['[1] | first', '1'],
  ]);
}

describe('JavaScript files', () => {
  it('run as they are edited', async () => {
    const run = (n) =>
      engine.run({ template: '0 | f', files: { [NAME]: `export default { filters: { f: () => ${n} } }` } });
    assert.deepEqual(
      (await Promise.all([1, 2, 1].map(run))).map(({ value }) => value),
      [1, 2, 1],
    );
  });

  it('do not run unless the engine allows it', async () => {
    const given = { [NAME]: 'globalThis.hasRun = true; export default { filters: { f: String } };' };
    const strict = createEngine({ python: true });
    assert.equal((await strict.run({ template: '1 | f', files: given })).error.code, 'plugin-turned-off');
    assert.match((await strict.run({ template: '1', files: given })).warnings[0].message, /was not run/);
    assert.deepEqual(await strict.describePlugins({ files: given }), []);
    assert.equal(globalThis.hasRun, undefined);
  });

  it('can be compiled and described', async () => {
    assert.equal((await engine.compile('a | shout', { files })).render({ a: 'b' }).text, 'b!');
    assert.equal((await engine.describePlugins({ files }))[0].summary, 'Adds a bang.');
  });
});
