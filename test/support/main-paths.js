// What every reader does, for any browser and any way of loading the script.
import assert from 'node:assert/strict';
import { until } from './browsers.js';

/** Each example needs a chunk that loads later. The text area is for pasting into. */
export const page = (script) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Ports</title>
<script>
  window.answers = 0;
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener('message', ({ data }) => data.answer && window.answers++);
    }
  };
</script>
${script}
<textarea id="pasted"></textarea>
<jinja-live id="plain" template="{{ ports | max }}" vars="ports: [80, 443]"></jinja-live>
<pre><code class="language-jinja">{{ user_name | b64encode | b64decode | length > 0 }}</code></pre>`;

const [PLAIN, BLOCK] = ['#plain', '.jinja-live-examples jinja-live'];

/** Runs in the page: the text and the middle of the first match in an example that has these words. */
function find(host, selector, words) {
  const all = document.querySelector(host)?.shadowRoot?.querySelectorAll(selector) ?? [];
  const found = [...all].find((each) => each.textContent.includes(words) && each.getClientRects().length);
  if (!found) return null;
  const { x, y, width, height } = found.getBoundingClientRect();
  return { text: found.value ?? found.textContent, place: [x + width / 2, y + height / 2].map(Math.round) };
}

export async function followMainPaths(browser, url) {
  const waitFor = (host, selector, words = '') =>
    until(
      () => browser.evaluate(find, host, selector, words),
      async () =>
        `"${words}" in ${selector} of ${JSON.stringify(await browser.evaluate(find, host, '[part=frame]', ''))}`,
    );
  const click = async (...what) => browser.click(...(await waitFor(...what)).place);

  await browser.goto(url);
  await waitFor(PLAIN, '[part=output]', '443');
  await waitFor(BLOCK, '[part=output]', 'True');
  await waitFor(BLOCK, '.samples');
  assert.ok(await browser.evaluate(() => window.answers > 0), 'The results come from a worker.');

  await click(PLAIN, '[part=template] textarea');
  await browser.pressWithControl('a');
  await browser.type('ports.0 is number and ports.1 - 1');
  await waitFor(PLAIN, '[part=output]', '442');

  await click(PLAIN, 'button', 'Share');
  const { text: link } = await waitFor(PLAIN, 'input');
  await browser.evaluate(() => document.querySelector('#pasted').focus());
  await browser.pressWithControl('v');
  assert.equal(await until(() => browser.evaluate(() => document.querySelector('#pasted').value)), link);

  // Or the edit would come back from the tab's storage.
  await click(PLAIN, 'button', 'Reset');
  await waitFor(PLAIN, '[part=output]', '443');
  await browser.goto('about:blank');
  await browser.goto(link);
  await waitFor(PLAIN, '[part=output]', '442');
}
