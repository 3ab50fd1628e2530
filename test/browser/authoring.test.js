import { expect } from 'chai';
import { Example, PORTS, SCRIPT, open, until } from './support/page.js';

describe('attributes and properties', () => {
  it('render from another origin, and again as the reader types in either box', async () => {
    const { example } = await open(PORTS);
    await example.shows('443');
    await example.type('vars', 'ports: [1, 22]');
    await example.shows('22');
    await example.type('template', '{{ ports | min }}');
    await example.shows('1');
    expect([example.element.vars, example.element.template]).to.eql(['ports: [1, 22]', '{{ ports | min }}']);
  });

  it("replace the reader's edit", async () => {
    const { example } = await open(PORTS);
    await example.type('template', '1');
    example.element.setAttribute('template', 'ports | length');
    await example.shows('2');
    expect(example.box('template').value).to.equal('ports | length');
  });

  it('give the whole Result, as a property and in an event that leaves the shadow root around it', async () => {
    const { document } = await open('<div></div>');
    const event = new Promise((resolve) => document.addEventListener('jinja-result', resolve));
    const element = Object.assign(document.createElement('jinja-live'), {
      template: '[n, "a"]',
      vars: { n: 1 },
    });
    document.querySelector('div').attachShadow({ mode: 'open' }).append(element);
    const { detail } = await event;
    const text = "[1, 'a']";
    expect(detail).to.eql({
      ok: true,
      mode: 'expression',
      type: 'list',
      text,
      repr: text,
      value: [1, 'a'],
      warnings: [],
    });
    expect(element.result).to.equal(detail);
  });

  it('keep the types of variables that are given as an object', async () => {
    const { example, window } = await open('<jinja-live template="[a, b]"></jinja-live>');
    const vars = window.structuredClone({
      a: [1.5, 1e21, 2n ** 70n, null, 'no', 'é\n\x85'],
      b: { on: true, 'x: y': {} },
    });
    example.element.vars = vars;
    await example.shows(
      "[[1.5, 1e+21, 1180591620717411303424, None, 'no', 'é\\n\\x85'], {'on': True, 'x: y': {}}]",
    );
    expect(example.element.vars).to.equal(vars);
  });

  it('pass on mode, now, env and files', async () => {
    const { example } = await open(`<jinja-live mode="value" now="2026-01-02T03:04:05Z" env='{"USER": "ada"}'
      template="{{ now().year }} {{ lookup('env', 'USER') }} {{ lookup('file', 'motd') }}"></jinja-live>`);
    example.element.files = { motd: 'hello' };
    await example.shows('2026 ada hello');
    expect(example.element.result.mode).to.equal('value');
  });

  it('pass on the vault password', async () => {
    const { example } = await open(
      `<jinja-live vault-password="demo" template="'hidden' | vault('demo')"></jinja-live>`,
    );
    const { text } = await example.element.run();
    Object.assign(example.element, { vars: `secret: !vault ${JSON.stringify(text)}`, template: 'secret' });
    await example.shows('hidden');
  });

  it('show markup in a result as text', async () => {
    const { example } = await open(`<jinja-live template="'<b>bold</b>'"></jinja-live>`);
    await example.shows('<b>bold</b>');
    expect(example.find('b')).to.equal(null);
  });

  it('make a readonly example that cannot be edited', async () => {
    const { example } = await open(PORTS.replace('>', ' readonly>'));
    await example.shows('443');
    expect(example.all('textarea').map((box) => box.readOnly)).to.eql([true, true]);
    expect(example.button('Reset')).to.equal(undefined);
  });
});

