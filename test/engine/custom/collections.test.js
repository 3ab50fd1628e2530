import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases } from '../../support/cases.js';
import { COLLECTION_FILES, collectionArchive } from '../../support/collection.js';
import { filters } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'jinja live '));
after(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const using = (...collections) => createEngine({ python: { collections }, limits: { time: 120_000 } });
/** An engine whose Python cannot start, for what must not need it. */
const withoutPython = (...collections) =>
  createEngine({ python: { collections, url: pathToFileURL(folder).href } });
const filterFile = (entries, head) => Object.values(filters(entries, head))[0];
const manifest = (namespace, name) => JSON.stringify({ collection_info: { namespace, name } });

const archive = write('acme-tools-1.0.0.tar.gz', collectionArchive());
const LONG = 'a'.repeat(120);
const other = write(
  'other.tar.gz',
  collectionArchive({
    'MANIFEST.json': manifest('acme', 'extra'),
    'plugins/filter/deep/x.py': filterFile(
      "'first_word': lambda text: words(text)[0]",
      'from ansible_collections.acme.tools.plugins.module_utils.words import words',
    ),
    'plugins/filter/broken.py': filterFile("'broken': str", '\nif x\n'),
    'plugins/filter/needy.py': filterFile(
      "'needy': helper",
      'from ansible_collections.acme.absent.plugins.module_utils.x import helper',
    ),
    'plugins/filter/a.py': filterFile("'twice': lambda _: 'a'"),
    'plugins/filter/b.py': filterFile("'twice': lambda _: 'b', 'acme.extra.in_full': str"),
    'plugins/filter/state.py': filterFile("'next': lambda _: next(numbers)", 'numbers = iter(range(9))'),
    'real.py': filterFile("'linked': str"),
    'plugins/filter/link.py': { type: '2', link: '../../real.py' },
    PaxHeader: { type: 'x', text: `148 path=plugins/filter/${LONG}.py\n` },
    'cut-short': filterFile("'long': str"),
    'plugins/lookup/bad.py': 'raise ValueError(1)',
  }),
);

const USES = [
  ["'Hello, World' | acme.tools.slug('_')", "'hello_world'"],
  ["['a b'] | map('acme.tools.word_count')", '[2]'],
  ["[22 is acme.tools.known_port, [1, 443] | select('acme.tools.known_port')]", '[True, [443]]'],
  ["query('acme.tools.port', 'ssh', offset='2000')", '[2022]'],
];

cases('a collection from an archive', { engine: using(archive, other) }, [
  ...USES,
  ["'a' | acme.tools.encode", "'YQ=='"],
  ["'a' | acme.tools.shout", { code: 'plugin-removed', hint: /Use upper/ }],
  ["'a' | acme.tools.circle", { code: 'invalid-collection' }],
  ["'a' | acme.tools.slugg", { code: 'unknown-filter', hint: /acme\.tools\.slug/ }],
  ["'a' | slug", { code: 'unknown-filter', hint: /full name: acme\.tools\.slug/ }],
  [
    '1 | acme.tools.slug',
    {
      code: 'plugin-failed',
      message: /takes text \(acme\/tools\/plugins\/filter\/slug\.py, line 15\)/,
      column: 5,
    },
  ],
  ["'A b' | acme.extra.deep.first_word", "'a'"],
  ["'A b' | acme.extra.first_word", { kind: 'syntax' }],
  [
    '[1 | acme.extra.twice, 1 | acme.extra.in_full, 2 | acme.extra.linked, 3 | acme.extra.long]',
    "['b', '1', '2', '3']",
  ],
  [
    '1 | acme.extra.broken',
    {
      code: 'plugin-not-loaded',
      kind: 'syntax',
      message: /^acme\/extra\/plugins\/filter\/broken\.py did not load.*line 2/,
    },
  ],
  ["lookup('acme.extra.bad', errors='ignore')", { code: 'plugin-not-loaded', kind: 'runtime' }],
  ['1 | acme.extra.needy', { kind: 'unsupported', hint: /Add acme\.absent to python\.collections/ }],
]);

const { 'MANIFEST.json': built, ...sources } = COLLECTION_FILES;
for (const [name, text] of Object.entries({ ...sources, 'galaxy.yml': 'namespace: acme\nname: "tools"\n' }))
  write(`checkout/${name}`, text);
symlinkSync('..', join(folder, 'checkout/plugins/up'));
cases("a collection's folder", { engine: using(pathToFileURL(join(folder, 'checkout')).href) }, USES);

const beside = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`collections/ansible_collections/acme/tools/${name}`, text]),
  );
