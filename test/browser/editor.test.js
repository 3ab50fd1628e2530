import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { PORTS, open, press, until } from './support/page.js';

const USERS = '<jinja-live template="1" vars="users: [{name: ada, uid: 1}]"></jinja-live>';

describe('the editor', () => {
  it('colours Jinja, YAML, and Jinja in YAML, and changes no character', async () => {
    const { example } =
      await open(`<jinja-live><pre slot="vars">url: "{{ 'a' | upper }}" # note\nport: 80</pre>
      <pre slot="template">{% if port %}{{ {'k': {}} | length }}{% endif %} if</pre></jinja-live>`);
    await example.shows('1 if');
    expect(example.texts('[part=vars] .key')).to.eql(['url', 'port']);
    expect(example.texts('[part=vars] :is(.function, .comment, .constant)')).to.eql([
      'upper',
      '# note',
      '80',
    ]);
    expect(example.texts('[part=template] :is(.keyword, .function)')).to.eql(['if', 'length', 'endif']);
    for (const name of ['vars', 'template']) {
      expect(example.find(`[part=${name}] pre`).textContent).to.equal(example.box(name).value);
    }
  });

  it('keeps the indent on Enter, and undoes it', async () => {
    const { example } = await open('<jinja-live template="a" vars="a:\n  b: 1"></jinja-live>');
    const box = await example.focus('vars');
    await sendKeys({ type: '\nc: 2' });
    await example.shows("{'b': 1, 'c': 2}");
    await until(() => {
      box.ownerDocument.execCommand('undo');
      return box.value === 'a:\n  b: 1';
    });
    await example.shows("{'b': 1}");
  });

  it('asks for no smart quotes, capitals or corrections', async () => {
    const { example } = await open(PORTS);
    const names = ['spellcheck', 'autocorrect', 'autocapitalize'];
    expect(names.map((name) => example.box('template').getAttribute(name))).to.eql(['false', 'off', 'off']);
  });

  it("keeps keys from the site's shortcuts", async () => {
    const { example, document } = await open(PORTS);
    const heard = [];
    for (const type of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(type, ({ key }) => heard.push(key));
    await example.type('template', '6 / 2');
    await press('ArrowLeft');
    await example.shows('3.0');
    expect(heard).to.eql([]);
  });

  it("keeps the reader's edits when the element is moved", async () => {
    const { example, document } = await open(PORTS);
    await example.type('template', '7');
    example.element.remove();
    document.body.prepend(example.element);
    await example.shows('7');
    expect(example.box('template').value).to.equal('7');
    await example.type('template', '8');
    await example.shows('8');
  });
});

describe('completion', () => {
  const offered = (example) => example.texts('[role=listbox] [role=option] span');

  it('loads on first focus', async () => {
    const { example, requests } = await open(PORTS);
    const niceties = async () => (await requests()).filter((path) => /assist|catalogue/.test(path));
    await example.shows('443');
    expect(await niceties()).to.eql([]);
    await example.focus('template');
    expect(await niceties()).to.have.length(2);
  });

  for (const [what, typed, name] of [
    ['filters', '{{ users | dict2', 'dict2items'],
    ['filters of a collection', 'users | json_q', 'community.general.json_query'],
    ['names by their middle', 'users | attr', 'selectattr'],
    ['names from a digit on', 'users | 2items', 'dict2items'],
    ['names by what they do', 'users | base64', 'b64encode'],
    ['tests', 'users is not defi', 'defined'],
    ['tests that a filter names', "users | selectattr('uid', 'defi", 'defined'],
    ['lookups', "lookup('en", 'env'],
    ['variables', '{{ us', 'users'],
    ['keys', 'users[0].', 'uid'],
    ['names in any case', 'users | DICT2', 'dict2items'],
    ['filters in a condition', '- debug:\n  when: users | leng', 'length'],
    ['tests in a list of conditions', '- assert:\n    that:\n- "users is defi', 'defined'],
    ["variables for debug's var", '- debug:\n    var: us', 'users'],
    ['what tasks have registered', '- command: ls\n  register: listing\nwhen: lis', 'listing'],
    ['filters in a folded scalar', '- debug:\n    msg: >-\n  {{ users\n| leng', 'length'],
    ["the keys of a loop's variable", '{% for u in users %}{{ u.n', 'name'],
  ]) {
    it(`offers ${what}`, async () => {
      const { example } = await open(USERS);
      await example.type('template', typed);
      await until(() => offered(example).includes(name));
    });
  }

  it('is a listbox with the signature and summary, that arrows and Enter work', async () => {
    const { example } = await open(USERS);
    await example.type('template', "'a' | to_nice_");
    await until(() => offered(example).slice(0, 2).join() === 'to_nice_json,to_nice_yaml');
    await press('ArrowDown');
    const box = example.box('template');
    const active = example.find(
      `#${box.getAttribute('aria-controls')} #${box.getAttribute('aria-activedescendant')}`,
    );
    expect(active.ariaSelected).to.equal('true');
    expect(example.find(`#${active.getAttribute('aria-describedby')}`).textContent).to.match(
      /\| to_nice_yaml\(.*\).+YAML/,
    );
    await press('Enter');
    expect(box.value).to.equal("'a' | to_nice_yaml");
    expect(offered(example)).to.eql([]);
  });

  it('closes on Escape, opens on Ctrl+Space, and lets Tab leave', async () => {
    const { example } = await open(USERS);
    await example.type('template', '1 | ab');
    await until(() => offered(example).length);
    await press('Escape');
    expect(offered(example)).to.eql([]);
    await press('Space', 'Control');
    await until(() => offered(example).length);
    await press('Tab');
    expect(example.element.shadowRoot.activeElement.localName).to.be.oneOf(['button', 'select']);
    expect([example.box('template').value, offered(example)]).to.eql(['1 | ab', []]);
  });

  it('replaces the whole word that the caret is in', async () => {
    const { example } = await open('<jinja-live template="\'a\' | uer"></jinja-live>');
    const box = await example.focus('template');
    box.setSelectionRange(7, 7);
    await sendKeys({ type: 'p' });
    await until(() => offered(example)[0] === 'upper');
    await press('Enter');
    expect(box.value).to.equal("'a' | upper");
  });

  it('stays on the screen', async () => {
    const { example, window } = await open(`<p style="height: 520px"></p>${USERS}`, { width: 360 });
    await example.type('template', "'a long text to the edge' | to_");
    await until(() => offered(example).length);
    const { top, bottom, left, right } = example.part('completions').getBoundingClientRect();
    expect([top >= 0, left >= 0, bottom <= window.innerHeight, right <= window.innerWidth]).to.eql([
      true,
      true,
      true,
      true,
    ]);
  });

  for (const [typed, shown] of [
    ["users | sort(attribute='a', ", 'sort(reverse=False, case_sensitive=False, attribute=None)'],
    ['users | community.general.lists_union([max(1)], ', 'community.general.lists_union('],
    ["lookup('env', ", "lookup('env', *terms, default='')"],
  ]) {
    it(`shows the parameters inside ${typed}`, async () => {
      const { example } = await open(USERS);
      await example.type('template', typed);
      await example.says('completions', shown);
    });
  }

  it('keeps out of plain text', async () => {
    const { example } = await open(USERS);
    await example.type('template', '{{ 1 }} | up\n');
    await example.shows('1 | up\n');
  });
});
