import { expect } from 'chai';
import { GENERATORS } from './support/generators.js';
import { COUNT_WORKERS, PORTS, SCRIPT, examplesOf, open, until, upgrading } from './support/page.js';

const block = (code) => GENERATORS.Markdown(code, 'jinja');
const VERSIONED = SCRIPT.replace('.js', '.js?v=1');
const setUp = (from) => `<script type="module">
  import { JinjaLive, upgrade } from '${from}';
  JinjaLive.setStrings({ reset: 'Herstel' });
  upgrade('pre');
</script>`;

describe('a module of the page', () => {
  for (const [name, head] of [
    ['by its plain URL, after a script tag with a query', VERSIONED + setUp('{DIST}/jinja-live.js')],
    ['by its plain URL, before such a tag', setUp('{DIST}/jinja-live.js') + VERSIONED],
    [
      'by its name, through an import map',
      `<script type="importmap">{"imports": {"jinja-live": "{DIST}/jinja-live.js"}}</script>${setUp('jinja-live')}`,
    ],
  ]) {
    it(`reaches the one element and its one worker ${name}`, async () => {
      const page = await open(PORTS + block('{{ 1 + 1 }}'), { head: COUNT_WORKERS + head });
      const [plain, upgraded] = await examplesOf(page, 2);
      await upgraded.shows('2');
      await until(() => plain.button('Herstel'));
      expect(page.window.workers).to.have.length(1);
    });
  }

  it('leaves a later tag with a query its settings', async () => {
    const head = setUp('{DIST}/jinja-live.js') + VERSIONED.replace('src', 'data-dialect="ansible-2.18" src');
    expect((await open(PORTS, { head })).example.element.dialect).to.equal('ansible-2.18');
  });
});

describe('a relative URL on the script', () => {
  it('still leads to its file after client-side navigation', async () => {
    const page = await open('', {
      ...upgrading('pre', 'data-fixtures="site.yml"'),
      modules: { 'site.yml': 'vars:\n  region: eu' },
    });
    page.window.history.replaceState(null, '', 'guide/deeper/');
    page.document.querySelector('main').innerHTML = block('{{ region }}');
    const [example] = await examplesOf(page, 1);
    await example.shows('eu');
  });
});
