// Measures in Chromium what a page fetches from a second origin, and how soon a keystroke has its result.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../chromium.mjs';
import { listen, sendFile } from '../static-server.mjs';
import { readCases } from './cases.mjs';

/** Long enough that the requests of one round have all arrived before the first is answered. */
const LATENCY_MILLISECONDS = 500;
const KEYSTROKES = 100;
const TYPED_CASES = 3;

const PAGES = {
  'no example': undefined,
  'default, bool, join': { template: "{{ [tls | default('no') | bool] | join }}", vars: 'port: 80' },
  dict2items: { template: '{{ ports | dict2items }}', vars: 'ports: {http: 80}' },
  to_nice_yaml: { template: '{{ ports | to_nice_yaml }}', vars: 'ports: {http: 80}' },
  regex_replace: { template: "{{ host | regex_replace('[0-9]') }}", vars: 'host: web01' },
  ipaddr: { template: "{{ net | ansible.utils.ipaddr('size') }}", vars: 'net: 192.0.2.0/24' },
  'code blocks: dict2items': { blocks: ['ports: {http: 80}', '{{ ports | dict2items }}'] },
  'code blocks: dict2items on a sample': { blocks: ['{{ ports | dict2items }}'] },
};

/** A server of the build. A request's round is one more than that of the latest answer before it. */
async function startCdn(latency) {
  const fetched = { bytes: 0, requests: 0, rounds: 0 };
  const server = await listen(async (request, response) => {
    const round = fetched.rounds + 1;
    await pause(latency);
    fetched.bytes += gzipSync(readFileSync(`dist${request.url}`)).length;
    fetched.requests++;
    fetched.rounds = Math.max(fetched.rounds, round);
    response.setHeader('Access-Control-Allow-Origin', '*');
    await sendFile(response, 'dist', request.url);
  });
  return { ...server, fetched };
}

const attribute = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

function markupOf({ blocks, template, vars }) {
  return (
    blocks?.map((text) => `<pre>${text}</pre>`).join('') ??
    `<jinja-live template=${attribute(template)} vars=${attribute(vars)}></jinja-live>`
  );
}

/** Opens a page with one example or none, waits for its first result, and gives what `measure` makes of it. */
async function visit(browser, example, latency, measure) {
  const cdn = await startCdn(latency);
  const upgrade = example?.blocks ? 'data-upgrade="pre"' : '';
  const script = `<script type="module" src="${cdn.origin}/jinja-live.js" ${upgrade}></script>`;
  const html = `<!doctype html>${script}${example ? markupOf(example) : ''}`;
  const site = await listen((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(html),
  );
  const page = await browser.newPage();
  try {
    await page.goto(site.origin);
    if (example)
      await page.waitForFunction("[...document.querySelectorAll('jinja-live')].at(-1)?.result?.ok");
    return await measure(page, cdn.fetched);
  } finally {
    await page.close();
    site.close();
    cdn.close();
  }
}

function downloads(_, { bytes, requests, rounds }) {
  return { 'kB, gzipped': Number((bytes / 1000).toFixed(1)), requests, rounds };
}

/** The time from each key's press to the event that says that its result is on show. */
async function keystrokes(page) {
  const element = await page.$('jinja-live');
  const box = await page.$('jinja-live >>> [part=template] textarea');
  await box.focus();
  await box.evaluate((textarea) => textarea.setSelectionRange(0, 0));
  await page.waitForNetworkIdle({ concurrency: 1 });
  const times = [];
  while (times.length < KEYSTROKES) {
    await element.evaluate((live) => {
      const next = (type) =>
        new Promise((heard) => live.addEventListener(type, heard, { once: true, capture: true }));
      live.delay = Promise.all([next('keydown'), next('jinja-result')]).then(
        ([key]) => performance.now() - key.timeStamp,
      );
    });
    await page.keyboard.press('x');
    times.push(await element.evaluate((live) => live.delay));
  }
  times.sort((left, right) => left - right);
  const percentile = (share) => Number(times[KEYSTROKES * share].toFixed(1));
  return { 'median, ms': percentile(0.5), '95th percentile, ms': percentile(0.95) };
}

export async function measureInBrowser() {
  const browser = await launch(await launchOptions());
  try {
    const sizes = {};
    for (const [name, example] of Object.entries(PAGES)) {
      sizes[name] = await visit(browser, example, LATENCY_MILLISECONDS, downloads);
    }
    console.log('\nEverything fetched up to the first result.');
    console.table(sizes);

    const delays = {};
    for (const { name, template, yaml } of readCases().slice(0, TYPED_CASES)) {
      delays[name] = await visit(browser, { template, vars: yaml }, 0, keystrokes);
    }
    console.log(`\nFrom a keystroke to its result, in ${await browser.version()}.`);
    console.table(delays);
  } finally {
    await browser.close();
  }
}
