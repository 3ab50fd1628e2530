// Pages that `site` could get wrong. It gets each right, or says what to do.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { run } from '../support/cli.js';

const SUM = '<pre>{{ 1 + 1 }}</pre>';
const PYODIDE = resolve('node_modules/pyodide');
const own = (attributes) => `<script type="module" src="jinja-live/jinja-live.js" ${attributes}></script>`;
const policy = (text) => `<meta http-equiv="Content-Security-Policy" content="${text}">`;
const outputs = (bytes) =>
  Array.from(String(bytes).matchAll(/jl-output"[^>]*>(.*?)<\/samp>/gs), ([, text]) =>
    text.replace(/<.*?>/g, ''),
  );
const token = (kind, text) => `<span class="${kind}">${text}</span>`;
const pygments = (...tokens) => `<div class="highlight"><pre><code>${tokens.join('')}</code></pre></div>`;

async function site(html, flags = '', more = {}) {
  const done = await run(`site ${flags} out`, { 'out/a.html': html, ...more });
  return { ...done, html: String(done.files['out/a.html']), results: outputs(done.files['out/a.html']) };
}

describe('site', { concurrency: 2 }, () => {
  for (const [name, block, results] of [
    ['Python', pygments(token('n', 'greeting'), ': ', token('s2', '"{{ 1 + 1 }}"')), []],
    ['a shell', pygments('deploy ', token('o', '{{'), ' 1 + 1 ', token('o', '}}')), []],
    ['Go', pygments(token('nx', 'Sprint'), ' ', token('s', '`{{ 1 + 1 }}`')), []],
    ['Jinja', pygments(token('cp', '{{'), ' 1 ', token('o', '+'), ' 1 ', token('cp', '}}')), ['2']],
    ['YAML', pygments(token('nt', 'a'), ': ', token('s', '"{{ 1 + 1 }}"')), ['2']],
    ["highlight.js's bare class", '<pre><code class="bash">deploy {{ 1 + 1 }}</code></pre>', []],
  ])
    it(`knows a block of ${name} that has no label`, async () =>
      assert.deepEqual((await site(block)).results, results));

  for (const [selector, results] of [
    ['article', ['2']],
    ['main > article pre, .none', ['2']],
    ['pre:not(article *)', ['4']],
    ['.language-yaml+jinja', ['4']],
  ])
    it(`writes the blocks of data-upgrade="${selector}"`, async () => {
      const other = '<pre><code class="language-yaml+jinja">{{ 2 + 2 }}</code></pre>';
      const page = `${own(`data-upgrade="${selector}"`)}<main><article>${SUM}</article>${other}</main>`;
      assert.deepEqual((await site(page)).results, results);
    });

  for (const [attributes, remedy] of [
    ['', /no data-upgrade/],
    ['data-upgrade="pre:unheard-of"', /cannot be read/],
    ['data-upgrade data-fixtures="https://example.com/f.yml"', /--fixtures/],
    ['data-upgrade data-plugins="p.js"', /--page-plugins/],
  ])
    it(`says why it writes nothing under <script ${attributes}>, each time`, async () => {
      const first = await site(own(attributes) + SUM);
      assert.deepEqual([first.status, first.results], [0, []]);
      assert.match(first.stderr, remedy);
      assert.match((await site(first.html)).stderr, remedy);
    });

  it("gives its tags the nonces of the page's policy", async () => {
    const { html } = await site(
      policy("script-src 'nonce-a1' 'strict-dynamic'; default-src 'nonce-b2'") + SUM,
    );
    assert.match(html, /<link [^>]*nonce="b2".*<script [^>]*nonce="a1"/);
  });

  for (const text of ["script-src 'sha256-a1'", "default-src 'none'; script-src 'self'"])
    it(`fails, and leaves the page alone, under ${text}`, async () => {
      const { status, stderr, html } = await site(policy(text) + SUM);
      assert.deepEqual([status, html], [2, policy(text) + SUM]);
      assert.match(stderr, /Add a nonce to/);
    });

  for (const [base, more, url] of [
    ['/', '', 'jinja-live'],
    ['https://example.com/docs/', '', 'jinja-live'],
    ['/docs/guide/b.html', '', '../jinja-live'],
    ['https://example.com/guide/', '', '../jinja-live'],
    ['/docs/guide/b/', '', '../../jinja-live'],
    ['/guide/', '<a href="a.html">The site itself is at /guide/.</a>', 'jinja-live'],
  ])
    it(`finds its files from <base href="${base}">`, async () => {
      const { files } = await site('', '', { 'out/guide/b.html': `<base href="${base}">${SUM}${more}` });
      assert.equal(/src="(.*?)\/jinja-live.js"/.exec(files['out/guide/b.html'])[1], url);
    });

  it("writes a page anew when its own script's fixtures change", async () => {
    const page = `${own('data-upgrade data-fixtures="f.yml"')}<pre>{{ a }}</pre>`;
    const first = await site(page, '', { 'out/f.yml': 'vars: {a: 1}' });
    assert.deepEqual((await site(first.html, '', { 'out/f.yml': 'vars: {a: 2}' })).results, ['2']);
  });

  it('replaces what an earlier release wrote', async () => {
    const earlier =
      '<link rel="stylesheet" href="jinja-live/saved.css" data-jinja-live-site="0123456789ab">' +
      '<script type="module" src="jinja-live/jinja-live.js" data-upgrade="pre" data-jinja-live-site></script>' +
      `${SUM}<div class="jinja-live-saved" data-jinja-live-site><div class="jl-frame jl-block jl-first jl-last"></div></div>`;
    assert.equal((await site(earlier)).html, (await site(SUM)).html);
  });

  it('writes between long menus, and keeps them', async () => {
    const menu = `<ul>${'<li><a href="b.html"><code>b</code></a></li>\n'.repeat(30)}</ul>`;
    const { html } = await site(menu + SUM + menu + SUM + menu);
    const plain = (await site(`<ul></ul>${SUM}<ul></ul>${SUM}<ul></ul>`)).html;
    assert.equal(html, plain.replaceAll('<ul></ul>', menu));
    assert.equal((await site(html, '--now 2001-01-01')).html.split(menu).length, 4);
  });

  it('redoes only the pages that have changed since its cache was written', async () => {
    const first = await site(SUM, '--cache c', { 'out/b.html': SUM });
    const second = await site(SUM, '--cache c', { c: first.files.c, 'out/b.html': '<pre>{{ 3 }}</pre>' });
    assert.match(second.stdout, /written for 1 example\. Up to date already: 1/);
    assert.deepEqual([second.html, outputs(second.files['out/b.html'])], [first.html, ['3']]);
    assert.deepEqual((await site(SUM, '--cache c', { c: 'not JSON' })).results, ['2']);
  });

  it('fails with --check for as long as a stated result is wrong', async () => {
    const first = await site('<pre>{{ 1 + 1 }}\n# => 3</pre>', '--check --cache c');
    const second = await run('site --check --cache c out', first.files);
    assert.deepEqual([first.status, second.status], [1, 1]);
    assert.equal((await site('<pre>{{ 1 + 1 }}\n# => 2</pre>', '--check')).status, 0);
  });

  it('keeps --assets within the site', async () => {
    assert.match((await site(SUM, '--assets _static/live')).html, /src="_static\/live\/jinja-live.js"/);
    assert.equal((await site(SUM, '--assets ../live')).status, 2);
  });
});

describe("site, on a page's own Python", { concurrency: 2 }, () => {
  const post = (first = '', body = 'return text + "!"') => `<pre class="language-python">${first}
def upper(text):
    ${body}

class FilterModule:
    def filters(self):
        return {"upper": upper}</pre><pre>{{ 'a' | upper }}</pre>`;

  it("never writes the built-in's answer", async () => {
    const { status, results, stderr } = await site(post());
    assert.deepEqual([status, results], [0, []]);
    assert.match(stderr, /--python/);
  });

  it('writes its results, and copies Pyodide', async () => {
    const { results, html, files } = await site(post(), `--pyodide ${PYODIDE}`);
    assert.deepEqual(results, ['a!']);
    assert.match(html, /data-python="jinja-live\/pyodide\/"/);
    assert.ok(
      files['out/jinja-live/pyodide/pyodide.asm.wasm'] && files['out/jinja-live/pyodide/python_stdlib.zip'],
    );
  });

  for (const [name, page, flags, reason] of [
    [
      'a plugin',
      post('def broken(:').replace('| upper', '| shout').replace('"upper"', '"shout"'),
      '--python',
      /SyntaxError/,
    ],
    ['a plugin with the name of a built-in', post('import unheard_of'), '--python', /unheard_of/],
    ['a library', post('', 'import unheard_of'), '--python', /unheard_of/],
    ['Pyodide', post(), '--pyodide broken', /Pyodide did not load/],
  ])
    it(`fails when ${name} does not load, and does not call the page up to date`, async () => {
      const first = await site(page, flags, { 'broken/pyodide.mjs': '', 'broken/pyodide-lock.json': '{}' });
      assert.deepEqual([first.status, first.results], [2, []]);
      assert.match(first.stderr, reason);
      assert.doesNotMatch(first.html, /<meta name="jinja-live"/);
    });
});
