import { expect } from 'chai';
import { GENERATORS } from './support/generators.js';
import { PORTS, examplesOf, open, until, upgrading } from './support/page.js';

const ENCODED = `<jinja-live template="'a' | b64encode"></jinja-live>`;
const blocks = (...codes) => codes.map((code) => GENERATORS.Markdown(code, 'jinja')).join('');

describe('a chunk that does not load', () => {
  it('fails only the example that needs it', async () => {
    const { examples } = await open(ENCODED + PORTS, { refuse: 'base64-' });
    const [needing, other] = examples;
    await needing.says('error', 'did not load');
    await other.shows('443');
    await other.type('vars', 'ports: [9]');
    await other.shows('9');
  });

  it('leaves the others what they have loaded while the connection is down', async () => {
    const { examples, control, requests } = await open(PORTS + PORTS);
    const [needing, other] = examples;
    await other.shows('443');
    await other.focus('vars');
    await control({ refuse: 'dist' });
    needing.element.template = "'a' | b64encode";
    await needing.says('error', 'did not load');
    const asked = (await requests()).length;
    await needing.click('Try again');
    await until(async () => (await requests()).length > asked);
    await other.type('vars', 'ports: [9]');
    await other.shows('9');

    await control();
    await until(async () => (await needing.element.run()).ok || needing.button('Try again')?.click());
    await needing.shows('YQ==');
  });

  for (const [what, refuse, first] of [
    ['a pack', 'base64-', "{{ 'a' | b64encode }}"],
    ['the samples', 'samples-', '{{ name | upper }}'],
    ["a table of the filters' examples", 'samples-pack', '{{ path | basename }}'],
    ['the sample hosts', 'hosts-', '{{ inventory_hostname }}'],
  ]) {
    it(`leaves one block as it is, and the next goes live: ${what}`, async () => {
      const page = await open(blocks(first, '{{ [1, 2] | max }}'), { ...upgrading(), refuse });
      const [needing, other] = await examplesOf(page, 2);
      await other.shows('2');
      await until(() => needing.element.result);
      expect(page.document.querySelector('pre').checkVisibility()).to.equal(true);
    });
  }

  it('leaves the stated result beside the live one, if it would only compare them', async () => {
    const page = await open(blocks("{{ ['a'] }}\n# => [a]"), { ...upgrading(), refuse: 'agreement-' });
    const [example] = await examplesOf(page, 1);
    await example.shows("['a']");
    await example.says('stated', '[a]');
  });
});
