import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { COUNT_WORKERS, PORTS, SCRIPT, open, until } from './support/page.js';

const ITEMS = '<jinja-live template="{{ ports | dict2items }}" vars="ports: {http: 80}"></jinja-live>';
const ITEMS_RESULT = "[{'key': 'http', 'value': 80}]";
const gzipped = (paths) => executeServerCommand('gzipped-size', paths);

describe('the download', () => {
  it('is at most 15 kB for a page with no example', async () => {
    const { requests } = await open('');
    expect(await requests()).to.have.length(3);
    expect(await gzipped(await requests())).to.be.at.most(15_000);
  });

  it('is at most 85 kB, in three rounds after the script, up to the first result', async () => {
    const free = await open(ITEMS);
    await free.example.shows(ITEMS_RESULT);
    const needed = await free.requests();
    expect(await gzipped(needed)).to.be.at.most(85_000);

    // Each round must be asked for while the server holds back every answer to it.
    const { example, requests, control } = await open(ITEMS, { hold: 'chunks/(?!element-|fields-)' });
    await until(
      async () => (await requests()).filter((path) => /view-|controls-|worker-/.test(path)).length === 3,
    );
    await control({ hold: 'chunks/(?!element-|fields-|view-|controls-|worker-)' });
    await until(async () => (await requests()).length === needed.length);
    await control();
    await example.shows(ITEMS_RESULT);
    expect(await requests()).to.have.members(needed);
  });

  it('has no code for a disk without one, and with one only the modules that are used', async () => {
    const modulesFetched = async (attributes, status) => {
      const template = '- lineinfile: {path: /f, line: a, create: yes}';
      const { example, requests } = await open(
        `<jinja-live template="${template}" ${attributes}></jinja-live>`,
      );
      await until(() => example.element.result?.tasks[0].status === status);
      const names = /(?<=chunks\/)(disk|editing|lineinfile|blockinfile|ini-file|copy)(?=-)/g;
      return [...new Set((await requests()).join().match(names))];
    };
    expect(await modulesFetched('', 'not-run')).to.eql([]);
    expect(await modulesFetched('disk="{}"', 'changed')).to.have.members(['disk', 'editing', 'lineinfile']);
  });
});

describe('a part that fails to load', () => {
  for (const [name, refuse] of [
    ['the engine', 'worker-'],
    ['the view', 'view-'],
    ['the controls', 'controls-'],
    ['a pack', 'chunks/(?!element-|fields-|view-|controls-|worker-)'],
  ]) {
    it(`gives a message and is tried again: ${name}`, async () => {
      const { example, control } = await open(ITEMS, { refuse });
      await until(() => example.button('Try again'));
      expect(example.part('frame').innerText).to.contain('did not load');
      await control();
      example.button('Try again')?.click();
      await example.shows(ITEMS_RESULT);
      await until(() => example.button('Reset') && !example.button('Try again'));
    });
  }

  it('is tried again without the reader, in a worker', async () => {
    const { example, control, window } = await open(ITEMS, {
      head: COUNT_WORKERS + SCRIPT,
      refuse: 'worker-',
    });
    await example.says('error', 'did not load');
    const failed = window.workers.length;
    await control();
    await example.shows(ITEMS_RESULT);
    expect(window.workers.length).to.be.above(failed);
  });

  it('gives a message where workers are forbidden, and leaves the stated output on show', async () => {
    const body = PORTS.replace('>', '><pre slot="output">443</pre>');
    const { example, document } = await open(body, { refuse: 'worker-', policy: "worker-src 'none'" });
    await example.says('error', 'did not load');
    expect(document.querySelector('pre').checkVisibility()).to.equal(true);
  });

  it('is named if it is a plugin', async () => {
    const { example } = await open(PORTS.replace('>', ' plugins="missing.js">'));
    await example.says('error', 'missing.js did not load');
  });
});

describe('a page with 200 examples', () => {
  const BODY = Array.from(
    { length: 200 },
    (_, n) => `<p>Example ${n}</p><jinja-live><pre slot="vars">n: ${n}</pre>
      <pre slot="template">{{ n | abs }}</pre><pre slot="output">${n}</pre></jinja-live>`,
  ).join('');

  it('starts only those near the viewport, and draws the others a few in a task', async () => {
    const countDrawn = `<script type="module">
      await import('{DIST}/jinja-live.js');
      await document.querySelector('jinja-live').updateComplete;
      for (let turn = 0; turn < 5000; turn++) await 0;
      window.drawnInOneTask = [...document.querySelectorAll('jinja-live')].filter((each) => each.hasUpdated).length;
    </script>`;
    const { examples, window } = await open(BODY, { head: countDrawn });
    await examples[0].shows('0');
    await examples[199].element.updateComplete;
    expect(window.drawnInOneTask).to.be.within(1, 20);
    expect(examples.filter(({ element }) => element.result).length).to.be.below(20);
    examples[150].element.scrollIntoView();
    await examples[150].shows('150');
    expect(examples[100].element.result).to.equal(undefined);
  });

  it('draws first those that are in view', async () => {
    const { examples, document } = await open(BODY);
    const elements = examples.map(({ element }) => element);
    await Promise.all(elements.map((element) => element.updateComplete));
    elements[150].scrollIntoView({ block: 'start' });
    const order = [];
    elements.forEach((element, at) => element.addController({ hostUpdated: () => order.push(at) }));
    document.documentElement.dataset.theme = 'dark';
    await until(() => new Set(order).size === 200);
    expect(order.indexOf(151)).to.be.below(order.indexOf(100));
  });
});
