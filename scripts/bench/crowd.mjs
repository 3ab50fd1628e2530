// Measures in Chromium how much 200 examples hold up and move the page that they are in.
import { setTimeout as pause } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../chromium.mjs';
import { listen, sendFile } from '../static-server.mjs';

const LOADS = 9;
/** Long enough that a page is painted before a script that does not block rendering has come. */
const LATENCY_MILLISECONDS = 150;

const slots = (n) => `<jinja-live><pre slot="vars">n: ${n}</pre>
  <pre slot="template">{{ n | abs }}</pre><pre slot="output">${n}</pre></jinja-live>`;
const attributes = (n) => `<jinja-live vars="n: ${n}" template="{{ n | abs }}"></jinja-live>`;
const block = (n) => `<pre>{{ ${n} | abs }}\n# => ${n}</pre>`;

const PAGES = {
  'slots, blocking': [slots, 'blocking="render"'],
  'attributes, blocking': [attributes, 'blocking="render"'],
  'slots, plain tag': [slots, ''],
  'attributes, plain tag': [attributes, ''],
  'code blocks': [block, 'data-upgrade="pre"'],
};

async function observe() {
  await [...document.querySelectorAll('jinja-live')].at(-1).updateComplete;
  const entries = (type) => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  const longest = (timed) => Math.max(0, ...timed.map(({ duration }) => duration));
  return {
    shift: entries('layout-shift').reduce((sum, { value }) => sum + value, 0),
    script: longest(entries('long-animation-frame').flatMap(({ scripts }) => scripts)),
    task: longest(entries('longtask')),
  };
}

async function load(browser, origin) {
  const page = await browser.newPage();
  // Opening a tab keeps the machine busy for a while.
  await pause(700);
  await page.goto(origin);
  await pause(1500);
  return page.evaluate(observe).finally(() => page.close());
}

function summary(loads) {
  const sorted = (name) => loads.map((each) => each[name]).sort((left, right) => left - right);
  return {
    'greatest shift': Number(sorted('shift').at(-1).toFixed(3)),
    'longest script, median ms': Math.round(sorted('script')[(LOADS - 1) / 2]),
    'loads with a script over 50 ms': loads.filter(({ script }) => script > 50).length,
    'with a task over 50 ms': loads.filter(({ task }) => task > 50).length,
  };
}

export async function measureCrowd() {
  const browser = await launch(await launchOptions());
  let html;
  const site = await listen(async ({ url }, response) => {
    if (url === '/') return response.writeHead(200, { 'Content-Type': 'text/html' }).end(html);
    await pause(LATENCY_MILLISECONDS);
    return sendFile(response, 'dist', url);
  });
  try {
    const rows = {};
    for (const [name, [example, tag]] of Object.entries(PAGES)) {
      const body = Array.from({ length: 200 }, (_, n) => `<p>Example ${n}</p>${example(n)}`).join('');
      html = `<!doctype html><script type="module" src="/jinja-live.js" ${tag}></script>${body}`;
      const loads = [];
      while (loads.length < LOADS) loads.push(await load(browser, site.origin));
      rows[name] = summary(loads);
    }
    console.log(`\n${LOADS} loads of a page with 200 examples, in ${await browser.version()}.`);
    console.table(rows);
  } finally {
    await browser.close();
    site.close();
  }
}
