import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');

describe('the built element', () => {
  it('can be imported without a DOM, and leaves none behind', async () => {
    const { JinjaLive } = await import('jinja-live');
    assert.equal(typeof JinjaLive, 'function');
    assert.deepEqual([globalThis.document, globalThis.customElements], [undefined, undefined]);
  });

  it('is imported by none of its chunks, so a page may give it any name or query string', () => {
    const importers = readdirSync('dist/chunks').filter((name) =>
      read(`dist/chunks/${name}`).includes('/jinja-live.js'),
    );
    assert.deepEqual(importers, []);
  });

  it('has a manifest, all of which the reference describes', () => {
    const { modules } = JSON.parse(read(JSON.parse(read('package.json')).customElements));
    const element = modules
      .flatMap((module) => module.declarations)
      .find(({ tagName }) => tagName === 'jinja-live');
    const reference = read('docs/element.md');
    for (const kind of ['attributes', 'slots', 'events', 'cssParts', 'cssProperties']) {
      assert.ok(element[kind].length > 0, kind);
      for (const { name } of element[kind]) assert.ok(reference.includes(`\`${name}\``), name);
    }
  });
});
