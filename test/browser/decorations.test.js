// Each file in support/decorated is the real output of a tool for CODE: Asciidoctor.js 4.1, Expressive Code 0.44,
// Pygments 2.21, Sphinx 9.0, and Material for MkDocs 9.8 after its script has run.
import { expect } from 'chai';
import { examplesOf, open, until, upgrading } from './support/page.js';

const CODE = '- debug:\n    msg: "{{ 6 * 7 }}"\n  when: true';
const NUMBERED = { numbers: ['7', '8', '9'], emphasised: ['    msg: "{{ 6 * 7 }}"'] };
const KEPT = {
  asciidoctor: { callouts: ['(1)'] },
  'asciidoctor-icons': { callouts: ['(1)'] },
  'expressive-code': NUMBERED,
  material: { callouts: ['(1)'] },
  'pygments-styles': NUMBERED,
  sphinx: NUMBERED,
  'sphinx-parsed-literal': { links: ['debug.html'] },
};

async function live(name) {
  const markup = await (await fetch(`/test/browser/support/decorated/${name}.html`)).text();
  const page = await open(markup, upgrading());
  const [example] = await examplesOf(page, 1);
  await example.shows('42');
  return { ...page, example };
}

describe("what the author's tools have added", () => {
  for (const [name, kept] of Object.entries(KEPT)) {
    it(`is kept, and is no code: ${name}`, async () => {
      const { example } = await live(name);
      expect(example.box('template').value).to.equal(CODE);
      expect({
        numbers: example.all('.line[data-label]').map(({ dataset }) => dataset.label),
        emphasised: example.texts('.emphasised > .code'),
        callouts: example.texts('.callout').map((text) => text.replace(/^# */, '')),
        links: example.all('.line a').map((link) => link.getAttribute('href')),
      }).to.eql({ numbers: [], emphasised: [], callouts: [], links: [], ...kept });
    });
  }

  it('moves with its line when the reader adds one above', async () => {
    const { example } = await live('sphinx');
    example.fill('template', `# Note\n${CODE}`);
    await until(() => example.all('.line').length === 4);
    expect(example.texts('.emphasised > .code')).to.eql(NUMBERED.emphasised);
  });

  it("shows an annotation's text, and is not rebuilt when Material moves its tooltip", async () => {
    const { example, document, upgrade } = await live('material');
    // Material does this once the block is hidden.
    const tooltip =
      '<div class="md-tooltip"><div class="md-tooltip__inner md-typeset">The answer.</div></div>';
    document.querySelector('.md-annotation').insertAdjacentHTML('afterbegin', tooltip);
    await upgrade();
    await until(() => document.querySelector('.jinja-live-examples ol')?.innerText === 'The answer.');
    expect(document.querySelector('jinja-live')).to.equal(example.element);
  });
});
