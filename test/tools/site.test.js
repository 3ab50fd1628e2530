import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENCODINGS, run } from '../support/cli.js';

const page = (body) => `<!doctype html>\n<html><head><title>é</title></head>\n<body>${body}</body></html>\n`;
const outputs = (bytes) => Array.from(String(bytes).matchAll(/jl-output">([^<]*)/g), ([, text]) => text);
/** Whether `after` is `before` with only something added. */
function holdsAllOf(after, before) {
  return after.reduce((at, byte) => at + Number(byte === before[at]), 0) === before.length;
}

const SITE = {
  'out/index.html': page('<pre>{{ 1 + 1 }}</pre>'),
  'out/deep/er/chance.html': page('<pre>{{ 1000000 | random }} {{ now() }}</pre>'),
  'out/plain.html': page('<pre>ls</pre>'),
  'out/still.html': page('<pre>{{ 1 / 0 }}</pre>'),
  'out/markup.html': page(`<pre>{{ '&lt;/div>&lt;script>\\u4e2d' }}</pre>`),
  'out/elements.html': page(
    '<jinja-live template="6 * 7"></jinja-live><p><jinja-live template="2"></jinja-live></p><jinja-live template="3"><b slot="output">4</b></jinja-live>',
  ),
  'out/own.html': page(
    '<script src="/jinja-live/jinja-live.js" data-upgrade data-now="2001-01-01T00:00:00Z"></script><pre>{{ now().year }}</pre>',
  ),
  'out/bare.html': '<!doctype html><pre>{{ 5 }}</pre>',
  'out/a/base.html': '<base href="../"><pre>{{ 5 }}</pre>',
  'out/react.html': page(
    '<div id="__docusaurus"><pre>{{ 1 }}</pre><jinja-live template="1"></jinja-live></div>',
  ),
  'out/router.html': page(
    '<script id="__config" type="application/json">{"features": ["navigation.instant"]}</script>',
  ),
  ...Object.fromEntries(
    Object.entries(ENCODINGS).map(([name, encode]) => [
      `out/${name}.html`,
      encode(page('<pre>{{ "é\\nb" }}</pre>')),
    ]),
  ),
};

describe('site', async () => {
  const { status, files } = await run('site out', SITE);
  const text = (name) => String(files[`out/${name}.html`]);

  it('copies the script in, and names it from each page that has an example', () => {
    assert.equal(status, 0);
    assert.ok(files['out/jinja-live/jinja-live.js'] && !files['out/jinja-live/cli.js']);
    assert.match(text('index'), /src="jinja-live\/jinja-live\.js"[^>]*><\/script><meta[^>]*><\/head>/);
    assert.match(text('deep/er/chance'), /src="\.\.\/\.\.\/jinja-live\/jinja-live\.js"/);
    assert.match(text('a/base'), /src="jinja-live\/jinja-live\.js"/);
    assert.match(text('bare'), /^<!doctype html><link/);
    assert.equal(text('plain'), SITE['out/plain.html']);
  });

  it('writes results as text, and none for a block that gives none', () => {
    assert.deepEqual(
      ['index', 'markup', 'still'].map((name) => outputs(text(name))),
      [['2'], ['&lt;/div>&lt;script>&#20013;'], []],
    );
  });

  it('gives an element its output, unless it states one', () => {
    const slots = Array.from(
      text('elements').matchAll(/<(\w+) slot="output"[^>]*>(\d+)/g),
      ([, tag, value]) => `${tag} ${value}`,
    );
    assert.deepEqual(slots, ['pre 42', 'samp 2', 'b 4']);
  });

  it("follows a page's own script", () => {
    assert.deepEqual([text('own').match(/<script/g).length, outputs(text('own'))], [1, ['2001']]);
  });

  it('leaves the body that a framework hydrates, and gives a router the script on every page', () => {
    assert.equal(text('react').split('<body>')[1], SITE['out/react.html'].split('<body>')[1]);
    for (const name of ['react', 'router']) assert.match(text(name), /jinja-live\.js/);
  });

  it('keeps every byte, in any encoding', () => {
    for (const [name, before] of Object.entries(SITE))
      assert.ok(holdsAllOf(files[name], Buffer.from(before)), name);
  });

  it('changes nothing the second time', async () => {
    assert.deepEqual((await run('site out', files)).files, files);
  });

  it('publishes fixtures in UTF-8, however they were saved', async () => {
    const saved = Buffer.from('\ufeffvars: {name: Zoë}', 'utf16le');
    const { files } = await run('site --fixtures f.yml out', {
      'out/a.html': '<pre>{{ name }}</pre>',
      'f.yml': saved,
    });
    assert.equal(String(files['out/jinja-live/fixtures.yml']), 'vars: {name: Zoë}');
  });

  it('replaces what it wrote when the fixtures change', async () => {
    const given = (value) => ({ 'f.yml': `vars: {a: ${value}}` });
    const fresh = { 'out/a.html': page('<pre>{{ a }}</pre>\r\n<pre>{{ a + 1 }}</pre>') };
    const first = await run('site --fixtures f.yml out', { ...fresh, ...given(1) });
    const second = await run('site --fixtures f.yml out', { ...first.files, ...given(5) });
    assert.deepEqual(outputs(second.files['out/a.html']), ['5', '6']);
    assert.deepEqual(second.files, (await run('site --fixtures f.yml out', { ...fresh, ...given(5) })).files);
  });

  for (const call of ['', 'missing', 'docs', 'docs/a.md', '--env A=1 docs'])
    it(`refuses site ${call}`, async () =>
      assert.equal((await run(`site ${call}`, { 'docs/a.md': '' })).status, 2));
});
