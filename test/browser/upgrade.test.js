import { expect } from 'chai';
import { GENERATORS } from './support/generators.js';
import { Example, SCRIPT, open, pause, until } from './support/page.js';

const { Markdown, Sphinx, Docusaurus, VitePress } = GENERATORS;
const upgrading = (selector = 'pre', more = '') => ({
  head: SCRIPT.replace('<script', `<script data-upgrade="${selector}" ${more}`),
});

/** Waits until a page has that many examples. */
async function examplesOf({ document }, count) {
  const all = () => [...document.querySelectorAll('jinja-live')];
  await until(
    () => all().length === count,
    () => `${count} examples, but there are ${all().length}`,
  );
  return all().map((element) => new Example(element));
}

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
      const [first, second] = await examplesOf(page, 2);
      await first.shows('1');
      await second.shows('True');
      expect(second.element.template).to.equal('{{ ids[0]\n   < 3 }}');
      const children = [...page.document.querySelector('main').children];
      expect(children.map((each) => each.checkVisibility())).to.eql([true, true, false, true]);
      expect(children[0].outerHTML).to.equal(
        Object.assign(document.createElement('div'), { innerHTML: shell }).innerHTML,
      );
      expect(children[3].querySelector('p').textContent).to.equal('The least');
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
    await pause(200);
    expect(await page.requests()).to.eql(['dist/jinja-live.js']);
  });

  it('shows the stated result until the real one is there', async () => {
    const page = await open(Markdown('{{ 1 + 1 }}\n# => three', 'jinja'), { ...upgrading(), hold: 'worker' });
    const [example] = await examplesOf(page, 1);
    const stated = example.element.querySelector('[slot=output]');
    await until(() => stated.checkVisibility());
    expect(stated.textContent).to.equal('three');
    await page.control();
    await example.shows('2');
    expect(stated.checkVisibility()).to.equal(false);
  });

  it('invites the reader to give a variable, beside the stated result', async () => {
    const page = await open(Markdown('{{ path | basename }}\n# => a.txt', 'jinja'), upgrading());
    const [example] = await examplesOf(page, 1);
    await example.says('invitation', 'path');
    expect(example.part('error').checkVisibility()).to.equal(false);
    expect(example.element.querySelector('[slot=output]').checkVisibility()).to.equal(true);
    await example.type('vars', 'path: /b/c');
    await example.shows('c');
  });

  it("shares a block's variables among its values", async () => {
    const code = 'n: 1\na: "{{ n + 1 }}"\n# => 2\nb: "{{ a * 2 }}"';
    const [first, second] = await examplesOf(await open(Markdown(code, 'yaml'), upgrading()), 2);
    await second.shows('4');
    first.element.vars = first.element.vars.replace('n: 1', 'n: 4');
    await second.shows('10');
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
    await pause(200);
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
