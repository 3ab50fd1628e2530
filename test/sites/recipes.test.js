// Builds real sites with the lines of docs/embedding.md, and reads them in Chromium.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { run, skipWithout } from '../support/install.js';
import { openSite, retype, waitForResult } from '../support/visitor.js';
import { GENERATORS, build, prepare } from './generators.js';
import './python-package.js';
import './collection-reference.js';

function documentedLines(name) {
  const sections = readFileSync('docs/embedding.md', 'utf8').split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${name}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].flatMap(([, code]) => code.split('\n'));
}

function linesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => /\w\.\w+$/.test(path));
  return files.flatMap((path) => readFileSync(`${folder}/${path}`, 'utf8').split('\n'));
}

/** Results that are written into the page wait for the reader to point at one. */
async function wake(page, name = '') {
  await page.waitForFunction(
    (name) => {
      if (!location.pathname.includes(name)) return false;
      const written = document.querySelector('.jinja-live-saved, jinja-live');
      written?.dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
      return document.querySelector('.jinja-live-examples');
    },
    {},
    name,
  );
}

async function waitForFirstPage(page) {
  await wake(page);
  await waitForResult(page, '443');
  await waitForResult(page, 'ADA');
  assert.equal((await page.$$('jinja-live')).length, 2);
}

function waitForTheme(page, theme) {
  const hasTheme = (theme) =>
    [...document.querySelectorAll('jinja-live')].every(
      ({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector('[part=frame]')).colorScheme === theme,
    );
  return page.waitForFunction(hasTheme, {}, theme);
}

function testRecipe(generator) {
  const {
    name,
    section = name,
    source,
    files,
    command,
    searchBox,
    themeSwitch,
    routesItself,
    needsSiteCommand,
  } = generator;

  describe(name, { concurrency: 1, skip: skipWithout(command[0], name) }, () => {
    let site;
    const visit = (act) =>
      site.visit('', async (page) => {
        await waitForFirstPage(page);
        await act(page);
      });

    before(async () => {
      const folder = prepare(generator);
      site = await openSite(`${folder}/out`, '/docs/');
      await build(command, folder, site.root);
      if (needsSiteCommand) await run(process.execPath, ['dist/cli.js', 'site', `${folder}/out`]);
    });
    after(() => site?.close());

    if (!needsSiteCommand)
      it('is built with the documented lines', () => {
        const used = linesIn(`test/sites/${source}`);
        // A key of YAML may have settings under it.
        assert.ok(documentedLines(section).length > 0);
        assert.deepEqual(
          documentedLines(section).filter((line) => !used.includes(line) && !used.includes(`${line}:`)),
          [],
        );
      });

    it('shows the example in place of its block, and leaves other blocks alone', () =>
      visit(async (page) => {
        const shown = await page.$$eval('pre:not(jinja-live pre)', (blocks) =>
          blocks.filter((block) => block.checkVisibility()).map((block) => block.textContent.trim()),
        );
        assert.deepEqual(shown, ["docker inspect --format '{{ .State.Status }}' shop"]);
      }));

    it('takes typing that the site has shortcuts for, and leaves it those outside the example', () =>
      visit(async (page) => {
        const address = page.url();
        const box = await retype(await page.$('jinja-live'), 'template', "'s/f, n.p'");
        await box.press('ArrowLeft');
        await box.press('ArrowRight');
        await box.type(' * 2');
        await waitForResult(page, 's/f, n.ps/f, n.p');
        assert.equal(page.url(), address);
        if (!searchBox) return;
        assert.equal(await page.$(`${searchBox}:focus`), null);

        await page.click('h1');
        await page.keyboard.press('/');
        await page.waitForSelector(`${searchBox}:focus`);
      }));

    if (themeSwitch)
      it("follows the site's switch to dark", () =>
        visit(async (page) => {
          await waitForTheme(page, 'light');
          for (const control of themeSwitch) await page.locator(control).click();
          await waitForTheme(page, 'dark');
        }));

    it(`is live after ${routesItself ? 'client-side ' : ''}navigation, there and back`, () =>
      visit(async (page) => {
        await page.evaluate(() => (globalThis.isSameDocument = true));
        await page.click('p a[href*=tasks]');
        await wake(page, 'tasks');
        await page.waitForSelector('jinja-live >>> [part=output]::-p-text(2 hosts)', { visible: true });
        assert.equal((await page.$$('jinja-live')).length, 1);
        assert.equal(await page.evaluate(() => 'isSameDocument' in globalThis), Boolean(routesItself));
        await page.evaluate(() => history.back());
        await waitForFirstPage(page);
      }));

    if (!files && !needsSiteCommand)
      it('has the dialect, the fixtures and the collection of its settings on a deeper page', () =>
        visit(async (page) => {
          await page.click('p a[href*=settings]');
          await wake(page, 'settings');
          await waitForResult(page, 'EU-WEST');
          await waitForResult(page, 'release-notes');
          assert.equal(await page.$eval('jinja-live', ({ dialect }) => dialect), 'ansible-2.18');
        }));
  });
}

describe('a real site', { concurrency: 2 }, () => GENERATORS.forEach(testRecipe));
