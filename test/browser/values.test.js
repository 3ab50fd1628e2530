import { expect } from 'chai';
import { block, liveBlocks as live, until } from './support/page.js';

const FOLDERS = `- name: Make the folders
  ansible.builtin.uri:
    url: "/srv/{{ app | lower }}/{{ item }}"
    user: deploy
    mode: 0755
  loop: [logs, cache]
  when: app is defined`;

/** Waits until these values stand at these lines, and no others. */
async function hasValues(example, expected) {
  const values = () =>
    Object.fromEntries(
      example
        .all('[part=template] .line:has([part=output])')
        .map((line) => [
          line.firstElementChild.textContent.trim().split(/[:=]/)[0],
          [...line.querySelectorAll('[part=output]')].map(({ textContent }) => textContent),
        ]),
    );
  await until(
    () => JSON.stringify(values()) === JSON.stringify(expected),
    () => JSON.stringify(values()),
  );
}

describe('a value stands beside its line', () => {
  it('for a template and a condition, and follows each key', async () => {
    const [data, example] = (await live(block('app: Shop') + block(FOLDERS), 2)).examples;
    await hasValues(example, { url: ['/srv/shop/logs', '/srv/shop/cache'], when: ['true'] });
    expect(example.box('template').value).to.equal(FOLDERS);
    await data.type('template', 'app: Q');
    await hasValues(example, { url: ['/srv/q/logs', '/srv/q/cache'], when: ['true'] });
  });

  it('or under it on a narrow screen, without widening the page', async () => {
    const host = `${'long-'.repeat(20)}name`;
    const body = block(`app: ${host}`) + block(FOLDERS);
    const { examples, document } = await live(body, 2, '', { width: 360 });
    await examples[1].says('output', host);
    const [code, value] = ['.line:has(.remark) > .code', '.remark'].map((each) =>
      examples[1].find(each).getBoundingClientRect(),
    );
    expect(value.top).to.be.at.least(code.bottom - 1);
    expect(document.documentElement.scrollWidth).to.be.at.most(360);
  });

  it('with the first few of many, and the rest on request', async () => {
    const [example] = (await live(block('- debug:\n    msg: "{{ item * 2 }}"\n  loop: [1, 2, 3, 4, 5]'), 1))
      .examples;
    await hasValues(example, { msg: ['2', '4', '6'] });
    await example.click('2 more');
    await hasValues(example, { msg: ['2', '4', '6', '8', '10'] });
  });

  it("as YAML, and with Ansible's output one click away", async () => {
    const [example] = (await live(block(`- set_fact:\n    pair: "{{ {'a': true, 'b': none} }}"`), 1))
      .examples;
    await hasValues(example, { pair: ['{a: true, b: null}'] });
    await example.click('Ansible’s output');
    await until(() => example.find('.whole')?.textContent.includes('TASK [set_fact]'));
  });

  it('for the lines of a template that change, with the whole text on request', async () => {
    const [example] = (await live(block('[main]\nport={{ 80 + 1 }}\nuser=www', 'jinja'), 1)).examples;
    await hasValues(example, { port: ['port=81'] });
    await example.click('whole text');
    await until(() => example.find('.whole')?.textContent.trim() === '[main]\nport=81\nuser=www');
  });

  it('but not for long data that a task only passes on', async () => {
    const data = `site:\n  links:\n${['a', 'b'].map((id) => `    - {id: ${id}, note: ${'x'.repeat(60)}}`).join('\n')}`;
    const task = '- debug:\n    msg: "{{ item.id }}"\n  loop: "{{ site.links }}"';
    await hasValues((await live(block(data) + block(task), 2)).examples[1], { msg: ['a', 'b'] });
  });

  it('and not again for the data that holds it', async () => {
    const [example] = (await live(block('user:\n  uid: "{{ 1000 + 1 }}"\n  shell: sh'), 1)).examples;
    await hasValues(example, { uid: ['1001'] });
  });

  it('and a screen reader hears its line', async () => {
    const [example] = (await live(block('a: 1\nb: "{{ a + 1 }}"'), 1)).examples;
    await example.shows('2');
    const { getComputedStyle } = example.element.ownerDocument.defaultView;
    expect(getComputedStyle(example.find('.remark'), '::before').content).to.contain('Line 2:');
    expect(example.find('.remark').closest('[aria-hidden]')).to.equal(null);
  });
});