cases('a collection among the files', { engine: using(), files: beside(sources) }, [
  ...USES,
  [
    '1 | acme.tools.slug',
    { source: 'collections/ansible_collections/acme/tools/plugins/filter/slug.py', line: 15 },
  ],
]);
cases('a collection among the files, with Python off', { files: beside(sources) }, [
  ["'a' | acme.tools.slug", { code: 'plugin-turned-off' }],
]);
cases('a collection that was not supplied', {}, [
  [
    "'a' | community.dns.quote_txt",
    { code: 'plugin-not-built-in', hint: /community\.dns.*python-collections.*--collection/ },
  ],
]);

describe('collections', () => {
  it('warn of a deprecated name', async () => {
    const { text, warnings } = await using(archive).run({ template: "'A b' | acme.tools.slugify" });
    assert.equal(text, 'a-b');
    assert.deepEqual(warnings, [
      { message: 'The filter acme.tools.slugify is deprecated.', hint: 'Use acme.tools.slug.' },
    ]);
  });

  it('among the files win, and are run as they are edited', async () => {
    const engine = using(archive);
    const run = async (files) => (await engine.run({ template: "'A b' | acme.tools.slug", files })).text;
    const edited = (word) =>
      beside({ ...sources, 'plugins/module_utils/words.py': `words = lambda _: ['${word}']` });
    assert.deepEqual(
      [await run(), await run(edited('x')), await run(edited('y')), await run()],
      ['a-b', 'x', 'y', 'a-b'],
    );
  });

  it('run their plugin files afresh in each evaluation', async () => {
    const engine = using(other);
    const run = async () => (await engine.run({ template: "[0, 0] | map('acme.extra.next')" })).repr;
    assert.deepEqual([await run(), await run()], ['[0, 1]', '[0, 1]']);
  });

  it('take the place of one that is built in', async () => {
    const files = {
      'MANIFEST.json': manifest('ansible', 'utils'),
      'plugins/filter/x.py': filterFile("'ipaddr': lambda _: 'own'"),
    };
    const engine = using(write('utils.tgz', collectionArchive(files)));
    assert.equal((await engine.run({ template: '1 | ansible.utils.ipaddr' })).text, 'own');
    assertError(await engine.run({ template: '1 | ansible.utils.ipv4' }), { code: 'unknown-filter' });
  });

  it('can be imported by a loose plugin, and compiled', async () => {
    const files = filters(
      "'f': words",
      'from ansible_collections.acme.tools.plugins.module_utils.words import words',
    );
    const compiled = await using(archive).compile('text | acme.tools.slug | f', { files });
    assert.equal(compiled.render({ text: 'A b' }).repr, "['a', 'b']");
  });

  it('are not read for a template that does not name them', async () => {
    const engine = withoutPython(join(folder, 'acme-gone-1.0.0.tar.gz'));
    assert.equal((await engine.run({ template: "'::1' | ansible.utils.ipv6 | upper" })).text, '::1');
    assertError(await engine.run({ template: '1 | acme.gone.f' }), {
      code: 'load-failed',
      message: /acme-gone/,
    });
  });

  it('must be a list', () => {
    assert.throws(() => createEngine({ python: { collections: 'a.tar.gz' } }), TypeError);
  });
});

