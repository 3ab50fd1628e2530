import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { catalogue } from '../../../src/engine/catalogue.js';
import { dialectNamed } from '../../../src/engine/dialects/index.js';
import { whenLoaded } from '../../../src/engine/core/on-demand.js';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, engine } from '../../support/cases.js';

const DIALECTS = ['ansible-2.21', 'ansible-2.18', 'jinja2'];

describe('the option dialect', () => {
  it('lists the dialects for a name that is none', async () => {
    assertError(await engine.run({ template: '1', dialect: 'ansible' }), {
      code: 'unknown-dialect',
      hint: /ansible-2\.21, ansible-2\.18, jinja2/,
    });
    assertError((await engine.compile('1', { dialect: 'constructor' })).render(), {
      code: 'unknown-dialect',
    });
    await assert.rejects(engine.run({ template: '1', dialect: 2.18 }), TypeError);
  });

  it('holds for compiled templates that render in turn', async () => {
    const compiled = await Promise.all(
      DIALECTS.map((dialect) => engine.compile('{{ [n] | first }}', { dialect })),
    );
    assert.deepEqual(
      compiled.map((each) => each.render({ n: 2 })).map(({ mode, repr }) => `${mode} ${repr}`),
      ['expression 2', "value '2'", "template '2'"],
    );
  });

  it("gives each dialect the engine's own plugins", async () => {
    const own = createEngine({ plugins: [{ filters: { twice: (text) => text + text } }] });
    for (const dialect of DIALECTS)
      assert.equal((await own.run({ template: "'a' | twice", dialect })).text, 'aa');
  });

  it('gives hints that hold in the dialect', async () => {
    const hint = async (template, dialect) => (await engine.run({ template, dialect })).error.hint ?? '';
    assert.match(await hint('1 | to_json', 'jinja2'), /comes with Ansible.*tojson/);
    assert.match(await hint('1 | to_yml', 'ansible-2.18'), /to_yaml/);
    assert.doesNotMatch(await hint('1 | to_yml', 'jinja2'), /to_yaml/);
    assert.match(await hint('1 | ansible.builtin.int', 'ansible-2.18'), /write int/);
  });

  it('has no tasks in plain Jinja', async () => {
    const input = { template: '- debug:\n    msg: {{ 1 }}', dialect: 'jinja2' };
    assert.equal((await engine.run(input)).text, '- debug:\n    msg: 1');
    assertError(await engine.run({ ...input, mode: 'tasks' }), { code: 'unknown-mode' });
  });

  for (const dialect of DIALECTS) {
    it(`is ${dialect} for just the entries of the catalogue that it has`, async () => {
      const { plugins } = await whenLoaded(() => dialectNamed(dialect));
      for (const { kind, name, collection, dialects } of catalogue) {
        const written = collection === 'ansible.builtin' ? name : `${collection}.${name}`;
        assert.equal(dialects.includes(dialect), plugins.find(kind, written) !== undefined, written);
      }
    });
  }
});
