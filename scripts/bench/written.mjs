// Measures in Chromium a page whose results `site` has written: what a reader fetches, and how soon they can edit.
import { gzipSync } from 'node:zlib';
import { launch } from 'puppeteer-core';
import { run } from '../../test/support/cli.js';
import { launchOptions } from '../chromium.mjs';
import { listen } from '../static-server.mjs';

const VISITS = 5;
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };
const BLOCKS = '<pre>ports: {http: 80}</pre><pre>{{ ports | dict2items }}</pre>';
const SCRIPT = '<script type="module" src="jinja-live/jinja-live.js" data-upgrade="pre"></script>';
const pageOf = (head) => `<!doctype html><html><head>${head}</head><body>${BLOCKS}</body></html>`;

const median = (times) => Math.round(times.toSorted((left, right) => left - right)[times.length >> 1]);

/** Runs in the page. Notes when the reader first presses, and when the examples have become editors. */
function noteTimes() {
  addEventListener('pointerdown', ({ timeStamp }) => (globalThis.pressedAt ??= timeStamp), true);
  new MutationObserver(() => {
    if (document.querySelectorAll('[data-live]').length === 2) globalThis.liveAt ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ['data-live'] });
}

export async function measureWritten() {
  const { files } = await run('site out', { 'out/written.html': pageOf('') });
  files['out/plain.html'] = pageOf(SCRIPT);
  let bytes = 0;
  const server = await listen(({ url }, response) => {
    const file = files[`out${url}`];
    if (!file) return response.writeHead(404).end();
    if (url.startsWith('/jinja-live/')) bytes += gzipSync(file).length;
    response.writeHead(200, { 'Content-Type': TYPES[url.split('.').at(-1)] }).end(file);
  });
  const browser = await launch(await launchOptions());
  const found = { written: { times: [] }, plain: { times: [] } };
  try {
    for (let visit = 0; visit < VISITS; visit++) {
      for (const [name, own] of Object.entries(found)) {
        const context = await browser.createBrowserContext();
        const page = await context.newPage();
        await page.evaluateOnNewDocument(noteTimes);
        bytes = 0;
        await page.goto(`${server.origin}/${name}.html`);
        await page.waitForSelector(name === 'written' ? '.jinja-live-saved textarea' : '[data-live]');
        await page.waitForNetworkIdle({ concurrency: 1 });
        own.bytes = bytes;
        if (name === 'written') await page.click('.jinja-live-saved textarea');
        const time = await page.waitForFunction('globalThis.liveAt - (globalThis.pressedAt ?? 0)');
        own.times.push(await time.jsonValue());
        await context.close();
      }
    }
  } finally {
    await browser.close();
    server.close();
  }
  const row = ({ bytes, times }) => ({
    'kB for one who only reads': Number((bytes / 1000).toFixed(1)),
    'ms to an editor': median(times),
  });
  console.log('\nCode blocks with and without written results.');
  console.table({
    'written, from the first click': row(found.written),
    'not written, from the start of loading': row(found.plain),
  });
}
