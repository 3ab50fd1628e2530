// Builds real sites with the lines of docs/embedding.md, and reads them in Chromium.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { openSite, retype, waitForResult } from '../support/visitor.js';
import { installPython, installVitePress, run } from './tools.js';

const [python, vitepress] = await Promise.all([installPython(), installVitePress()]);

const GENERATORS = [
  {
    name: 'Sphinx',
    fixture: 'test/sites/sphinx',
    folder: '.cache/sites/sphinx',
    files: '_static/jinja-live',
    command: [python, '-m', 'sphinx', '-W', '.', 'out'],
    searchBox: 'input[name=q]',
    themeSwitch: '.content-icon-container .theme-toggle',
    routesItself: false,
  },
  {
    name: 'Material for MkDocs',
    fixture: 'test/sites/mkdocs',
    folder: '.cache/sites/mkdocs',
    files: 'docs/jinja-live',
    command: [python, '-m', 'mkdocs', 'build', '--strict', '--site-dir', 'out'],
    searchBox: 'input[name=query]',
    themeSwitch: '[data-md-component=palette] label:not([hidden])',
    routesItself: true,
  },
  {
    name: 'VitePress',
    fixture: 'test/sites/vitepress/docs',
    folder: '.cache/sites/node/docs',
    files: 'public/jinja-live',
    command: [process.execPath, vitepress, 'build', '--outDir', 'out'],
    searchBox: '#localsearch-input',
    themeSwitch: '.VPNavBarAppearance button',
    routesItself: true,
  },
];

function documentedLines(name) {
  const sections = readFileSync('docs/embedding.md', 'utf8').split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${name}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].flatMap(([, code]) => code.split('\n'));
}

function linesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => /\w\.\w+$/.test(path));
  return files.flatMap((path) => readFileSync(`${folder}/${path}`, 'utf8').split('\n'));
}

async function waitForFirstPage(page) {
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

for (const { name, fixture, folder, files, command, searchBox, themeSwitch, routesItself } of GENERATORS) {
  describe(name, () => {
    let site;
    const visit = (act) =>
      site.visit('', async (page) => {
        await waitForFirstPage(page);
        await act(page);
      });

    before(async () => {
      rmSync(folder, { recursive: true, force: true });
      cpSync(fixture, folder, { recursive: true });
      cpSync('dist', `${folder}/${files}`, { recursive: true });
      site = await openSite(`${folder}/out`, '/docs/');
      await run(command[0], command.slice(1), { cwd: folder, env: { ...process.env, SITE_URL: site.root } });
    });
    after(() => site?.close());

    it('is built with the documented lines', () => {
      const used = linesIn(fixture);
      assert.ok(documentedLines(name).length > 0);
      assert.deepEqual(
        documentedLines(name).filter((line) => !used.includes(line)),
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
        assert.equal(await page.$(`${searchBox}:focus`), null);

        await page.click('h1');
        await page.keyboard.press('/');
        await page.waitForSelector(`${searchBox}:focus`);
      }));

    it("follows the site's switch to dark", () =>
      visit(async (page) => {
        await waitForTheme(page, 'light');
        await page.click(themeSwitch);
        await waitForTheme(page, 'dark');
      }));

    it(`is live after ${routesItself ? 'client-side ' : ''}navigation, there and back`, () =>
      visit(async (page) => {
        await page.evaluate(() => (globalThis.isSameDocument = true));
        await page.click('p a[href*=tasks]');
        await page.waitForFunction(() =>
          document.querySelector('jinja-live')?.result?.text?.includes('"msg": "2 hosts"'),
        );
        assert.equal((await page.$$('jinja-live')).length, 1);
        assert.equal(await page.evaluate(() => 'isSameDocument' in globalThis), routesItself);
        await page.evaluate(() => history.back());
        await waitForFirstPage(page);
      }));
  });
}
