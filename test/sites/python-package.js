// What the Python package writes, and refuses. This is part of recipes.test.js, so that the wheel is installed once.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { emptyFolder, run } from '../support/install.js';
import { build, mkdocs, python, sphinx } from './generators.js';

const fence = (code, language = 'jinja') => `# Ports\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;
const directive = (code) =>
  `:orphan:\n\nPorts\n=====\n\n.. code-block:: jinja\n\n   ${code.replaceAll('\n', '\n   ')}\n`;
const FENCE = fence('{{ 1 }}');
const outputs = (html) => Array.from(html.matchAll(/jl-output">([^<]*)/g), ([, text]) => text);

async function built(command, files, { folder = emptyFolder('.cache/sites/settings'), env } = {}) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
  const { stdout, stderr } = await build(command, folder, 'https://example.com/', env);
  return {
    log: stdout + stderr,
    rebuild: (changed) => built(command, changed, { folder, env }),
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

  for (const builder of ['json', 'pickle'])
    it(`lets Sphinx's ${builder} builder work with fixtures`, async () => {
      const { has } = await withSphinx('jinja_live_fixtures = "conf.py"', '-b', builder);
      assert.ok(has(`index.f${builder}`));
    });

  it("gives MkDocs's 404 page the script, by its path from the server's root", async () => {
    const { read } = await withMkDocs('site_url: https://example.com/docs\nplugins: [jinja-live]');
    assert.equal(scriptIn(read('404.html')).src, '/docs/jinja-live/jinja-live.js?v=');
  });

  it('leads from a deep page to its files, passes URLs on, and escapes what it writes', async () => {
    const settings = `plugins:
      - jinja-live:
          selector: div[class="a"]
          dialect_switch: false
          results: false
          python: true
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
      'data-python': 'true',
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

const WRITERS = {
  Sphinx: {
    command: sphinx(),
    page: (name, code) => ({ [`${name}.rst`]: directive(code) }),
    config: (name = 'results', value = true) => ({
      'conf.py': `extensions = ["jinja_live"]\njinja_live_fixtures = "f.yml"\njinja_live_${name} = ${value ? 'True' : 'False'}`,
    }),
  },
  MkDocs: {
    command: mkdocs(),
    page: (name, code) => ({ [`docs/${name}.md`]: fence(code) }),
    config: (name = 'results', value = true) => ({
      'mkdocs.yml': `site_name: Ports\nuse_directory_urls: false\nplugins: [jinja-live: {fixtures: f.yml, ${name}: ${value}}]`,
    }),
  },
};

for (const [name, { command, page, config }] of Object.entries(WRITERS))
  describe(`the results that ${name} writes`, () => {
    const FILES = {
      'f.yml': 'vars: {port: 80}',
      ...page('index', '{{ port + 1 }}'),
      ...page('other', '{{ 2 }}'),
    };

    it('are made again only where a page or the fixtures have changed', async () => {
      const first = await built(command, { ...FILES, ...config() });
      assert.deepEqual(outputs(first.read('index.html')), ['81']);
      assert.equal(first.has('jinja-live') && first.has('_static/jinja-live'), false);
      const second = await first.rebuild(page('other', '{{ 3 }}'));
      assert.match(second.log, /results written for 1 example\. Up to date already: 1/);
      assert.deepEqual(outputs(second.read('index.html') + second.read('other.html')), ['81', '3']);
      const third = await second.rebuild({ 'f.yml': 'vars: {port: 90}' });
      assert.deepEqual(outputs(third.read('index.html')), ['91']);
    });

    it('are left out with a setting', async () => {
      const { read } = await built(command, { ...FILES, ...config('results', false) });
      assert.deepEqual(outputs(read('index.html')), []);
    });

    it('are left out without Node, which is said once and fails no strict build', async () => {
      const { read, log } = await built(
        command,
        { ...FILES, ...config() },
        { env: { PATH: dirname(python) } },
      );
      assert.deepEqual([outputs(read('index.html')), log.match(/there is no Node/g).length], [[], 1]);
      assert.ok(scriptIn(read('index.html')));
    });

    it('fail the build on request, if a stated one is wrong', () =>
      assert.rejects(built(command, { ...FILES, ...page('other', '{{ 2 }}\n# => 3'), ...config('check') }), {
        stderr: /other\.html:\d+: the result stated at .* is wrong/,
      }));
  });

it('writes nothing under other languages in Material, where no plugin keeps their labels', async () => {
  const fences = [
    fence('greeting: "{{ 1 + 1 }}"', 'python'),
    fence('deploy {{ 1 + 2 }}', 'bash'),
    fence('Render {{ 1 + 3 }}', 'go'),
    fence('port: "{{ 1 + 4 }}"', 'yaml'),
  ];
  const { read } = await withMkDocs('theme: material\nmarkdown_extensions: [pymdownx.superfences]', {
    'docs/index.md': fences.join('\n'),
  });
  await run(process.execPath, ['dist/cli.js', 'site', '.cache/sites/settings/out']);
  assert.deepEqual(outputs(read('index.html')), ['5']);
});
