import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { catalogue } from '../../dist/catalogue.js';
import { openSite, retype, waitForResult } from '../support/visitor.js';

const paths = readdirSync('_site', { recursive: true }).filter((path) => path.endsWith('.html'));

let site;
before(async () => (site = await openSite('_site', '/any/base/')));
after(() => site.close());

/** Runs every example of the page, and gives those whose result is not the stated one. */
function wrongExamples(page) {
  return page.$$eval('jinja-live', async (examples) => {
    const results = await Promise.all(examples.map((example) => example.run()));
    return results.flatMap(({ text, error }, at) => {
      const stated = examples[at].querySelector('[slot=output]')?.textContent;
      return error || text.trim() !== stated?.trim()
        ? { template: examples[at].template, stated, text, error }
        : [];
    });
  });
}

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

const shownEntries = (page) => page.$$eval('.entry:not([hidden])', (entries) => entries.map(({ id }) => id));

describe('each page', () => {
  for (const path of paths) {
    it(`${path} gives its stated results, fits 360 px and passes axe`, () =>
      site.visit(
        // The reference's entries are all alike, and axe is slow on hundreds.
        path === 'reference.html' ? `${path}?q=symmetric#filter-ansible.builtin.symmetric_difference` : path,
        async (page) => {
          assert.deepEqual(await wrongExamples(page), []);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
          assert.deepEqual(await violations(page), []);
        },
        { width: 360 },
      ));

    it(`${path} links only to what exists`, () => {
      const url = pathToFileURL(`_site/${path}`);
      for (const [, href] of readFileSync(url, 'utf8').matchAll(/<a [^>]*href="([^":]*)"/g)) {
        const target = new URL(href, url);
        assert.ok(existsSync(fileURLToPath(target)), href);
        const id = decodeURIComponent(target.hash.slice(1));
        assert.ok(!id || readFileSync(target, 'utf8').includes(` id="${id}"`), href);
      }
    });
  }

  for (const path of ['index.html', 'guides/defaults.html']) {
    it(`${path} passes axe in the dark`, () =>
      site.visit(
        path,
        async (page) => {
          await wrongExamples(page);
          assert.deepEqual(await violations(page), []);
        },
        { scheme: 'dark' },
      ));
  }

  it('shows its examples without JavaScript', () =>
    site.visit(
      'index.html',
      async (page) =>
        assert.match(await page.$eval('jinja-live', (each) => each.innerText), /users:[^]+ada and cleo/),
      { hasJavaScript: false },
    ));
});

