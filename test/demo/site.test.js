import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { catalogue } from '../../dist/catalogue.js';
import { openSite, retype, waitForResult } from '../support/visitor.js';

const GUIDES = readdirSync('demo/guides').map((name) => `guides/${name}`);
const paths = readdirSync('_site', { recursive: true }).filter((path) => path.endsWith('.html'));

let site;
before(async () => (site = await openSite('_site', '/any/base/')));
after(() => site.close());

/** Runs every example of the page, and gives those that fail, or whose result is not that of their `output` slot. */
async function wrongExamples(page) {
  await page.evaluate(async () => {
    const { upgrade } = await import(document.querySelector('script[data-upgrade]').src);
    await upgrade('pre', { ...document.querySelector('script[data-upgrade]').dataset });
  });
  return page.$$eval('jinja-live:not([hidden])', async (examples) => {
    const results = await Promise.all(examples.map((example) => example.run()));
    return results.flatMap(({ text, error }, at) => {
      const stated = examples[at].querySelector('[slot=output]')?.textContent ?? text;
      return error || text.trim() !== stated.trim()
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
          // The manual shows how an error is stated. `check` judges its examples.
          const wrong = await wrongExamples(page);
          if (!path.startsWith('manual')) assert.deepEqual(wrong, []);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
          const isCut = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
          for (const table of await page.$$('.table')) assert.equal(await table.evaluate(isCut), false);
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

  it('has live code blocks, if it is the home page or a guide', () => {
    for (const path of ['index.html', ...GUIDES])
      assert.match(readFileSync(`_site/${path}`, 'utf8'), /class="jinja-live-saved"/, path);
  });

  it("is found without its folder's slash", () =>
    site.visit('guides', async (page) => assert.match(page.url(), /\/guides\/$/)));

  it('shows its examples without JavaScript', () =>
    site.visit(
      'index.html',
      async (page) =>
        assert.match(await page.$eval('.hero', (each) => each.innerText), /users:[^]+Ask ada or cleo/),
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

  it('fits its examples and signatures to plain Jinja', () =>
    site.visit('reference.html?dialect=jinja2', async (page) => {
      await page.$eval('#entries', (list) => {
        list.hidden = true;
        for (const entry of list.querySelectorAll('.entry:not([hidden])')) entry.open = true;
      });
      await page.waitForSelector('[id$=xmlattr] jinja-live');
      const results = await page.$$eval('jinja-live:not([hidden])', (all) =>
        Promise.all(all.map((each) => each.run())),
      );
      assert.ok(results.length > 100);
      assert.deepEqual(
        results.filter(({ ok, text }) => !ok || text.includes('generator')),
        [],
      );
      const signature = await page.$eval(
        '[id="filter-ansible.builtin.random"] .about:not([hidden]) code',
        (code) => code.textContent,
      );
      assert.equal(signature, 'seq | random');
    }));

  it('keeps an edit over a reload, though an entry above it was open', () =>
    site.visit('reference.html#filter-ansible.builtin.abs', async (page) => {
      await page.waitForSelector('.entry:target jinja-live');
      await page.evaluate(() => (location.hash = 'filter-ansible.builtin.max'));
      await retype(
        await page.waitForSelector('[id="filter-ansible.builtin.max"] jinja-live'),
        'template',
        '6 * 7',
      );
      await waitForResult(page, '42');
      await page.reload();
      await waitForResult(page, '42', '.entry:target jinja-live');
    }));

  it('opens a link where storage is refused', () =>
    site.visit('index.html', async (page) => {
      await page.evaluateOnNewDocument(() => {
        const get = () => {
          throw new DOMException('Refused.', 'SecurityError');
        };
        for (const name of ['localStorage', 'sessionStorage'])
          Object.defineProperty(globalThis, name, { get });
      });
      await page.goto(`${site.root}reference.html#test-ansible.builtin.version`);
      await waitForResult(page, 'True', '.entry:target[open] jinja-live');
    }));

  it('narrows by kind, and says when nothing matches', () =>
    site.visit('reference.html?q=fileglob', async (page) => {
      await page.select('#search select', 'lookup');
      assert.deepEqual(await shownEntries(page), ['lookup-ansible.builtin.fileglob']);
      await page.type('#search input', 'zzzzzz');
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

/** Points at the block that has some text until it is live, and gives its element. */
async function blockWith(page, text) {
  const find = (text) => {
    document
      .querySelector('.jinja-live-saved')
      .dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
    const written = [...document.querySelectorAll('.jinja-live-saved')].find((each) =>
      each.textContent.includes(text),
    );
    written.nextElementSibling?.scrollIntoView();
    return written.nextElementSibling?.querySelector('jinja-live');
  };
  return page.waitForFunction(find, {}, text);
}

/** Types over the first place where a block has some text. */
async function change(page, text, typed) {
  const box = await (await blockWith(page, text)).waitForSelector('>>> textarea', { visible: true });
  await box.click();
  await box.evaluate((element, text) => {
    const start = element.value.indexOf(text);
    element.setSelectionRange(start, start + text.length);
  }, text);
  await page.keyboard.type(typed);
}

describe('the guide to custom filters', () => {
  it('fetches Python only when the reader edits it, and then shows the edit in each example', () =>
    site.visit('guides/custom-filters.html', async (page, requests) => {
      const hasPyodide = () => requests.some((url) => url.includes('/pyodide/'));
      await change(page, "'-'", "'_'");
      await waitForResult(page, "['release_notes', 'getting_started']");
      assert.equal(hasPyodide(), false);
      await change(page, '"*"', '"#"');
      await waitForResult(page, '######Vb91');
      await waitForResult(page, "['#######b91', '###t58']");
      assert.equal(hasPyodide(), true);
    }));
});

describe('the guide to editing files', () => {
  for (const [task, shown] of [
    ['Keep root out', /^ok$/m],
    ['Add a flag', /--fast --fast/],
    ['Add a flag, once', /^ok$/m],
  ])
    it(`shows what a second run of "${task}" does`, () =>
      site.visit('guides/editing-files.html', async (page) => {
        const block = await blockWith(page, task);
        await (await block.waitForSelector('>>> button::-p-text(Run again)', { visible: true })).click();
        const shows = ({ shadowRoot }, source) =>
          [...shadowRoot.querySelectorAll('[part~=output]')].some((each) =>
            new RegExp(source, 'm').test(each.textContent),
          );
        await page.waitForFunction(shows, {}, block, shown.source);
      }));
});
