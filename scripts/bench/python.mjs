// Measures in Chromium a post with its own Python plugin: how soon it runs, and how soon it follows an edit.
import { launch } from 'puppeteer-core';
import { launchOptions } from '../chromium.mjs';
import { folders, listen } from '../static-server.mjs';

const STARTS = 5;
const KEYSTROKES = 100;

const POST = `<script type="module" src="/dist/jinja-live.js" data-upgrade="pre" data-python="/pyodide/"></script>
<pre class="language-python">
from ansible.errors import AnsibleFilterError

def shout(text):
    if not isinstance(text, str):
        raise AnsibleFilterError("shout needs text")
    return text.upper() + "!"

class FilterModule:
    def filters(self):
        return {"shout": shout}</pre>
<pre>{{ 'ada' | shout }}\n# => ADA!</pre>
<pre>{{ 'ada' | upper ~ "!" }}</pre>`;

const PAGES = {
  '/post': ['text/html', `<!doctype html>${POST}`],
  '/empty': ['text/html', '<!doctype html>'],
  '/bare.js': [
    'text/javascript',
    "import { loadPyodide } from '/pyodide/pyodide.mjs'; postMessage((await loadPyodide()).runPython('1'));",
  ],
};

const median = (times) => times.toSorted((left, right) => left - right)[times.length >> 1];

function startBare(page) {
  return page.evaluate(async () => {
    const start = performance.now();
    await new Promise((done) => (new Worker('/bare.js', { type: 'module' }).onmessage = done));
    return performance.now() - start;
  });
}

async function pressRun(page) {
  const button = await page.waitForSelector('jinja-live >>> button::-p-text(Run…)');
  await page.waitForNetworkIdle({ concurrency: 1 });
  return button.evaluate(async (element) => {
    const start = performance.now();
    element.click();
    await new Promise((done) =>
      addEventListener('jinja-result', ({ detail }) => detail.text === 'ADA!' && done(), true),
    );
    return performance.now() - start;
  });
}

/** Types into the `"!"` of one block, and gives the time until another, or the same, has the new result. */
async function keystroke(page, edited, showing) {
  const elements = await page.$$('jinja-live');
  const box = await elements[edited].waitForSelector('>>> textarea');
  await box.evaluate((textarea) => {
    textarea.focus();
    textarea.selectionStart = textarea.selectionEnd = textarea.value.indexOf('!"');
  });
  await elements[showing].evaluate((live) => {
    const before = live.result.text;
    const key = new Promise((heard) => addEventListener('keydown', heard, { once: true, capture: true }));
    const result = new Promise((heard) =>
      live.addEventListener('jinja-result', ({ detail }) => detail.ok && detail.text !== before && heard()),
    );
    live.delay = Promise.all([key, result]).then(([{ timeStamp }]) => performance.now() - timeStamp);
  });
  await page.keyboard.press('x');
  return elements[showing].evaluate((live) => live.delay);
}

export async function measurePython() {
  const files = folders({ '/pyodide/': 'node_modules/pyodide', '/dist/': 'dist', '/': 'dist' });
  const server = await listen((request, response) => {
    const [type, body] = PAGES[request.url] ?? [];
    if (type) return response.writeHead(200, { 'Content-Type': type }).end(body);
    // As on a CDN, a file that was fetched for its progress is not fetched again.
    response.setHeader('Cache-Control', 'max-age=3600');
    return files(request, response);
  });
  const browser = await launch(await launchOptions());
  const visit = async (path, measure) => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.goto(server.origin + path);
    return measure(page).finally(() => context.close());
  };
  try {
    const [runs, bare, edits, plain] = [[], [], [], []];
    while (runs.length < STARTS) {
      bare.push(await visit('/empty', startBare));
      runs.push(await visit('/post', pressRun));
    }
    await visit('/post', async (page) => {
      await pressRun(page);
      while (edits.length < KEYSTROKES) {
        edits.push(await keystroke(page, 0, 1));
        plain.push(await keystroke(page, 2, 2));
      }
    });
    const row = (own, other) => ({
      'median, ms': Number(median(own).toFixed(1)),
      'beside, ms': Number(median(other).toFixed(1)),
      ratio: Number((median(own) / median(other)).toFixed(2)),
    });
    console.log("\nA page's own Python plugin, with an empty cache.");
    console.table({
      'from "Run…" to the result, beside starting bare Pyodide': row(runs, bare),
      'a keystroke in the Python, beside one in an expression': row(edits, plain),
    });
  } finally {
    await browser.close();
    server.close();
  }
}
