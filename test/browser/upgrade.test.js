import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { GENERATORS } from './support/generators.js';
import { examplesOf, open, until, upgrading } from './support/page.js';

const { Markdown, Sphinx, Docusaurus, VitePress } = GENERATORS;

describe('upgrading code blocks', () => {
  it('shows hundreds all at once and in order, though the page changes meanwhile', async () => {
    const blocks = Array.from({ length: 300 }, (_, n) => `<pre>{{ ${n} }}</pre>`);
    const { window, document } = await open(blocks.join(''));
    const counts = new Set();
    const count = () => counts.add(document.querySelectorAll('jinja-live').length);
    new window.MutationObserver(count).observe(document.body, { childList: true, subtree: true });
    const script = document.createElement('script');
    script.type = 'module';
    script.textContent = `const { upgrade } = await import(document.querySelector('script[src]').src);
      await upgrade('nothing');
      upgrade();
      setTimeout(() => document.querySelector('pre').remove());`;
    document.head.append(script);
    const examples = await examplesOf({ document }, 299);
    expect(examples.map(({ element }) => element.template)).to.deep.equal(
      blocks.slice(1).map((_, at) => `{{ ${at + 1} }}`),
    );
    expect([...counts].filter((each) => each > 0 && each < 299)).to.deep.equal([]);
  });

  for (const [name, block] of Object.entries(GENERATORS)) {
    it(`works on the markup of ${name}`, async () => {
      const shell = block('echo {{ a }}', 'bash');
      const code = '# The least\n{{ ids | min }}\n# => 1\n\n{{ ids[0]\n   < 3 }}';
      const page = await open(
        shell + block('# jinja-live: vars\nids:\n  - 2\n  - 1', 'yaml') + block(code, 'jinja'),
        upgrading(),
      );
      const [, first, second] = await examplesOf(page, 3);
      await first.shows('1');
      await second.shows('True');
      expect(second.element.template).to.equal('{{ ids[0]\n   < 3 }}');
      await until(() => page.document.querySelectorAll('[data-live]').length === 2);
      const children = [...page.document.querySelector('main').children];
      expect(children.map((each) => each.checkVisibility())).to.eql([true, false, true, false, true]);
      expect(children[0].outerHTML).to.equal(
        Object.assign(document.createElement('div'), { innerHTML: shell }).innerHTML,
      );
      expect(children[4].matches('div.jinja-live-examples')).to.equal(true);
      expect(first.box('template').value).to.equal('# The least\n{{ ids | min }}');
    });
  }

  it('takes only the blocks that the selector names, with the options on the script', async () => {
    const body = Sphinx('{{ 1 }}', 'jinja') + Sphinx('{{ now().year }}', 'yaml+jinja');
    const page = await open(body, upgrading('.highlight-yaml+jinja', 'data-now="2001-01-01T00:00:00Z"'));
    await (await examplesOf(page, 1))[0].shows('2001');
  });

  it('is an export too, which may be called twice', async () => {
    const head = `<script type="module">import { upgrade } from '{DIST}/jinja-live.js';
      window.done = Promise.all([upgrade('code'), upgrade('pre')]);</script>`;
    const page = await open(Markdown('{{ 1 }}', 'jinja'), { head });
    await page.window.done;
    expect(page.document.querySelectorAll('jinja-live')).to.have.length(1);
  });

  it('fetches nothing more for a page with no example', async () => {
    const page = await open(Markdown('ls -l', 'sh'), upgrading());
    await page.upgrade();
    expect(await page.requests()).to.have.length(3);
  });

  it('leaves the block as it is until its result is there', async () => {
    const page = await open(Markdown('{{ [1] | union([1]) }}', 'jinja'), {
      ...upgrading(),
      hold: 'chunks/sets',
    });
    const [example] = await examplesOf(page, 1);
    await until(async () => (await page.requests()).some((path) => path.includes('chunks/sets')));
    const pre = page.document.querySelector('pre');
    expect([pre.checkVisibility(), example.element.offsetHeight]).to.eql([true, 0]);
    await page.control();
    await example.shows('[1]');
    await until(() => !pre.checkVisibility());
  });

  it('runs only the blocks that are near the viewport', async () => {
    const page = await open(
      `${Markdown('{{ 1 }}', 'jinja')}<p style="height: 5000px"></p>${Markdown('{{ 2 }}', 'jinja')}`,
      upgrading(),
    );
    const [near, far] = await examplesOf(page, 2);
    await near.shows('1');
    expect(far.element.result).to.equal(undefined);
    far.element.scrollIntoView();
    await far.shows('2');
  });

  it('reads a long page as a whole', async () => {
    const chapter = (n) => `<h2>Part ${n}</h2>${Markdown(`{{ port + ${n} }}`, 'jinja')}`;
    const body = Markdown('port: 8000', 'yaml') + Array.from({ length: 40 }, (_, n) => chapter(n)).join('');
    const examples = await examplesOf(await open(body, upgrading()), 41);
    const results = await Promise.all([1, 40].map((at) => examples[at].element.run()));
    expect(results.map(({ text }) => text)).to.eql(['8000', '8039']);
  });

  it('downloads at most 120 kB up to a result with a sample', async () => {
    const page = await open(Markdown('{{ ports | dict2items }}', 'jinja'), upgrading());
    await (await examplesOf(page, 1))[0].shows("[{'key': 'http', 'value': 80}]");
    expect(await executeServerCommand('gzipped-size', await page.requests())).to.be.at.most(120_000);
  });

  it('keeps the example of a hidden block hidden, and shows it with its block', async () => {
    const head = `<style>.closed { display: none }</style>${upgrading().head}`;
    const page = await open('<pre class="closed">{{ 1 }}</pre>', { head });
    const [example] = await examplesOf(page, 1);
    await example.element.run();
    await until(() => example.element.parentElement.matches('[data-live]'));
    expect(example.element.checkVisibility()).to.equal(false);
    page.document.querySelector('pre').className = '';
    await until(() => example.part('output').checkVisibility());
    expect(page.document.querySelector('pre').checkVisibility()).to.equal(false);
  });

  it('lets a link to a block land on its example', async () => {
    const space = '<p style="height: 3000px"></p>';
    const page = await open(`${space}<pre id="there">{{ 1 }}</pre>${space}`, upgrading());
    const [example] = await examplesOf(page, 1);
    await example.element.run();
    await until(() => !page.document.querySelector('pre').checkVisibility());
    page.window.location.hash = 'there';
    await until(() => Math.abs(example.element.getBoundingClientRect().top) < 50);
  });

  it('makes a block live once, though it is taken out and put back', async () => {
    const page = await open(`<div>${Markdown('{{ 1 }}', 'jinja')}</div>`, upgrading());
    await (await examplesOf(page, 1))[0].shows('1');
    const holder = page.document.querySelector('main > div');
    holder.remove();
    await until(() => !holder.querySelector('jinja-live'));
    page.document.querySelector('main').append(holder);
    await page.upgrade();
    await (await examplesOf(page, 1))[0].shows('1');
  });

  it('follows a router that replaces, changes and removes blocks', async () => {
    const page = await open(Markdown('ls', 'sh'), upgrading());
    const main = page.document.querySelector('main');
    main.innerHTML = Markdown('{{ 1 }}', 'jinja');
    await (await examplesOf(page, 1))[0].shows('1');
    const text = main.querySelector('code').firstChild;
    text.data = '{{ 2 }}\n{{ 3 }}';
    await (await examplesOf(page, 2))[1].shows('3');
    text.data = 'plain';
    await examplesOf(page, 0);
    expect(main.firstChild.checkVisibility()).to.equal(true);
    text.data = '{{ 4 }}';
    await examplesOf(page, 1);
    main.firstChild.remove();
    await examplesOf(page, 0);
  });

  it('adds nothing to a copy of an upgraded page', async () => {
    const page = await open(Markdown('{{ 1 }}', 'jinja'), upgrading());
    await examplesOf(page, 1);
    const main = page.document.querySelector('main');
    main.replaceWith(main.cloneNode(true));
    await page.upgrade();
    await (await examplesOf(page, 1))[0].shows('1');
  });

  it('keeps the tabs of VitePress countable', async () => {
    const tabs = `<div class="vp-code-group"><div class="blocks">${VitePress('{{ 1 }}', 'jinja').repeat(2)}</div></div>`;
    const page = await open(tabs, upgrading());
    await (await examplesOf(page, 2))[1].shows('1');
    expect(page.document.querySelector('.blocks').children).to.have.length(2);
  });

  for (const [name, body, hydrate] of [
    [
      'React',
      `<div id="__docusaurus">${Docusaurus('{{ 1 }}', 'jinja')}</div>`,
      (page) => (page.querySelector('pre').__reactFiber$a = {}),
    ],
    [
      'Vue',
      `<div id="app"><div class="vp-doc">${VitePress('{{ 1 }}', 'jinja')}</div></div>`,
      (page) => (page.querySelector('#app').__vue_app__ = {}),
    ],
  ]) {
    it(`leaves the page alone until ${name} has taken it over`, async () => {
      const head = `<script type="module">import { upgrade } from '{DIST}/jinja-live.js';
        const before = document.body.innerHTML;
        window.isUntouched = upgrade().then(() => document.body.innerHTML === before);</script>`;
      const page = await open(body, { head });
      expect(await page.window.isUntouched).to.equal(true);
      hydrate(page.document);
      await (await examplesOf(page, 1))[0].shows('1');
    });
  }
});
