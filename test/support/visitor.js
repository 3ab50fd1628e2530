// Visits a built site in Chromium, as its readers do.
import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/chromium.mjs';
import { folders, listen } from '../../scripts/static-server.mjs';

/** Tests wait for events, so this matters only when one fails or the machine is very busy. */
export const PATIENCE = Number(process.env.PATIENCE ?? 120_000);

/** Serves `folder` under the path `base`, and nothing else. */
export async function openSite(folder, base) {
  const serve = folders({ [base]: folder });
  const server = await listen((request, response) =>
    request.url.startsWith(base) ? serve(request, response) : response.writeHead(204).end(),
  );
  const browser = await puppeteer.launch({ ...(await launchOptions()), timeout: PATIENCE });
  const root = server.origin + base;

  /** Gives `act` the page, then fails if it has logged an error or asked for anything outside the site. */
  async function visit(path, act, { width = 1280, scheme = 'light', hasJavaScript = true } = {}) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const faults = [];
    const requests = [];
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') faults.push(`${message.text()} ${message.location().url}`);
    });
    page.on('request', (request) => requests.push(request.url()));
    try {
      await page.setViewport({ width, height: 800 });
      await page.setJavaScriptEnabled(hasJavaScript);
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      await page.goto(new URL(path, root).href);
      await act(page, requests);
      const strays = requests.filter((url) => url.startsWith('http') && !url.startsWith(root));
      // The browser asks for an icon of its own accord.
      assert.deepEqual([...faults, ...strays.filter((url) => url !== `${server.origin}/favicon.ico`)], []);
    } finally {
      await context.close();
    }
  }

  async function close() {
    await browser.close();
    server.close();
  }

  return { root, visit, close };
}

/** Waits until some example that `selector` matches shows this result. */
export function waitForResult(page, text, selector = 'jinja-live') {
  const isShown = (text, selector) =>
    [...document.querySelectorAll(selector)].some(
      (example) => example.shadowRoot?.querySelector('[part=output]')?.textContent.trim() === text,
    );
  return page.waitForFunction(isShown, {}, text, selector);
}

/** Clicks into one of an example's text boxes, and types `text` in place of what it holds. */
export async function retype(example, part, text) {
  const box = await example.waitForSelector(`>>> [part=${part}] textarea`, { visible: true });
  await box.click();
  await box.evaluate((element) => element.select());
  await box.type(text);
  return box;
}
