import { expect } from 'chai';
import { Example, PORTS, open, until } from './support/page.js';

const live = (template, more = '') => open(`<jinja-live template="${template}" ${more}></jinja-live>`);

describe('the result', () => {
  it('names its type and the mode in use, which the reader can change', async () => {
    const { example } = await open(PORTS);
    const about = () => [example.find('.type').textContent, example.find('select').selectedOptions[0].text];
    await example.shows('443');
    expect(about()).to.eql(['int', 'expression (auto)']);
    example.choose('Mode', 'template');
    await until(() => about().join() === 'str,template');
    await example.click('Reset');
    await until(() => about().join() === 'int,expression (auto)');
  });

  it('is readable as Python, YAML or JSON', async () => {
    const { example } = await live("{'b': true, 'a': none}");
    await example.shows("{'b': True, 'a': None}");
    example.choose('Format', 'yaml');
    await example.shows('b: true\na: null');
    example.choose('Format', 'json');
    await example.shows('{\n  "b": true,\n  "a": null\n}');
  });

  it('marks whitespace without changing the text', async () => {
    const { example, window } = await live('{{ 1 }} \t2\n');
    await example.click('Whitespace');
    const markOf = (blank) => window.getComputedStyle(blank, '::before').content[1];
    await until(() => example.all('.blank').map(markOf).join('') === '·→↵');
    await example.shows('1 \t2\n');
  });

  it('comes with its warnings', async () => {
    const { example } = await live('a', 'vars="a: !jinja 1 + 1"');
    await example.shows('2');
    await example.says('warning', '!jinja');
  });

  it('is cut short on the page when it is huge', async () => {
    const { example } = await live("'x ' * 100000");
    await example.says('warning', 'Only the first 100000 characters');
    expect([example.part('output').textContent.length, example.element.result.text.length]).to.eql([
      100_000, 200_000,
    ]);
  });

  it('is announced politely once the reader is at work on it', async () => {
    const { example } = await open(PORTS);
    await example.shows('443');
    const region = example.part('output').closest('[role=status]');
    expect(region.ariaLive).to.equal('off');
    await example.focus('template');
    await until(() => region.ariaLive === 'polite');
    expect(region.contains(example.part('error'))).to.equal(true);
  });
});

describe('steps', () => {
  it('show the value after each filter, and are not recorded until asked for', async () => {
    const { example } = await live(
      "users | selectattr('admin') | map(attribute='name') | join(', ')",
      'vars="users: [{name: ada, admin: true}, {name: bob, admin: false}]"',
    );
    await example.shows('ada');
    expect(example.element.result.pipelines).to.equal(undefined);
    await example.click('Steps');
    await example.says('steps', "| map(attribute='name')");
    expect(example.texts('.gave code').slice(1)).to.eql([
      "[{'name': 'ada', 'admin': True}]",
      "['ada']",
      "'ada'",
    ]);
  });

  it('leave a random result as it is', async () => {
    const { example } = await live('range(50) | list | shuffle');
    const { text } = await example.element.run();
    await example.click('Steps');
    await example.says('steps', text);
    expect(example.element.result.text).to.equal(text);
  });

  it('lead up to the filter that fails', async () => {
    const { example } = await live('[1] | first | dict2items');
    await example.click('Steps');
    await example.says('steps', 'first');
    expect(example.texts('.gave code')).to.eql(['[1]', '1']);
  });
});

