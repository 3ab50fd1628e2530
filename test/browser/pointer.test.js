import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { PORTS, block, liveBlocks, open, pressAt, pressOn, until } from './support/page.js';

const places = (example) =>
  example.all('[part=toolbar] :is(button, select)').map((each) => each.getBoundingClientRect().toJSON());

describe('an example that has not had focus', () => {
  for (const width of [800, 360]) {
    it(`moves no control as it gains it, and has two rows of them at most, ${width} px wide`, async () => {
      const { example } = await open(PORTS, { width });
      await example.shows('443');
      const before = places(example);
      await example.focus('template');
      expect(places(example)).to.eql(before);
      const middles = before.map(({ top, height }) => Math.round((top + height / 2) / 10));
      expect(new Set(middles).size).to.be.at.most(2);
      expect(Math.max(...before.map(({ right }) => right))).to.be.at.most(width);
    });
  }

  for (const [label, part] of [
    ['Steps', 'steps'],
    ['Share', 'notice'],
  ]) {
    it(`takes the first click on ${label}`, async () => {
      const { example } = await open(PORTS);
      await example.shows('443');
      await pressOn(example.button(label), () => until(() => example.element.isInUse));
      await until(() => example.part(part));
    });
  }
});

describe('a click in a block', () => {
  it('puts the caret at its line, though values stand under the lines above', async () => {
    const code = `- set_fact:\n    a: "{{ 'word ' * 30 }}"\n    c: 1\n    d: 2`;
    const { examples } = await liveBlocks(block(code), 1, '', { width: 360 });
    const example = examples.at(-1);
    await until(() => example.find('.remark'));
    const { top, right, height } = example.all('.line > .code')[2].getBoundingClientRect();
    await pressAt(right + 40, top + height / 2);
    await sendKeys({ type: '7' });
    expect(example.box('template').value).to.equal(code.replace('c: 1', 'c: 17'));
  });

  it('is what fetches the code for editing', async () => {
    await pressAt(1, 690);
    const { examples, requests } = await liveBlocks(block('{{ 1 + 1 }}', 'jinja'), 1);
    await examples[0].shows('2');
    const isFetched = async () => (await requests()).some((path) => path.includes('controls-'));
    expect(await isFetched()).to.equal(false);
    await pressOn(examples[0].box('template'));
    await until(() => examples[0].button('Share')?.checkVisibility());
    expect(await isFetched()).to.equal(true);
  });

  it('says so if that code does not load, and the result still follows the keys', async () => {
    const page = await liveBlocks(block('{{ 1 + 1 }}', 'jinja'), 1, '', { refuse: 'controls-' });
    const [example] = page.examples;
    await example.shows('2');
    example.box('template').focus();
    example.fill('template', '{{ 5 }}');
    await example.shows('5');
    await example.says('notice', 'did not load');
    await page.control();
    await until(() => example.button('Reset') ?? example.button('Try again')?.click());
  });
});
