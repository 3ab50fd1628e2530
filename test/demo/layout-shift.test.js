// These need a page of their own: a frame is laid out with its parent, even while its own rendering is blocked.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/chromium.mjs';
import { listen, sendFile } from '../../scripts/static-server.mjs';

const HEAD = '<!doctype html><script type="module" src="/jinja-live.js" blocking="render"></script>';
const BODY = Array.from(
  { length: 200 },
  (_, n) => `<p id="at-${n}">Example ${n}</p><jinja-live><pre slot="vars">n: ${n}</pre>
    <pre slot="template">{{ n | abs }}</pre><pre slot="output">${n}</pre></jinja-live>`,
).join('');

async function scrollThrough(first) {
  const examples = document.querySelectorAll('jinja-live');
  await Promise.all([...examples].map((example) => example.updateComplete));
  const heightBefore = examples[60].offsetHeight;
  for (const at of [first, 60]) {
    examples[at].scrollIntoView();
    await Promise.all([examples[at].run(), examples[at + 1].run()]);
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const observer = new PerformanceObserver(() => undefined);
  observer.observe({ type: 'layout-shift', buffered: true });
  const shift = observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  return { shift, growth: examples[60].offsetHeight - heightBefore, text: examples[60].result.text };
}

describe('a page with 200 examples does not shift as they come alive', () => {
  let browser;
  before(async () => (browser = await launch(await launchOptions())));
  after(() => browser.close());

  for (const [name, body, width, first = 0] of [
    ['wide', BODY, 800],
    ['narrow', BODY, 360],
    ['with no stated output', BODY.replaceAll('slot="output"', ''), 800],
    ['opened at a fragment far down', BODY, 800, 150],
  ]) {
    it(name, async (test) => {
      const site = await listen(({ url }, response) =>
        url === '/'
          ? response.writeHead(200, { 'Content-Type': 'text/html' }).end(HEAD + body)
          : sendFile(response, 'dist', url),
      );
      test.after(site.close);
      const page = await browser.newPage();
      await page.setViewport({ width, height: 700 });
      await page.goto(first ? `${site.origin}/#at-${first}` : site.origin);
      const { shift, ...rest } = await page.evaluate(scrollThrough, first);
      await page.close();
      assert.deepEqual(rest, { growth: 0, text: '60' });
      assert.ok(shift < 0.02, `The shift is ${shift}.`);
    });
  }
});
