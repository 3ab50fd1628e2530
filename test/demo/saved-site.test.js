// What `jinja-live site` makes of a page, as its readers see it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { run } from '../support/cli.js';
import { COLLECTION_FILES } from '../support/collection.js';
import { openSite, retype, waitForResult } from '../support/visitor.js';

const block = (code, caption = '') =>
  `<div class="highlight">${caption}<pre><code>${code}</code></pre></div>`;
const page = (body) => `<!doctype html><html><head><meta charset="utf-8"><style>
  body { font: 17px/1.6 serif; max-width: 46em } pre { padding: 2em } .note > :last-child { margin-bottom: 0 }
  </style></head><body>${body}<p id="end">The end.</p></body></html>`;

/** A page as the first release of `site` wrote it. */
const EARLIER = readFileSync('test/support/written-page-1.html', 'utf8');

const BLOCKS = [
  block(
    "# ports: [443, 80]\n{{ ports | sort }}\n# => [80, 443]\n\n{{ 'a long word ' * 12 }}\n{{ 1 }}\n# => 2\n{{ '' }}",
  ),
  block('users:\n  - ann\n  - bob', '<span class="filename">vars.yml</span>'),
  `<div class="note">${block("{{ users | join(', ') }}")}</div>`,
  block('{{ settings | dict2items }}'),
  block('{{ ansible_facts.os_family }}'),
  `${block('names: "{{ users | map(\'upper\') }}"')}<p>This gives:</p>${block('names:\n  - ANN\n  - BOB')}`,
  block(
    '- set_fact:\n    n: "{{ 6 * 7 }}"\n- debug:\n    msg: "{{ item }}"\n  loop: [1, 2]\n\n# That is all.',
  ),
  block('{{ region }}\n{{ 1 / 0 }}'),
  block('{% for a in b %}'),
  '<jinja-live template="range(3) | join(\'\\n\')"></jinja-live>',
].join('<p>Words.</p>');

async function scrollThrough() {
  const top = () => document.querySelector('#end').offsetTop;
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  for (const example of document.querySelectorAll('jinja-live')) {
    example.scrollIntoView({ block: 'center' });
    await example.start();
    await frame();
  }
  const observer = new PerformanceObserver(() => undefined);
  observer.observe({ type: 'layout-shift', buffered: true });
  return {
    shift: observer.takeRecords().reduce((sum, { value }) => sum + value, 0),
    end: top(),
    left: [...document.querySelectorAll('.jinja-live-saved')].filter((each) => each.offsetHeight).length,
  };
}

/** Scrolls down as each example comes alive. */
async function readThrough(page) {
  await page.waitForSelector('.jinja-live-saved textarea');
  await page.hover('.jinja-live-saved');
  await page.waitForSelector('.jinja-live-examples', { timeout: 30_000 });
  return page.evaluate(scrollThrough);
}

