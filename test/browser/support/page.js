import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { GENERATORS } from './generators.js';

const PATIENCE = 45_000;

export const SCRIPT = '<script type="module" src="{DIST}/jinja-live.js"></script>';
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export async function press(key, modifier) {
  if (modifier) await sendKeys({ down: modifier });
  await sendKeys({ press: key });
  if (modifier) await sendKeys({ up: modifier });
}

/** A real press and release at a place in the page's frame. `whileDown` is awaited between them. */
export async function pressAt(x, y, whileDown) {
  const frame = document.querySelector('iframe');
  const { left = 0, top = 0 } = frame?.getBoundingClientRect() ?? {};
  const border = frame?.clientLeft ?? 0;
  await sendMouse({ type: 'move', position: [left + border + x, top + border + y].map(Math.round) });
  await sendMouse({ type: 'down' });
  await whileDown?.();
  await sendMouse({ type: 'up' });
}

export function pressOn(element, whileDown) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return pressAt(left + width / 2, top + height / 2, whileDown);
}

/** Waits until `probe` gives something truthy, and gives that. */
export async function until(probe, describe = () => String(probe)) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(15)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for: ${describe()}`);
}

/** One <jinja-live>, as a reader meets it. */
export class Example {
  constructor(element) {
    this.element = element;
  }

  find(selector) {
    return this.element.shadowRoot?.querySelector(selector);
  }

  all(selector) {
    return [...(this.element.shadowRoot?.querySelectorAll(selector) ?? [])];
  }

  texts(selector) {
    return this.all(selector).map((each) => each.textContent);
  }

  part(name) {
    return this.find(`[part=${name}]`);
  }

  box(name) {
    return this.find(`[part=${name}] textarea`);
  }

  button(label) {
    return this.all('button').find((each) => each.textContent.trim() === label);
  }

  async click(label) {
    (await until(() => this.element.shadowRoot && this.button(label))).click();
  }

  choose(label, value) {
    const select = this.find(`select[aria-label=${label}]`);
    select.value = value;
    select.dispatchEvent(new Event('change'));
  }

  /** Puts the caret at the end of a box, and waits for its niceties. */
  async focus(name) {
    const box = await until(() => this.box(name));
    box.focus();
    box.selectionStart = box.value.length;
    await until(() => box.hasAttribute('aria-autocomplete'));
    return box;
  }

  /** Replaces a box's text with real key presses. */
  async type(name, text) {
    (await this.focus(name)).select();
    await sendKeys({ type: text });
  }

  /** Replaces a box's text at once, as a paste does. */
  fill(name, text) {
    this.box(name).value = text;
    this.box(name).dispatchEvent(new Event('input'));
  }

  /** Waits until the output is `text`, with no error. */
  shows(text) {
    return until(
      () => this.element.result?.ok && this.part('output')?.textContent === text,
      () => `${JSON.stringify(text)}, but the result is ${JSON.stringify(this.element.result)}`,
    );
  }

  /** Waits until a part is visible and has `text` in it. */
  says(name, text) {
    return until(
      () => this.part(name)?.checkVisibility() && this.part(name).textContent.includes(text),
      () => `${JSON.stringify(text)} in ${name}, which has ${JSON.stringify(this.part(name)?.textContent)}`,
    );
  }
}

afterEach(() => {
  for (const frame of document.querySelectorAll('iframe')) frame.remove();
  localStorage.clear();
});

/**
 * Opens a page in a frame, with the build on another origin. `hold` and `refuse` are patterns of paths,
 * `modules` are scripts beside the page, and `policy` is its Content-Security-Policy.
 */
export async function open(body, { head = SCRIPT, width = 800, hash = '', ...server } = {}) {
  const html = `<!doctype html><html lang="en"><head><title>Test</title>${head}</head><body><main>${body}</main></body></html>`;
  const { id } = await executeServerCommand('site-create', { html, ...server });
  const frame = Object.assign(document.createElement('iframe'), {
    src: `/site/${id}/${hash}`,
    width,
    height: 700,
  });
  document.body.replaceChildren(frame);
  return loaded(frame, id);
}

async function loaded(frame, id) {
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  const examples = [...frame.contentDocument.querySelectorAll('jinja-live')].map((each) => new Example(each));
  return {
    window: frame.contentWindow,
    document: frame.contentDocument,
    examples,
    example: examples[0],
    requests: () => executeServerCommand('site-requests', { id }),
    control: (rules = {}) => executeServerCommand('site-control', { id, ...rules }),
    /** Resolves when the page's blocks have been read as they stand. */
    upgrade: () => frame.contentWindow.customElements.get('jinja-live').upgrade(),
    reload() {
      frame.contentWindow.location.reload();
      return loaded(frame, id);
    },
  };
}

/** A script for the head that notes, in `window.workers`, each worker that the page starts. */
export const COUNT_WORKERS = `<script>
  window.workers = [];
  window.Worker = class extends Worker { constructor(...given) { super(...given); workers.push(given[0]); } };
</script>`;

export const PORTS = '<jinja-live template="{{ ports | max }}" vars="ports: [80, 443]"></jinja-live>';

/** Options for `open` that put `data-upgrade` on the script. */
export const upgrading = (selector = 'pre', more = '') => ({
  head: SCRIPT.replace('<script', `<script data-upgrade="${selector}" ${more}`),
});

/** Waits until a page has that many examples. */
export async function examplesOf({ document }, count) {
  const all = () => [...document.querySelectorAll('jinja-live')];
  await until(
    () => all().length === count,
    () => `${count} examples, but there are ${all().length}`,
  );
  return all().map((element) => new Example(element));
}

export const block = (code, language = 'yaml') => GENERATORS.Markdown(code, language);

/** Opens a page whose blocks give that many examples. `more` are attributes of the script. */
export async function liveBlocks(body, count, more = '', server = {}) {
  const page = await open(body, { ...upgrading('pre', more), ...server });
  return { ...page, examples: await examplesOf(page, count) };
}