describe('an archive is refused', () => {
  const whole = collectionArchive();
  const withFiles = (files) => collectionArchive({ 'MANIFEST.json': built, ...files });
  for (const [when, bytes, message] of [
    ['if it is a web page', '<!doctype html>', /not a \.tar\.gz/],
    ['if it is empty', '', /not a \.tar\.gz/],
    ['if it is cut short', whole.subarray(0, whole.length / 2), /damaged/],
    ['if its tar is cut short', gunzipSync(whole).subarray(0, 1700), /damaged/],
    ['if a header is damaged', gunzipSync(whole).fill('x', 1024, 1030), /damaged/],
    ['for a path with ..', withFiles({ 'plugins/../../x.py': '' }), /x\.py leads outside/],
    ['for an absolute path', withFiles({ '/x.py': '' }), /leads outside/],
    [
      'for a link that leaves',
      withFiles({ 'plugins/x': { type: '2', link: '../../x' } }),
      /link plugins\/x leads outside/,
    ],
    ['for a device', withFiles({ x: { type: '3' } }), /not a file/],
    ['for a file that is a folder too', withFiles({ x: '', 'x/y': '' }), /both/],
    ['for a size that it states', withFiles({ x: { size: 2e9 } }), /100 MB/],
    ['for the size that it unpacks to', withFiles({ x: Buffer.alloc(101e6) }), /100 MB/],
    ['without a name', collectionArchive({ 'README.md': '' }), /MANIFEST\.json/],
    ['with a name that is a path', collectionArchive({ 'MANIFEST.json': manifest('..', 'x') }), /namespace/],
    ['with a manifest that is not JSON', collectionArchive({ 'MANIFEST.json': '{' }), /not JSON/],
    [
      'with redirects that do not parse',
      withFiles({ 'meta/runtime.yml': 'a: 1\nb: [' }),
      /runtime\.yml.*line 2/,
    ],
  ]) {
    it(when, async () => {
      const result = await withoutPython(write('bad.tar.gz', bytes)).run({ template: '1 | acme.tools.slug' });
      assertError(result, { code: 'invalid-collection', message });
    });
  }
});

describe('describePlugins', () => {
  const plain = (plugins) => JSON.parse(JSON.stringify(plugins));

  it("reads a collection's documentation without Python", async () => {
    const collection = 'acme.tools';
    assert.deepEqual(plain(await withoutPython(archive).describePlugins()), [
      {
        kind: 'filter',
        name: 'slug',
        collection,
        summary: 'Makes text fit for a URL',
        params: ['value', 'separator', 'limit'],
        options: [
          {
            name: 'separator',
            summary: 'Goes between the words.',
            type: 'str',
            default: "'-'",
            required: false,
          },
          { name: 'limit', summary: 'The most words to keep.', type: 'int', required: false },
        ],
      },
      {
        kind: 'filter',
        name: 'word_count',
        collection,
        summary: 'Counts words',
        params: ['value'],
        options: [],
      },
      {
        kind: 'lookup',
        name: 'port',
        collection,
        summary: 'The port of a service',
        params: ['*terms', 'offset'],
        options: [
          { name: 'offset', summary: 'Is added to each port.', type: 'int', default: '0', required: false },
        ],
      },
      { kind: 'test', name: 'known_port', collection },
    ]);
  });

  it('reads loose files, even one whose documentation is broken', async () => {
    const files = {
      ...filters("'a': str, 'b': str", 'DOCUMENTATION = """\nname: b\nshort_description: Bee\n"""'),
      'filter_plugins/a.yml': 'DOCUMENTATION: {short_description: Ay}',
      'lookup_plugins/c.py': 'DOCUMENTATION = """\nname: [\n"""',
    };
    const plugins = await createEngine().describePlugins({ files });
    assert.deepEqual(
      plugins.map(({ name, summary }) => [name, summary]),
      [
        ['a', 'Ay'],
        ['b', 'Bee'],
        ['c', undefined],
      ],
    );
  });

  it('rejects if a collection does not load', async () => {
    await assert.rejects(withoutPython(join(folder, 'none')).describePlugins(), { code: 'load-failed' });
  });
});
