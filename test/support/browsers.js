// Three real browsers behind one small interface: `goto`, `evaluate`, `click`, `type`, `pressWithControl` and `close`.
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/chromium.mjs';
import { listen } from '../../scripts/static-server.mjs';
import { onPath, skipWithout } from './install.js';
import { PATIENCE } from './visitor.js';

/** WebDriver's code for that key. */
const CONTROL = '\uE009';

/** Waits until `probe` gives something truthy, and gives that. */
export async function until(probe, describe = () => String(probe)) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(50)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for: ${await describe()}`);
}

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, timeout: PATIENCE });
  // Chromium's headless shell refuses what the full browser allows by default.
  if (!options.browser)
    await browser.setPermission('*', { permission: { name: 'clipboard-write' }, state: 'granted' });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (code, ...given) => page.evaluate(code, ...given),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async pressWithControl(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    },
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, and speaks only plain WebDriver. */
async function startWebKit() {
  const { origin, close: freePort } = await listen();
  freePort();
  const words = ['--auto-servernum', 'WebKitWebDriver', `--port=${new URL(origin).port}`];
  // In a group of their own, the screen, the driver and the browser can be ended together.
  const { pid } = spawn('xvfb-run', words, { detached: true, stdio: 'ignore' });
  const stop = () => process.kill(-pid);

  async function post(path, body) {
    const response = await fetch(origin + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await until(() => fetch(`${origin}/status`).catch(() => undefined));
    session = `/session/${(await post('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const act = (type, actions) => post(`${session}/actions`, { actions: [{ id: type, type, actions }] });
  const [down, up] = ['keyDown', 'keyUp'].map((type) => (value) => ({ type, value }));
  return {
    goto: (url) => post(`${session}/url`, { url }),
    evaluate: (code, ...args) =>
      post(`${session}/execute/sync`, { script: `return (${code})(...arguments)`, args }),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((key) => [down(key), up(key)]),
      ),
    pressWithControl: (key) => act('key', [down(CONTROL), down(key), up(key), up(CONTROL)]),
    close: stop,
  };
}

const firefox = process.env.FIREFOX_PATH || onPath('firefox-esr') || onPath('firefox');

export const CHROMIUM = { name: 'Chromium', start: async () => withPuppeteer(await launchOptions()) };
export const FIREFOX = {
  name: 'Firefox',
  skip: skipWithout(firefox, 'Firefox'),
  start: () => withPuppeteer({ browser: 'firefox', executablePath: firefox }),
};
export const WEBKIT = {
  name: 'WebKit',
  skip: skipWithout(onPath('WebKitWebDriver') && onPath('xvfb-run'), 'WebKitWebDriver or xvfb-run'),
  start: startWebKit,
};
