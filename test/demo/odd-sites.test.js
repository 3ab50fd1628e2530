// Sites whose policy, highlighter or server stands in the way, as their readers see them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/chromium.mjs';
import { listen, sendFile } from '../../scripts/static-server.mjs';
import { run } from '../support/cli.js';
import { PATIENCE, retype, waitForResult } from '../support/visitor.js';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
const BLOCK = '<pre><code>Hello {{ 1 + 1 }}</code></pre>';
const python = (folder) => `<jinja-live python="/${folder}/" template="1 | same">
  <pre slot="file" data-name="filter_plugins/a.py">class FilterModule:
    def filters(self):
        return {'same': lambda value: value}</pre></jinja-live>`;

const PAGES = {
  'a nonce policy': `<meta http-equiv="Content-Security-Policy" content="default-src 'nonce-a1'">${BLOCK}`,
  'a base that names the page': `<base href="/out/guide/1.html">${BLOCK}`,
  // This is what highlight.js does to a block whose language it guesses.
  "a highlighter's guess": `${BLOCK}<script>document.querySelector('code').className = 'hljs language-bash'</script>`,
};

describe('a site', () => {
  let server, browser;
  before(async () => {
    const pages = Object.values(PAGES).map((html, at) => [`out/guide/${at}.html`, `<!doctype html>${html}`]);
    const elements = ['wasm', 'mjs'].map((type) => [`out/${type}.html`, python(type)]);
    const { files } = await run('site out', Object.fromEntries([...pages, ...elements]));
    server = await listen(({ url }, response) => {
      const [, folder, name] = url.split('/');
      const extension = url.split('.').at(-1);
      if (folder === 'out')
        return response.writeHead(200, { 'Content-Type': TYPES[extension] }).end(files[url.slice(1)]);
      // Each copy of Pyodide is named after the extension that it gives the wrong type.
      if (extension === folder) return response.writeHead(200, { 'Content-Type': 'text/plain' }).end();
      return sendFile(response, 'node_modules/pyodide', `/${name}`);
    });
    browser = await launch(await launchOptions());
  });
  after(async () => {
    await browser.close();
    server.close();
  });

  async function open(path) {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    await page.goto(`${server.origin}/out/${path}`);
    return page;
  }

  for (const [at, name] of Object.keys(PAGES).entries())
    it(`with ${name} goes live`, async () => {
      const page = await open(`guide/${at}.html`);
      await page.waitForSelector('.jinja-live-saved textarea');
      assert.equal(await page.$eval('pre', (pre) => pre.checkVisibility()), false);
      await page.hover('.jinja-live-saved');
      await waitForResult(page, 'Hello 2');
      await retype(await page.$('jinja-live'), 'template', '{{ 6 * 7 }}');
      await waitForResult(page, '42');
    });

  for (const [type, usual] of [
    ['wasm', 'application/wasm'],
    ['mjs', 'text/javascript'],
  ])
    it(`that serves .${type} with the wrong type says so`, async () => {
      const page = await open(`${type}.html`);
      const { error } = await page.$eval('jinja-live', (example) => example.run());
      assert.match(error.message, new RegExp(`type text/plain, and must have the type ${usual}`));
    });
});
