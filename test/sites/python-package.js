// What the Python package writes, and refuses. This is part of recipes.test.js, so that the wheel is installed once.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { emptyFolder, run } from '../support/install.js';
import { build, mkdocs, python, sphinx } from './generators.js';

const FENCE = '# Ports\n\n```jinja\n{{ 1 }}\n```\n';

async function built(command, files) {
  const folder = emptyFolder('.cache/sites/settings');
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
  await build(command, folder);
  return {
    read: (path) => readFileSync(`${folder}/out/${path}`, 'utf8'),
    has: (path) => existsSync(`${folder}/out/${path}`),
  };
}

const withSphinx = (settings, ...options) =>
  built(sphinx(...options), {
    'conf.py': `extensions = ["jinja_live"]\n${settings}`,
    'index.rst': 'Ports\n=====\n',
  });

const withMkDocs = (settings, files) =>
  built(mkdocs(), { 'mkdocs.yml': `site_name: Ports\n${settings}`, 'docs/index.md': FENCE, ...files });

/** The attributes of our script, of which a page must have one. */
function scriptIn(html) {
  const tags = html.match(/<script[^>]*jinja-live\.js[^>]*>/g);
  assert.equal(tags.length, 1);
  const pairs = [...tags[0].matchAll(/([\w-]+)="(.*?)"/g)];
  return Object.fromEntries(pairs.map(([, name, value]) => [name, value.replace(/\?v=\w+$/, '?v=')]));
}

describe('the Python package', () => {
  it('passes ruff and mypy', () => run('scripts/lint-python.sh', [python]));

  it('needs no setting in Sphinx', async () => {
    const { read } = await withSphinx('');
    const src = '_static/jinja-live/jinja-live.js';
    assert.deepEqual(scriptIn(read('index.html')), {
      src: `${src}?v=`,
      type: 'module',
      'data-upgrade': 'pre',
    });
    assert.equal(read(src), readFileSync('dist/jinja-live.js', 'utf8'));
  });

  it('adds nothing to what is no web site', async () => {
    assert.equal((await withSphinx('', '-b', 'text')).has('_static'), false);
  });

  it('needs no setting in MkDocs, whose own theme and fences serve', async () => {
    const html = (await withMkDocs('plugins: [jinja-live]')).read('index.html');
    assert.deepEqual(scriptIn(html), {
      src: 'jinja-live/jinja-live.js?v=',
      type: 'module',
      'data-upgrade': 'pre',
    });
    assert.match(html, /class="language-jinja/);
  });

  for (const extensions of [
    'pymdownx.superfences',
    'pymdownx.highlight: {linenums: true}, pymdownx.superfences',
  ])
    it(`has blocks name their language with ${extensions}`, async () => {
      const { read } = await withMkDocs(`plugins: [jinja-live]\nmarkdown_extensions: [${extensions}]`);
      assert.match(read('index.html'), /class="language-jinja/);
    });

  it('leads from a deep page to its files, passes URLs on, and escapes what it writes', async () => {
    const settings = `plugins:
      - jinja-live:
          selector: div[class="a"]
          dialect_switch: false
          fixtures: data/our site.yml
          collections: [a.tar.gz, https://example.com/b.tar.gz]`;
    const { read } = await withMkDocs(settings, {
      'data/our site.yml': 'vars: {}',
      'a.tar.gz': 'a',
      'docs/a/b.md': FENCE,
    });
    assert.deepEqual(scriptIn(read('a/b/index.html')), {
      src: '../../jinja-live/jinja-live.js?v=',
      type: 'module',
      'data-upgrade': 'div[class=&quot;a&quot;]',
      'data-dialect-switch': 'off',
      'data-fixtures': '../../jinja-live/fixtures/our%20site.yml',
      'data-python-collections': '../../jinja-live/collections/a.tar.gz https://example.com/b.tar.gz',
    });
    assert.equal(read('jinja-live/fixtures/our site.yml'), 'vars: {}');
  });

  for (const [make, settings, stderr] of [
    [
      withSphinx,
      'jinja_live_dialect = "ansible"',
      /jinja_live_dialect: 'ansible' is not one of ansible-2.21, /,
    ],
    [withSphinx, 'jinja_live_collections = "a.tar.gz"', /jinja_live_collections: it must be a list/],
    [withMkDocs, 'plugins: [jinja-live: {fixtures: gone.yml}]', /fixtures: there is no file .*gone.yml/],
    [withMkDocs, 'plugins: [jinja-live: {pyodide: docs}]', /pyodide: there is no pyodide.mjs in /],
  ])
    it(`refuses ${settings}`, () => assert.rejects(make(settings), { stderr }));
});
