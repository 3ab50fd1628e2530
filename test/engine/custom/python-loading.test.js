import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases } from '../../support/cases.js';
import { filters, lookup } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'jinja live '));
after(() => rmSync(folder, { recursive: true }));

/** A zip archive of uncompressed files. */
function zip(files) {
  const shorts = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
  const longs = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  let body = Buffer.alloc(0);
  let index = Buffer.alloc(0);
  for (const [name, text] of Object.entries(files)) {
    const header = [
      shorts(20, 0, 0, 0, 33),
      longs(crc32(text), text.length, text.length),
      shorts(name.length, 0),
    ];
    const entry = [longs(0x02014b50), shorts(20), ...header, shorts(0, 0, 0), longs(0, body.length)];
    index = Buffer.concat([index, ...entry, Buffer.from(name)]);
    body = Buffer.concat([body, longs(0x04034b50), ...header, Buffer.from(name + text)]);
  }
  const count = Object.keys(files).length;
  return Buffer.concat([
    body,
    index,
    longs(0x06054b50),
    shorts(0, 0, count, count),
    longs(index.length, body.length),
    shorts(0),
  ]);
}

const files = { ...filters("'twice': lambda n: {'first': n * 2}"), ...lookup('return terms') };

cases('with Python turned off', { files }, [
  ['1 | twice', { kind: 'unsupported', hint: /python: true/, source: 'template', column: 5 }],
  ["[1] | map('twice')", { kind: 'unsupported' }],
  ["lookup('mine', errors='ignore')", { kind: 'unsupported' }],
  ["'a' | community.general.jc('kv')", { kind: 'unsupported', hint: /wheel/ }],
  ['[1] | first', '1'],
]);

describe('Pyodide', () => {
  const absent = createEngine({ python: { url: pathToFileURL(folder).href } });
  const computed = {
    'filter_plugins/a.py':
      'class FilterModule:\n  def filters(self, default=1):\n    all = {}\n    return all',
  };

  for (const [template, given, kind] of [
    ['[1] | first', files],
    ["1 | default(2) is odd and lookup('list', 1)", computed],
    ['1 | twcie', files, 'syntax'],
  ]) {
    it(`is not loaded for ${template}`, async () => {
      assert.equal((await absent.run({ template, files: given })).error?.kind, kind);
    });
  }

  it('says so if it does not load', async () => {
    const states = [];
    const onProgress = ({ state, what }) => states.push(what ?? state);
    assertError(await absent.run({ template: '1 | twice', files, onProgress }), {
      kind: 'runtime',
      message: /Pyodide did not load/,
    });
    assert.deepEqual(states.slice(-2), ['Python', 'load-failed']);
  });
});

describe('wheels', () => {
  const wheel = join(folder, 'jc-0.1-py3-none-any.whl');
  const slowToImport = 'import time\ntime.sleep(2.5)\n';
  writeFileSync(
    wheel,
    zip({
      'jc/__init__.py': `${slowToImport}def parse(parser, data, quiet, raw): return [parser, data, quiet, raw]\n`,
      'jc-0.1.dist-info/METADATA': 'Metadata-Version: 2.1\nName: jc\nVersion: 0.1\n',
    }),
  );
  const engine = createEngine({ python: { wheels: [pathToFileURL(wheel).href] } });

  it('serve jc, and take none of the time limit', async () => {
    const result = await engine.run({ template: "'a' | community.general.jc('kv', raw=true)" });
    assert.equal(result.repr, "['kv', 'a', True, True]", JSON.stringify(result.error));
  });

  it('serve plugins', async () => {
    const given = filters("'f': lambda _: jc.__name__", 'import jc');
    assert.equal((await engine.run({ template: '1 | f', files: given })).text, 'jc');
  });

  it('are named if they do not load', async () => {
    const lacking = createEngine({ python: { wheels: [join(folder, 'none-1-py3-none-any.whl')] } });
    assertError(await lacking.run({ template: '1 | twice', files }), {
      kind: 'runtime',
      message: /none-1.*did not load/,
    });
  });
});
