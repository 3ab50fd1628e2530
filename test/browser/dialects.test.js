import { expect } from 'chai';
import { GENERATORS } from './support/generators.js';
import { SCRIPT, examplesOf, open, until, upgrading } from './support/page.js';

const sum = (more = '') => `<jinja-live mode="value" template="{{ 1 + 1 }}" ${more}></jinja-live>`;
const version = (example) => example.find('select[aria-label=Version]');
const typed = (example, type) => until(() => example.element.result?.type === type);

describe('a dialect', () => {
  it('is named by the result, and is not downloaded by a page that does not use it', async () => {
    const { example, requests } = await open(sum());
    await example.shows('2');
    expect(version(example).selectedOptions[0].text).to.equal('Ansible 2.19+');
    expect((await requests()).filter((path) => /2\.18|jinja2|classic/.test(path))).to.eql([]);
  });

  it('comes from the attribute, or else from the script', async () => {
    const head = SCRIPT.replace('<script', '<script data-dialect="jinja2"');
    const { examples } = await open(
      `<jinja-live template="a{{ missing }}"></jinja-live>${sum('dialect="ansible-2.18"')}`,
      { head },
    );
    await examples[0].shows('a');
    await typed(examples[1], 'str');
    expect(version(examples[0]).disabled).to.equal(true);
  });

  it('that the reader chooses holds for the whole site, unless the author has turned the switch off', async () => {
    const { examples } = await open(sum() + sum() + sum('dialect-switch="off"'));
    await examples[0].shows('2');
    examples[0].choose('Version', 'ansible-2.18');
    await typed(examples[1], 'str');
    expect((await examples[2].element.run()).type).to.equal('int');
    await typed((await open(sum())).example, 'str');
  });

  it('can be compared with the other, with the reason and a form that works in both', async () => {
    const { example } = await open(sum());
    await example.focus('template');
    await example.click('Compare versions');
    await until(() => example.all('.sides pre').length === 2);
    expect(example.texts('.sides pre')).to.eql(["'2'", '2']);
    expect(example.find('.compare').textContent).to.match(/number[^]*works alike in both[^]*\|/);
  });

  it('in which a block works is named, where it fails in that of the site', async () => {
    const page = await open(GENERATORS.Markdown('- debug: msg=yes\n  when: "[1]"', 'yaml'), upgrading());
    const [example] = await examplesOf(page, 1);
    await example.click('This works in Ansible ≤ 2.18. Try it');
    await example.click('Switch to Ansible ≤ 2.18');
    await example.shows('true');
  });

  it('decides what completion offers', async () => {
    const { example } = await open(sum('dialect="jinja2"'));
    await example.type('template', '{{ 1 | to');
    await example.says('completions', 'tojson');
    expect(example.part('completions').textContent).not.to.contain('to_yaml');
  });
});