describe('an error', () => {
  it('is underlined where it is, with its hint, above the last good result, dimmed', async () => {
    const { example, window } = await open(PORTS);
    await example.shows('443');
    const colour = () => window.getComputedStyle(example.part('output')).color;
    const bright = colour();
    example.element.template = 'Ports:\n{{ prots }}';
    await example.says('error', "Did you mean 'ports'?");
    expect(example.texts('[part=template] mark')).to.eql(['prots']);
    expect(example.box('template').ariaInvalid).to.equal('true');
    expect(example.part('output').textContent).to.equal('443');
    await until(() => colour() !== bright);
    example.element.template = '1';
    await example.shows('1');
    expect([example.part('error').checkVisibility(), example.part('error').textContent.trim()]).to.eql([
      false,
      '',
    ]);
  });

  it('is underlined in the variables or a file, if it is there', async () => {
    const { examples } = await open(`<jinja-live template="a" vars="a: '{{ lost }}'"></jinja-live>
      <jinja-live template="{% include 'f' %}"><pre slot="file" data-name="f">{{ gone }}</pre></jinja-live>`);
    await examples[0].says('error', 'Variables, line 1');
    await examples[1].says('error', 'f, line 1');
    expect([examples[0].texts('[part=vars] mark'), examples[1].texts('[part=file] mark')]).to.eql([
      ['lost'],
      ['gone'],
    ]);
  });

  it('comes before the old result, and leads to its place in a text with line numbers', async () => {
    const { example } = await open(PORTS);
    await example.shows('443');
    example.element.template = `${'a\n'.repeat(6)}{{ prots }}`;
    await example.says('error', 'line 7');
    expect(example.part('error').getBoundingClientRect().top).to.be.below(
      example.part('output').getBoundingClientRect().top,
    );
    expect([example.part('output').dataset.old, example.all('[data-line]').length]).to.eql([
      'Before this edit:',
      7,
    ]);
    await example.click('Template, line 7');
    const box = example.box('template');
    await until(() => box.value.slice(box.selectionStart, box.selectionEnd) === 'prots');
  });

  it('explains a limit without the name of an option', async () => {
    const { example } = await live("'a' * 10 ** 9");
    await example.says('error', 'Examples run in your browser');
    expect(example.part('error').textContent).not.to.contain('limits.');
  });

  it('that ends a play comes with what was printed before it', async () => {
    const { example } = await live('- debug: msg=first\n- debug: msg={{ lost }}');
    await example.says('error', 'lost');
    await example.says('output', '"msg": "first"');
  });

  it('gives way to an invitation where the author asks for that', async () => {
    const { example } = await live('{{ who | upper }}', 'invite-vars vars="a: 1"');
    await example.says('invitation', 'who');
    expect([example.part('error').checkVisibility(), example.find('mark')]).to.eql([false, null]);
    await example.click('Add “who”');
    await until(() => example.element.shadowRoot.activeElement === example.box('vars'));
    expect(example.box('vars').value).to.equal('a: 1\nwho: ');
    example.element.template = '{{ a.b }}';
    await example.says('error', "has no attribute 'b'");
  });
});

describe('the buttons', () => {
  it("reset the reader's edits", async () => {
    const { example } = await open(PORTS);
    await example.type('vars', 'ports: [1]');
    await example.shows('1');
    await example.click('Reset');
    await example.shows('443');
    expect(example.box('vars').value).to.equal('ports: [80, 443]');
  });

  it('copy the template, or say that they may not', async () => {
    const { example, window } = await open(PORTS);
    const copied = new Promise((resolve) => (window.navigator.clipboard.writeText = resolve));
    await example.click('Copy');
    expect(await copied).to.equal('{{ ports | max }}');
    window.navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
    await example.click('Copy');
    await example.says('notice', 'does not allow');
  });
});

describe('edits', () => {
  it('are marked, survive a reload, and can be brought back after Reset', async () => {
    const page = await open(PORTS);
    await page.example.type('template', '7');
    await page.example.says('toolbar', 'Edited');
    const { example } = await page.reload();
    await example.shows('7');
    await example.click('Reset');
    await example.shows('443');
    await example.click('Undo');
    await example.shows('7');
  });

  it("are dropped when the author's text has changed", async () => {
    const { example, document } = await open(PORTS);
    await example.type('template', '7');
    await example.shows('7');
    document.querySelector('main').innerHTML = PORTS.replace('max', 'min');
    await new Example(document.querySelector('jinja-live')).shows('80');
  });
});

describe('a slow run', () => {
  const SLOW = "'a' | password_hash('sha512', rounds=999999999)";
  const limits = `limits='{"steps": 1e15}'`;

  it('shows that it is busy, and is ended by the next edit', async () => {
    const { example } = await live(SLOW, limits);
    await until(() => example.find('.busy'));
    const { getComputedStyle } = example.element.ownerDocument.defaultView;
    await until(() => getComputedStyle(example.find('.busy'), '::before').visibility === 'visible');
    await example.type('template', '7');
    await example.shows('7');
  });

  it('does not hold up another example', async () => {
    const { examples } = await open(`<jinja-live ${limits} template="${SLOW}"></jinja-live>${PORTS}`);
    await examples[1].shows('443');
    await until(() => examples[0].find('.busy'));
    await examples[1].type('template', '7');
    await examples[1].shows('7');
  });
});