describe('the examples of one block', () => {
  it('keep their results beside one that needs a machine', async () => {
    const code = `- debug:\n    msg: "{{ lookup('pipe', 'date') }}"\n- debug:\n    var: 1 + 1`;
    const [example] = (await live(block(code), 1)).examples;
    await hasValues(example, { var: ['2'] });
    await example.says('invitation', 'pipe');
    expect(example.part('error')).to.equal(null);
  });

  it('show the stated tasks alone, also where a later one lacks a value', async () => {
    const code = `- name: Prepare\n  set_fact:\n    n: 1\n- name: Add\n  debug:\n    var: n + 1\n# TASK [Add] ***\n# ok: [localhost] => {"n + 1": 3}\n- debug:\n    msg: "{{ unknown }}"`;
    const [example] = (await live(block(code), 1)).examples;
    await example.shows('ok: [localhost] => {\n    "n + 1": 2\n}');
    await example.says('invitation', 'unknown');
  });

  it('write line breaks as escapes where the stated result does', async () => {
    const [example] = (await live(block("{{ ['a', 'b'] | join('\\n') }}\n# => 'a\\nb'", 'jinja'), 1))
      .examples;
    await example.shows("'a\\nb'");
  });

  it('leave a block with nothing to compute as the site drew it', async () => {
    const { examples, document } = await live(block('- name: Greet\n  debug:\n    msg: Hello'), 1);
    await until(() => examples[0].button('Try it'));
    expect(document.querySelector('pre').checkVisibility()).to.equal(true);
  });

  it('mark only the lines of a stated transcript that are out of date', async () => {
    const said = (item, text) => `ok: [localhost] => (item=${item}) => {\n    "msg": "${text}"\n}`;
    const task = '- debug:\n    msg: "{{ item | upper }}!"\n  loop: [a, b]';
    const body = `${block(task)}<p>This gives:</p>${block(`${said('a', 'A!')}\n${said('b', 'old')}`, 'text')}`;
    const [example] = (await live(body, 1)).examples;
    await example.says('stated', 'old');
    expect(example.part('stated').textContent.trim()).to.equal('"msg": "old"');
  });
});

describe('a task that edits a file', () => {
  const task = (regexp) => `- lineinfile:\n    path: /etc/app.conf\n    regexp: ${regexp}\n    line: port=81`;
  const body = (regexp) => block('# /etc/app.conf\nport=80', 'ini') + block(task(regexp));
  const editing = async (regexp) => (await live(body(regexp), 2)).examples;

  it('shows its diff, and is ok when it runs again, until Reset', async () => {
    const [, example] = await editing('^port=');
    await until(
      () => example.texts('.added').join() === '+port=81\n' || example.texts('.added').join() === '+port=81',
    );
    await example.shows('changed');
    await example.click('Run again');
    await example.shows('ok');
    await example.says('notice', 'run 2');
    await example.click('Reset');
    await example.shows('changed');
  });

  it('starts from a marked sample, which can be edited', async () => {
    const [example] = (await live(block(task('^port=')), 1)).examples;
    await example.says('sample', 'Sample /etc/app.conf');
    example.fill('file', 'port=81');
    await example.shows('ok');
  });

  it('has its sample just above it, and no diff of a backup', async () => {
    const other = `${task('^port=').replace('app', 'db')}\n    backup: true`;
    const [example] = (await live(block(`${task('^port=')}\n${other}`), 1)).examples;
    await example.shows('changed');
    expect(example.all('.editor').map(({ dataset }) => dataset.name)).to.eql([
      'disk /etc/app.conf',
      'template 0',
      'disk /etc/db.conf',
      'template 1',
    ]);
    expect(example.texts('.diff .name')).to.eql(['/etc/app.conf', '/etc/db.conf']);
  });

  it('says what the disk leaves out', async () => {
    const [, example] = (
      await live(body('^port=').replace('- lineinfile', '- command: make\n- lineinfile'), 2)
    ).examples;
    await example.says('warning', "'command' is not run");
  });

  it('follows the starting file and the pattern', async () => {
    const [file, example] = await editing('^port=');
    await example.shows('changed');
    file.fill('template', 'port=81');
    await example.shows('ok');
    file.fill('template', 'port=7\nother=1');
    example.fill('template', task('^other'));
    await until(() => example.texts('.removed').join().trim() === '-other=1');
  });
});