describe('a site with saved results, under a base path', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jinja-live-'));
  let site;
  before(async () => {
    const python = block("{{ 'A b' | acme.tools.slug }}\n{{ 1 + 1 }}");
    const script =
      '<script type="module" src="../jinja-live/jinja-live.js" data-upgrade data-python="../pyodide/" data-python-collections="../jinja-live/collection-1.tar.gz"></script>';
    const { files, status, stderr } = await run('site --time 60000 --fixtures f.yml --collection . out', {
      ...COLLECTION_FILES,
      'f.yml': 'vars: {region: eu-west}',
      'out/guide/index.html': page(BLOCKS),
      'out/guide/python.html': page(script + python),
      'out/tabs.html': page(
        `<style>.shut { display: none }</style><pre>{{ 1 }}</pre><pre class="shut">{{ 20 + 2 }}</pre>`,
      ),
      'out/rewritten.html': EARLIER,
    });
    assert.equal(status, 0, stderr);
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), bytes);
    }
    writeFileSync(join(folder, 'out/earlier.html'), EARLIER);
    symlinkSync(resolve('node_modules/pyodide'), join(folder, 'out/pyodide'), 'junction');
    site = await openSite(join(folder, 'out'), '/docs/v2/');
  });
  after(async () => {
    await site.close();
    rmSync(folder, { recursive: true });
  });

  it('shows each result once without JavaScript', () =>
    site.visit(
      'guide/',
      async (page) => {
        const text = await page.$eval('body', (body) => body.innerText);
        for (const result of ['[80, 443]', 'ann, bob', '- ANN', '42', 'eu-west', '0\n1\n2'])
          assert.equal(text.split(result).length, 2, result);
        assert.match(text, /Sample\s+settings:/);
      },
      { hasJavaScript: false },
    ));

  it('shows the expression of an element in attributes, and no closed tab, without JavaScript', async () => {
    const textOf = (path, check) =>
      site.visit(path, async (page) => check(await page.$eval('body', (body) => body.innerText)), {
        hasJavaScript: false,
      });
    await textOf('guide/', (text) => assert.match(text, /range\(3\) \| join/));
    await textOf('tabs.html', (text) => assert.doesNotMatch(text, /22|20/));
  });

  it('can be read on a dark background of its author, without JavaScript', () =>
    site.visit(
      'guide/',
      async (page) => {
        const brightness = await page.$eval('.jl-line > .jl-code', (line) => {
          document.body.style.setProperty('--jinja-live-background', '#111');
          const pen = new OffscreenCanvas(1, 1).getContext('2d');
          pen.fillStyle = getComputedStyle(line).color;
          pen.fillRect(0, 0, 1, 1);
          return Math.min(...pen.getImageData(0, 0, 1, 1).data);
        });
        assert.ok(brightness > 150, String(brightness));
      },
      { hasJavaScript: false },
    ));

  it("has the page's own colour scheme", () =>
    site.visit('guide/', async (page) => {
      const scheme = await page.$eval('.jl-frame', (frame) => {
        document.documentElement.style.colorScheme = 'dark';
        return getComputedStyle(frame).colorScheme;
      });
      assert.equal(scheme, 'dark');
    }));

  it('fetches at most 18 kB for one who only reads, and loses neither the first click nor a key', () =>
    site.visit('guide/', async (page, requests) => {
      const box = await page.waitForSelector('.jl-part textarea');
      await page.waitForNetworkIdle();
      const fetched = requests.filter((url) => url.includes('/jinja-live/'));
      const sizes = fetched.map(
        (url) => gzipSync(readFileSync(join(folder, 'out', url.slice(site.root.length)))).length,
      );
      assert.ok(sizes.reduce((sum, size) => sum + size) <= 18_000, `${fetched} have ${sizes}`);

      // The first keys come long before the editor.
      await page.emulateNetworkConditions({ latency: 1000, download: -1, upload: -1 });
      const { x, y, width, height } = await box.boundingBox();
      await page.mouse.click(x + width / 2, y + height - 5);
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.type('| la');
      await page.waitForSelector('jinja-live >>> textarea:focus', { visible: true });
      await page.keyboard.type('st ');
      await waitForResult(page, '443');
    }));

  it('opens a page that an earlier release wrote, and writes that anew', async () => {
    for (const path of ['earlier.html', 'rewritten.html']) {
      await site.visit(path, async (page, requests) => {
        await page.hover('.jinja-live-saved');
        for (const result of ['443', '42', 'a-b', '2']) await waitForResult(page, result);
        assert.equal((await page.$$('.jinja-live-saved')).length, 3);
        assert.deepEqual(
          requests.filter((url) => url.includes('pyodide.')),
          [],
        );
      });
    }
  });

  for (const width of [1280, 360]) {
    it(`does not move as it goes live, ${width} px wide`, () =>
      site.visit(
        'guide/',
        async (page) => {
          const { shift, end, left } = await readThrough(page);
          await waitForResult(page, 'eu-west');
          // The same page with the saved blocks on show again.
          const savedEnd = await page.evaluate(() => {
            for (const group of document.querySelectorAll('.jinja-live-saved + .jinja-live-examples')) {
              group.previousElementSibling.removeAttribute('data-jinja-live-replaced');
              group.hidden = true;
            }
            return document.querySelector('#end').offsetTop;
          });
          assert.deepEqual({ left, end }, { left: 0, end: savedEnd });
          assert.ok(shift < 0.02, `The shift is ${shift}.`);
        },
        { width },
      ));
  }

  it('fetches Python only when the reader edits, and says so', () =>
    site.visit('guide/python.html', async (page, requests) => {
      const { shift, left } = await readThrough(page);
      await waitForResult(page, 'a-b');
      const example = await page.$('jinja-live');
      await example.waitForSelector('>>> button::-p-text(Run… \\(6 MB\\))', { visible: true });
      assert.deepEqual([shift, left, requests.filter((url) => url.includes('/pyodide/'))], [0, 0, []]);
      await retype(example, 'template', "{{ 'C d' | acme.tools.slug }}");
      await waitForResult(page, 'c-d');
    }));
});