describe('the reference', () => {
  it('has a live example, with the right result, for all that needs no Python', () =>
    site.visit('reference.html', async (page) => {
      const live = catalogue.filter(({ examples }) => examples.some(({ python }) => !python));
      // Hidden, they need no layout.
      await page.$eval('#entries', (list) => {
        list.hidden = true;
        for (const entry of list.children) entry.open = true;
      });
      await page.waitForSelector('.entry:last-child jinja-live');
      assert.equal(await page.$$eval('.entry:has(jinja-live)', ({ length }) => length), live.length);
      assert.deepEqual(await wrongExamples(page), []);
    }));

  it('puts the best match first, and opens it on Enter', () =>
    site.visit('reference.html', async (page) => {
      for (const [query, best] of [
        ['zip', 'filter-ansible.builtin.zip'],
        ['equalto', 'test-ansible.builtin.eq'],
        ['utils.keep_keys', 'filter-ansible.utils.keep_keys'],
        ['Merges nested', 'filter-ansible.builtin.combine'],
        ['remove duplicates', 'filter-ansible.builtin.unique'],
        ['sort a list', 'filter-ansible.builtin.sort'],
        ['lowercase', 'filter-ansible.builtin.lower'],
        ['parse json', 'filter-ansible.builtin.from_json'],
        ['merge', 'filter-ansible.builtin.combine'],
        ['dedupliate', 'filter-ansible.builtin.unique'],
      ]) {
        await page.$eval('#search input', (input) => input.select());
        await page.type('#search input', `${query}\n`);
        const shown = await shownEntries(page);
        assert.equal(shown[0], best);
        assert.ok(shown.length < 30);
        await page.waitForSelector(`[id="${best}"][open] jinja-live`);
      }
    }));

  it('shows its examples without JavaScript', () =>
    site.visit(
      'reference.html',
      async (page) => {
        await page.click('.entry summary');
        assert.ok(await (await page.$('.entry [slot=output]')).isVisible());
      },
      { hasJavaScript: false },
    ));

  it('keeps the search and the open entry over a reload', () =>
    site.visit('reference.html', async (page) => {
      await page.type('#search input', 'lowercase\n');
      await page.waitForFunction(() => location.hash);
      await page.reload();
      await page.waitForSelector('[id="filter-ansible.builtin.lower"][open] jinja-live');
      assert.equal(await page.$eval('#search input', ({ value }) => value), 'lowercase');
    }));

  it('has only the plugins of the chosen dialect', () =>
    site.visit('reference.html?q=json&dialect=jinja2', async (page) => {
      assert.deepEqual(await shownEntries(page), ['filter-ansible.builtin.tojson']);
    }));

  it('narrows by kind, and says when nothing matches', () =>
    site.visit('reference.html?q=fileglob', async (page) => {
      await page.select('#search select', 'lookup');
      assert.deepEqual(await shownEntries(page), ['lookup-ansible.builtin.fileglob']);
      await page.type('#search input', ' zzz');
      assert.equal(await page.$eval('#count', (count) => count.textContent), 'Nothing matches.');
    }));

  it('opens a deep link, and runs that entry without running the rest', () =>
    site.visit('reference.html#test-ansible.builtin.version', async (page) => {
      await waitForResult(page, 'True', '.entry:target[open] jinja-live');
      assert.ok(await (await page.$('.entry:target')).isIntersectingViewport());
      assert.equal(await page.$('.entry:not(:target) jinja-live'), null);
    }));
});

describe('the playground', () => {
  it('opens a share link from the reference', () =>
    site.visit('reference.html#filter-ansible.builtin.max', async (page) => {
      const example = await page.$('.entry:target jinja-live');
      await retype(example, 'template', '6 * 7');
      await page.goto(await example.evaluate((element) => element.shareLink()));
      assert.match(page.url(), /\/playground\.html#/);
      await waitForResult(page, '42');
    }));

  it('takes a new file', () =>
    site.visit('playground.html', async (page) => {
      await page.waitForSelector('jinja-live >>> .manager button', { visible: true });
      await page.locator('jinja-live >>> .manager button').click();
      const example = await page.$('jinja-live');
      await page.waitForSelector('jinja-live >>> [part=file]', { visible: true });
      await retype(example, 'file', 'Welcome');
      await retype(example, 'template', "lookup('file', 'file.j2')");
      await waitForResult(page, 'Welcome');
    }));

  it('offers a whole project, which Reset takes back', () =>
    site.visit('playground.html', async (page) => {
      // The example above the button grows as it loads, so a pointer could miss.
      const button = await page.waitForSelector('#project', { visible: true });
      await button.evaluate((element) => element.click());
      await page.waitForFunction(() =>
        document.querySelector('jinja-live').result?.text?.includes('listen 8443;'),
      );
      await page.$eval('jinja-live', (example) => example.reset());
      await page.waitForFunction(() =>
        document.querySelector('jinja-live').result?.text?.includes('elm.example.org'),
      );
    }));
});

describe('the guide to custom filters', () => {
  it('loads Pyodide only when the reader asks', () =>
    site.visit('guides/custom-filters.html', async (page, requests) => {
      const hasPyodide = () => requests.some((url) => url.includes('/pyodide/'));
      await page.$eval('#python-example', (element) => element.scrollIntoView());
      await page.waitForSelector('#python-example >>> .notice', { visible: true });
      assert.equal(hasPyodide(), false);
      await retype(await page.$('#python-example'), 'template', "'abcdef' | mask");
      await waitForResult(page, '**cdef');
      assert.equal(hasPyodide(), true);
    }));
});
