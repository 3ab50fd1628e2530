import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases } from '../../support/cases.js';
import { distribution, zip } from '../../support/wheel.js';
import { filters, lookup } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'jinja live '));
after(() => rmSync(folder, { recursive: true }));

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

describe('packages that Pyodide distributes', () => {
  const url = pathToFileURL(
    distribution(join(folder, 'pyodide'), {
      colours: { code: 'from shades import RED', depends: ['shades'] },
      shades: { code: "RED = 'f00'" },
      compiled: { code: 'from datetime import datetime_CAPI', tag: 'cp314-cp314-pyemscripten_2026_0_wasm32' },
      absent: {},
    }),
  ).href;
  const engine = createEngine({ python: { url }, limits: { time: 60_000 } });
  const run = (head, code) =>
    engine.run({
      template: '1 | f',
      files: filters(`'f': lambda _: ${code}`, head),
      now: '2001-02-03T00:00:00Z',
    });

  it('load on import, with what they depend on', async () => {
    assert.equal((await run('import colours', 'colours.RED')).text, 'f00');
  });

  it("get the datetime that compiled code needs, and leave other examples' clock pinned", async () => {
    assert.equal((await run('import compiled', 'compiled.__name__')).text, 'compiled');
    assert.equal((await run('import datetime', 'datetime.datetime.now().year')).text, '2001');
  });

  it('are named if they cannot be had', async () => {
    assertError(await run('import absent', '1'), {
      message: /absent/,
      hint: /The package absent did not load/,
      line: 1,
    });
  });
});
