import { expect } from 'chai';
import fc from 'fast-check';
import { PORTS, open, until } from './support/page.js';

/** Links like this one are in people's notes. It must open for ever. */
const VERSION_1 =
  '#jinja-live=1.eJw9zTsKAjEUheGtXA4MUQgWlunFXnEBYXIdo0lmmEeacNfiRuxmYxJ8tIef7xTMHIdgZ4ZBKdSNzLNPHYloKg351IbFMalkI-_ue0WNQCPbcYLBrzZ0HNfX-iTn2xs0Yu-q96c1rj7wBFPwdT5voe8fy7BRnLLSpC7nw0ltSQSiwSnXvm4wsM5C5A0nkTlA';

const VERSION_2 =
  '#jinja-live=2.eJw9TtsKwyAM_ZWQ527QPo3B_qQwdM2YoHFoKgzx32ss7Okccm6pKBS-3gjhHbBWcFyIJabf8xOzsAkErUEXuCNOgMWkrF7lIW4jV4zfSQ9v50nVipoePgP8mFe2HZaVsXXX5oynlwyVs7OeLst1vmnBf17Fs2M6iR7seICSjVl3Je3UDtUPPRY';

/** A link made as docs/element.md describes, with none of the element's code. */
async function linkWith(state) {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream('deflate'));
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await new Response(packed).arrayBuffer())));
  return `#jinja-live=1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

describe('a share link', () => {
  it('is copied and shown, and opens in the example that it was made in', async () => {
    const { examples, window } = await open(PORTS + PORTS);
    const copied = new Promise((resolve) => (window.navigator.clipboard.writeText = resolve));
    await examples[1].type('vars', 'ports: [9]');
    await examples[1].click('Share');
    const link = await copied;
    await until(() => examples[1].find('input')?.value === link);

    const [first, second] = (await open(PORTS + PORTS, { hash: new URL(link).hash })).examples;
    await second.shows('9');
    await first.shows('443');
    await second.click('Reset');
    await second.shows('443');
  });

  it('leads to the page that share-url names', async () => {
    const { example } = await open(PORTS.replace('>', ' share-url="/play/">'));
    expect(await example.element.shareLink()).to.contain(`${location.origin}/play/#jinja-live=1.`);
  });

  it('of version 1 opens, also when the fragment changes later', async () => {
    const { example, window } = await open(PORTS);
    await example.shows('443');
    window.location.hash = VERSION_1;
    await example.shows('Grüß dich, ada');
  });

  it('of version 2 opens, and is written only where version 1 would not do', async () => {
    const { example } = await open(PORTS, { hash: VERSION_2 });
    await example.shows('b 2');
    expect(await example.element.shareLink()).to.contain('jinja-live=2.');
    example.element.reset();
    expect(await example.element.shareLink()).to.contain('jinja-live=1.');
  });

  for (const after of ['.', ').', '%5D']) {
    it(`opens with ${after} after it`, async () =>
      (await open(PORTS, { hash: VERSION_1 + after })).example.shows('Grüß dich, ada'));
  }

  it('opens the details and the tab that hold its example', async () => {
    const tab = '<button id="tab" onclick="this.nextSibling.hidden = false">Tab</button>';
    const { example } = await open(
      `<details>${tab}<div aria-labelledby="tab" hidden>${PORTS}</div></details>`,
      { hash: VERSION_1 },
    );
    await example.says('output', 'Grüß');
  });

  it('has a notice until the reader edits, and those edits survive a reload', async () => {
    const page = await open(PORTS, { hash: VERSION_1 });
    await page.example.says('notice', 'comes from a link');
    await page.example.type('template', '7');
    await until(() => !page.example.part('notice'));
    await (await page.reload()).example.shows('7');
  });

  it('that is damaged says so on a small screen', async () => {
    const body = `<p style="height: 2000px"></p>${PORTS.replace('ports: ', `${'# note\n'.repeat(60)}ports: `)}`;
    const { example, window } = await open(body, { hash: VERSION_1.slice(0, -5), width: 360 });
    await example.says('notice', 'damaged');
    await until(() => example.part('notice').getBoundingClientRect().bottom <= window.innerHeight + 1);
  });

  it('brings back any state as it was', async () => {
    const { document } = await open('');
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '\ud800', 'a\r\n'));
    const byName = fc.dictionary(text, text, { maxKeys: 3, noNullPrototype: true });
    const mode = fc.constantFrom('auto', 'template', 'value', 'expression', 'condition', 'tasks');
    const states = fc.record({
      template: text,
      vars: text,
      mode,
      files: byName,
      env: byName,
      now: text,
      vaultPassword: text,
    });
    const roundTrip = fc.asyncProperty(states, async (state) => {
      const link = await Object.assign(document.createElement('jinja-live'), state).shareLink();
      const opened = document.createElement('jinja-live');
      expect(await opened.openLink(link)).to.equal(true);
      for (const [name, value] of Object.entries(state))
        expect(JSON.stringify(opened[name])).to.equal(JSON.stringify(value));
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 40 });
  });

  for (const [name, link, message] of [
    ['is cut short', () => VERSION_1.slice(0, -5), 'damaged'],
    ['has a wrong character', () => `${VERSION_1.slice(0, 60)}AA${VERSION_1.slice(62)}`, 'damaged'],
    ['is empty', () => '#jinja-live=', 'damaged'],
    ['holds the wrong types', () => linkWith({ template: '1', files: { a: 1 } }), 'damaged'],
    ['unpacks to too much', () => linkWith({ template: ' '.repeat(2_000_000) }), 'damaged'],
    ['is of a later version', () => VERSION_1.replace('=1.', '=9.'), 'newer'],
  ]) {
    it(`that ${name} says so, and leaves the example alone`, async () => {
      const { example } = await open(PORTS, { hash: await link() });
      await example.says('notice', message);
      await example.shows('443');
    });
  }

  it('never turns on plugins or Python', async () => {
    const hash = await linkWith({
      template: '5',
      plugins: ['plugin.js'],
      python: true,
      limits: { time: 1e9 },
    });
    const { example, requests } = await open(PORTS, { hash, modules: { 'plugin.js': 'export default {}' } });
    await example.shows('5');
    const { plugins, python, limits } = example.element;
    expect([plugins, python, limits]).to.eql([undefined, undefined, undefined]);
    expect(await requests()).not.to.include('plugin.js');
  });

  for (const [answer, expected] of [
    ['Leave it out', { 'filter_plugins/a.py': 'own', 'b.txt': 'text' }],
    ['Use this code', { 'filter_plugins/a.py': 'changed', 'b.txt': 'text', 'new.py': 'brought' }],
  ]) {
    it(`shows Python that it brings or changes, and obeys “${answer}”`, async () => {
      const files = { 'filter_plugins/a.py': 'changed', 'b.txt': 'text', 'new.py': 'brought' };
      const body = '<jinja-live><pre slot="file" data-name="filter_plugins/a.py">own</pre></jinja-live>';
      const { example } = await open(body, { hash: await linkWith({ template: '5', files }) });
      await example.says('notice', 'brought');
      expect(example.element.files).to.eql({ 'filter_plugins/a.py': 'own', 'b.txt': 'text' });
      await example.click(answer);
      expect(example.element.files).to.eql(expected);
    });
  }
});
