import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { block, examplesOf, liveBlocks as live, open, press, until } from './support/page.js';

/** The text boxes and results that a reader sees, from top to bottom. */
const seen = (example) =>
  example
    .all('textarea, [part=output], [part=stated]')
    .filter((each) => each.checkVisibility())
    .map((each) => each.value ?? each.textContent);

describe('a live block', () => {
  it("is the author's text, with its values beside their lines, and copies as written", async () => {
    const parts = [
      '# Count\nvars:\n  n: 1\ntasks:\n  - ping:\n  - set_fact:\n      m: "{{ n + 1 }}"',
      "\n  - uri: url='/{{ m }}'",
    ];
    const code = `${parts[0]}\n  # => 2\n${parts[1]}`;
    const { examples, window } = await live(block(code), 1);
    const [example] = examples;
    await example.shows('2');
    await until(() => seen(example).length === 4);
    expect(seen(example)).to.eql([parts[0], '2', parts[1], '/2']);
    expect([example.part('vars'), example.part('toolbar').checkVisibility()]).to.eql([null, false]);
    const copied = new Promise((resolve) => (window.navigator.clipboard.writeText = resolve));
    await example.click('Copy');
    expect(await copied).to.equal(code);
    await example.focus('template');
    await until(() => example.part('toolbar').checkVisibility());
    await press('ArrowDown');
    expect(example.element.shadowRoot.activeElement.value).to.equal(parts[1]);
  });

  it('keeps a stated result on show only where the real one differs', async () => {
    const [right, wrong] = (await live(block('{{ 1 }}\n# => 1\n{{ 2 }}\n# => 3'), 2)).examples;
    await wrong.shows('2');
    await until(() => seen(right).length === 2);
    expect([seen(right), seen(wrong)]).to.eql([
      ['{{ 1 }}', '1'],
      ['{{ 2 }}', '2', '# => 3'],
    ]);
  });

  it('folds a later block that repeats its result, until it is edited', async () => {
    const { examples, document } = await live(
      `${block("{{ {'a': [1]} }}")}<p>This gives:</p>${block('a:\n  - 1')}`,
      1,
    );
    const stated = document.querySelectorAll('pre')[1];
    await examples[0].shows('a:\n- 1');
    await until(() => !stated.checkVisibility());
    await examples[0].type('template', '{{ 5 }}');
    await until(() => stated.checkVisibility());
  });

  it('keeps that note true when a script rewrites the block, and follows late strings', async () => {
    const { document, window } = await live(`${block('{{ 1 + 1 }}')}<p>This gives:</p>${block('2')}`, 1);
    const note = () => document.querySelector('.jinja-live-stated');
    await until(note);
    window.customElements.get('jinja-live').setStrings({ sameAsAbove: 'Siehe oben.' });
    await until(() => note().textContent.includes('Siehe oben.'));
    const stated = document.querySelectorAll('pre')[1];
    stated.firstChild.textContent = '3';
    await until(() => !note() && stated.checkVisibility());
  });

  it('says where a variable is from, and follows an edit there', async () => {
    const [data, example] = (await live(block('port: 8080') + block('{{ port | default(80) }}'), 2)).examples;
    await example.shows('8080');
    await example.click('port from above');
    await until(() => data.element.shadowRoot.activeElement);
    await data.type('template', 'port: 9');
    await example.shows('9');
    await data.click('Reset');
    await example.shows('8080');
    await data.click('Undo');
    await example.shows('9');
  });

  it("marks a sample, which can be edited, and makes the reader's slip red", async () => {
    const [example] = (await live(block('{{ words | unique }}'), 1)).examples;
    await example.says('sample', 'Sample');
    await example.type('vars', 'words: [7, 7]');
    await example.shows('[7]');
    await example.type('template', '# Note\n{{ wrods }}');
    await example.says('error', "'wrods' is undefined");
    await example.says('error', 'Template, line 2');
    expect(example.texts('mark')).to.eql(['wrods']);
  });

  it("names its file as the place of the reader's error", async () => {
    const [example] = (await live(`<p>This is templates/motd.j2:</p>${block('Hello\n{{ 1 }}', 'jinja')}`, 1))
      .examples;
    await example.shows('1');
    example.fill('template', 'Hello\n{{ 1 | nope }}');
    await example.says('error', 'templates/motd.j2, line 2');
  });

  it('runs on sample hosts, which the reader can pick and edit', async () => {
    const [example] = (await live(block('{{ ansible_os_family }}'), 1)).examples;
    await example.shows('Debian');
    await example.click('sample hosts');
    await until(() => example.button('web2'));
    example.choose('Host', 'web2');
    await example.shows('RedHat');
    await example.click('web2');
    await until(() => example.box('file').value.includes('RedHat'));
  });

  it('opens a share link whole, and goes back to the block', async () => {
    const body = block('n: 2') + block('{{ n * 2 }}');
    const made = (await live(body, 2)).examples[1];
    await made.type('template', '{{ n * 3 }}');
    const { hash } = new URL(await made.element.shareLink());
    const example = (await live(body, 2, '', { hash })).examples[1];
    await example.shows('6');
    expect(example.box('vars').value).to.equal('n: 2\n');
    await example.click('Reset');
    await example.shows('4');
  });

  it('keeps its edits over a reload', async () => {
    const page = await live(block('n: 2') + block('{{ n }}'), 2);
    await page.examples[0].type('template', 'n: 3');
    await page.examples[1].shows('3');
    await (await examplesOf(await page.reload(), 2))[1].shows('3');
  });
});