describe('slots', () => {
  for (const [name, markup] of [
    ['an indented pre', '<pre slot="vars">\n    a:\n      b: 1\n  </pre>'],
    ['a textarea', '<textarea slot="vars">a:\n  b: 1</textarea>'],
    ['a script', '<script type="text/yaml" slot="vars">\n  a:\n    b: 1\n</script>'],
    ['a template', '<template slot="vars">\n\ta:\n\t  b: 1\n</template>'],
    [
      'spans and breaks',
      '<pre slot="vars"><code><span><span>a</span>:<br></span><span>  b: 1<br></span></code></pre>',
    ],
    ['a block for each line', '<pre slot="vars"><div>a:</div><div>  b: 1</div></pre>'],
    [
      "a highlighter's wrapper",
      '<div slot="vars"><span>yaml</span><pre><button>Copy</button><span class="linenos">1</span>a:\n  b: 1\n</pre></div>',
    ],
  ]) {
    it(`read ${name}`, async () => {
      const { example } = await open(
        `<jinja-live>${markup}<pre slot="template">{{ a.b }}</pre></jinja-live>`,
      );
      await example.shows('1');
      expect(example.box('vars').value).to.equal('a:\n  b: 1');
    });
  }

  it('keep the line break that ends a block scalar', async () => {
    const { example } = await open(
      '<jinja-live template="[a]"><pre slot="vars">a: |\n  x\n</pre></jinja-live>',
    );
    await example.shows("['x\\n']");
  });

  it('are read again when the page changes them', async () => {
    const { example } = await open('<jinja-live><pre slot="template">1</pre></jinja-live>');
    await example.shows('1');
    example.element.firstChild.textContent = '2';
    await example.shows('2');
  });

  it('add editable files', async () => {
    const { example } = await open(`<jinja-live template="{% include 'motd.j2' %}" vars="who: ada">
      <pre slot="file" data-name="motd.j2">hi {{ who }}</pre></jinja-live>`);
    await example.shows('hi ada');
    await example.type('file', 'bye {{ who }}');
    await example.shows('bye ada');
  });

  it("keep a file's last line break", async () => {
    const { example } = await open(
      `<jinja-live template="[lookup('file', 'f', rstrip=false)]"><pre slot="file" data-name="f">a\n</pre></jinja-live>`,
    );
    await example.shows("['a\\n']");
  });

  const STATED = '<jinja-live><pre slot="template">1 + 1</pre><pre slot="output">two</pre></jinja-live>';

  it('are a static example without the script', async () => {
    const { document } = await open(STATED, { head: '' });
    expect(document.body.innerText).to.match(/1 \+ 1\s+two/);
  });

  it('show the stated output until the engine is ready', async () => {
    const { example, document, control } = await open(STATED, { hold: 'worker' });
    const stated = document.querySelector('[slot=output]');
    await until(() => example.button('Reset'));
    expect(stated.checkVisibility()).to.equal(true);
    await control();
    await example.shows('2');
    expect(stated.checkVisibility()).to.equal(false);
  });
});

describe("the author's slips", () => {
  for (const [more, said] of [
    [' vars-from="nowhere">', '“nowhere”'],
    [' env="USER=ada">', 'env is not a JSON object'],
    ['><pre slot="var">a: 1</pre>', 'slot="var"'],
  ]) {
    it(`are told: ${more}`, async () => (await open(PORTS.replace('>', more))).example.says('notice', said));
  }

  it('lose no content that has no slot', async () => {
    const { document, example } = await open(PORTS.replace('>', '><b>Ports</b>'));
    await example.shows('443');
    expect(document.querySelector('b').checkVisibility()).to.equal(true);
  });
});

describe('shared variables', () => {
  it('follow an edit in any example, and its reset', async () => {
    const { examples } = await open(`<jinja-live vars-from="first" template="n * 2"></jinja-live>
      <jinja-live id="first" vars="n: 1" template="n"></jinja-live>`);
    const [follower, owner] = examples;
    await follower.shows('2');
    await follower.click('Shared with other examples. Show');
    await until(() => follower.box('vars').checkVisibility());
    await owner.type('vars', 'n: 5');
    await follower.shows('10');
    await follower.type('vars', 'n: 7');
    await owner.shows('7');
    await owner.click('Reset');
    await follower.shows('2');
  });

  it("stay folded through the reader's slip, and unfold for the author's", async () => {
    const { examples } = await open(`<jinja-live id="good" vars="n: 1" template="n"></jinja-live>
      <jinja-live vars-from="good" template="n"></jinja-live>
      <pre id="bad">n: [1</pre><jinja-live vars-from="bad" template="n"></jinja-live>`);
    const [owner, follower, broken] = examples;
    await until(() => broken.box('vars')?.checkVisibility());
    await owner.type('vars', 'n: [');
    await follower.says('error', 'Variables, line 1');
    await owner.click('Reset');
    await until(() => follower.element.result.ok);
    expect(follower.box('vars').checkVisibility()).to.equal(false);
  });

  it('may stand in an ordinary block', async () => {
    const { example } = await open(
      '<pre id="data">n: 3</pre><jinja-live vars-from="data" template="n"></jinja-live>',
    );
    await example.shows('3');
  });
});

describe('strings', () => {
  it('can be replaced for the page and for one example', async () => {
    const { example, window } = await open(PORTS.replace('>', ` strings='{"reset": "Terug"}'>`));
    window.customElements
      .get('jinja-live')
      .setStrings({ reset: 'Herstel', copy: 'Kopieer', vars: 'Variabelen' });
    await until(() => example.button('Terug') && example.button('Kopieer'));
    expect(example.box('vars').ariaLabel).to.equal('Variabelen');
  });
});

describe('the script', () => {
  it('can be loaded twice', async () => {
    const head = `<script>onerror = (message) => (window.failure = message)</script>${SCRIPT}${SCRIPT.replace('.js', '.js?v=2')}`;
    const { example, window } = await open(PORTS, { head });
    await example.shows('443');
    expect(window.failure).to.equal(undefined);
  });

  it('takes over properties that were set before it loaded', async () => {
    const { document } = await open(`<jinja-live></jinja-live>
      <script>Object.assign(document.querySelector('jinja-live'), { template: 'n', vars: { n: 4 } })</script>`);
    await new Example(document.querySelector('jinja-live')).shows('4');
  });
});