describe('a block that gives no result by itself', () => {
  for (const [name, code, said] of [
    ['a fragment', '{% for a in b %}', 'never closed'],
    ['a deliberate mistake', '- debug:\n    msg: {{ a }} b', 'No result: '],
    ["a real machine's answer", "{{ lookup('pipe', 'date') }}", 'pipe'],
    ['a name with no value beside a stated result', '- debug: var=out.rc\n# => 127', undefined],
  ]) {
    it(`stays as the site drew it: ${name}`, async () => {
      const body = `${block(code, 'jinja')}<p>After</p>`;
      const before = (await open(body, { head: '' })).document.querySelector('p').offsetTop;
      const { examples, document } = await live(body, 1);
      const [example] = examples;
      await until(() => example.button('Try it'));
      expect([document.querySelector('pre').checkVisibility(), document.querySelector('p').offsetTop]).to.eql(
        [true, before],
      );
      await example.click('Try it');
      if (said) await example.says('invitation', said);
      await until(() => example.box('template'));
      expect(example.part('error')).to.equal(null);
      await example.click('Close');
      await until(() => document.querySelector('pre').checkVisibility());
    });
  }

  it('invites the reader to give a variable', async () => {
    const [example] = (await live(block('{{ path | basename }}\n# => a.txt'), 1)).examples;
    await example.click('Try it');
    await example.says('invitation', 'path');
    await example.click('Add “path”');
    await until(
      () => example.box('vars') && example.element.shadowRoot.activeElement === example.box('vars'),
    );
    await sendKeys({ type: '/b/c' });
    await example.shows('c');
  });
});

describe('fixtures', () => {
  const withFixtures = (text) =>
    live(block('{{ region | upper }}'), 1, 'data-fixtures="{DIST}/../site.yml"', {
      modules: { 'site.yml': text },
    });

  it('give a whole site its variables', async () => {
    const [example] = (await withFixtures('vars:\n  region: eu')).examples;
    await example.shows('EU');
    expect(example.part('sample')).to.equal(null);
  });

  it('that are wrong say where', async () => {
    const [example] = (await withFixtures('vars: {}\nvariables: {}')).examples;
    await example.focus('template');
    await example.says('notice', "line 2, column 1: Fixtures have no 'variables'");
  });
});
