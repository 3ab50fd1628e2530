import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engine } from '../../support/cases.js';

const run = (template, options) => engine.run({ mode: 'tasks', template, values: true, ...options });
const brief = ({ line, key, item, value }) => [line, key, ...(item ? [item] : []), value.text].join(' ');
const valuesOf = async (template, options) => (await run(template, options)).values.map(brief);

describe('the option values', () => {
  for (const dialect of ['ansible-2.21', 'ansible-2.18'])
    it(`gives each template and condition of a task its place in ${dialect}`, async () => {
      const template = `- name: Make {{ app }}
  file:
    path: "/srv/{{ app | lower }}/{{ item }}"
    owner: deploy
    extra: {deep: ["{{ [item] }}"]}
    mode: "{{ mode | default(omit) }}"
  loop: "{{ folders }}"
  when:
    - app is defined
    - app | length > 1
`;
      assert.deepEqual(await valuesOf(template, { dialect, vars: 'app: Shop\nfolders: [a, b]' }), [
        '1 name Make Shop',
        '3 path a /srv/shop/a',
        '3 path b /srv/shop/b',
        '5 deep a [a]',
        '5 deep b [b]',
        '6 mode a omit',
        '6 mode b omit',
        '7 loop [a, b]',
        '9 when a true',
        '9 when b true',
        '10 when a true',
        '10 when b true',
      ]);
    });

  it('names the pairs of key=value, and the items of that', async () => {
    const template = `- copy: src={{ 1 + 1 }}
    dest={{ 1 + 1 }}
- assert:
    that:
      - 1 == 1 or false
      - 1 == 1
      - >
        1 ==
        2
`;
    const { values } = await run(template);
    assert.deepEqual(values.map(brief), [
      '1 src 2',
      '2 dest 2',
      '5 that true',
      '6 that true',
      '8 that false',
    ]);
    assert.deepEqual(values.at(-1), {
      kind: 'condition',
      source: 'template',
      line: 8,
      lastLine: 9,
      column: 9,
      key: 'that',
      task: 1,
      host: 'localhost',
      value: { type: 'bool', text: 'false' },
    });
  });

  it('has the variables of any mode, also beside one that fails', async () => {
    const vars =
      'n: 1\nsite:\n  bad: {a: "{{ nope }}"}\n  web:\n    ports: "{{ [n, {\'a\': \'x\\ny\'}] }}"\n';
    const { ok, values } = await run('site', { mode: 'expression', vars });
    assert.equal(ok, false);
    assert.deepEqual(
      values.map(({ source, line, value }) => [source, line, value]),
      [['vars', 5, { type: 'list', text: '[1, {a: "x\\ny"}]', block: '- 1\n- a: |-\n    x\n    y' }]],
    );
  });

  it('evaluates unread vars quietly, and changes no result', async () => {
    const template = `- hosts: localhost
  vars:
    unread: "{{ 1000 | random > -1 }}"
    broken: "{{ nope }}"
    endless: "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
  tasks:
    - debug: {msg: "{{ 1000 | random }}"}
      vars: {own: "{{ 1000 | random < 0 }}"}
    - debug: {msg: "{{ 1000 | random }}"}
`;
    const [plain, recorded] = [
      await run(template, { seed: 1, values: false }),
      await run(template, { seed: 1 }),
    ];
    assert.equal(recorded.text, plain.text);
    assert.equal(plain.values, undefined);
    assert.deepEqual(recorded.values.filter(({ key }) => key !== 'msg').map(brief), [
      '3 unread true',
      '8 own false',
    ]);
  });

  it('shows a list as it was before a template changed it', async () => {
    const options = { mode: 'template', vars: 'a: "{{ [1] }}"' };
    assert.deepEqual(await valuesOf('{% set _ = a.append(2) %}{{ a }}', options), ['1 a [1]']);
  });

  it('leaves out all under no_log', async () => {
    const template = `- hosts: localhost
  vars: {secret: "{{ 'a' * 2 }}"}
  tasks:
    - {debug: {msg: "{{ secret }}"}, vars: {b: "{{ 1 }}"}, loop: "{{ [1] }}", no_log: true}`;
    const { values, tasks } = await run(template);
    assert.deepEqual(values, []);
    assert.doesNotMatch(JSON.stringify(tasks), /aa/);
  });

  it('says whose variable it is, and keeps 200 values of one place', async () => {
    const files = { hosts: 'a\nb', 'group_vars/all': 'me: "{{ inventory_hostname }}"' };
    const { values } = await run('- debug: msg={{ hostvars.b.me }}', {
      files,
      inventory: 'hosts',
      host: 'a',
    });
    assert.deepEqual(
      values.map(({ host, value }) => [host, value.text]),
      [
        ['a', 'b'],
        ['b', 'b'],
      ],
    );
    assert.equal((await valuesOf('- {debug: {msg: "{{ item }}"}, with_sequence: count=300}')).length, 200);
  });
});

describe('outcomes', () => {
  it('are plain data for each host and item', async () => {
    const { tasks } = await run(`- debug:
    msg: "{{ [item] }}"
  loop: [1, 2]
  when: item == 1

# The next one
- shell: |
    ls
    # last line

  delegate_to: db
- set_fact:
    a: |
      x
      # text
# the end
`);
    const skipped = { false_condition: 'item == 1', item: 2 };
    assert.deepEqual(
      structuredClone(tasks).map(({ line, lastLine, outcomes }) => [
        line,
        lastLine,
        outcomes.map((each) => (delete each.text, each)),
      ]),
      [
        [
          1,
          4,
          [
            {
              host: 'localhost',
              item: '1',
              status: 'ok',
              details: { msg: [1] },
              message: { type: 'list', text: '[1]', block: '- 1' },
            },
            { host: 'localhost', item: '2', status: 'skipped', details: skipped },
          ],
        ],
        [
          7,
          11,
          [{ host: 'localhost', delegate: 'db', status: 'not-run', details: { cmd: 'ls\n# last line\n' } }],
        ],
        [
          12,
          15,
          [
            {
              host: 'localhost',
              status: 'ok',
              details: { changed: false, ansible_facts: { a: 'x\n# text\n' } },
            },
          ],
        ],
      ],
    );
  });
});

it('gives each outcome its own piece of the transcript', async () => {
  const { tasks } = await run(`- {fail: {msg: "{{ item }}"}, loop: [a, b], retries: 1, ignore_errors: true}`);
  const [{ outcomes, text }] = tasks;
  assert.equal(outcomes.map((each) => each.text).join(''), text);
  assert.match(outcomes[1].text, /^FAILED - RETRYING.*\nfailed: \[localhost\] \(item=b\)/);
  assert.match(text, /ignoring\n$/);
});

describe('the option keepGoing', () => {
  const endings = async (template) => {
    const result = await run(template, { keepGoing: true });
    assert.equal(result.ok, true, result.error?.message);
    return result.tasks.map(({ outcomes: [first] }) => first.error?.code ?? first.status);
  };

  for (const [task, code] of [
    [`debug: {msg: "{{ lookup('pipe', 'ls') }}"}`, 'plugin-not-built-in'],
    ['debug: {msg: "{{ nope }}"}', 'undefined-variable'],
    ['debug: {msg: "{{ 1 | nope }}"}', 'unknown-filter'],
    ['debug: {msg: "{{ 1 + }}"}', 'unexpected-token'],
    ['import_tasks: nope.yml', 'file-not-found'],
    ['include_vars: nope.yml', 'file-not-found'],
    ['{debug: , with_nope: []}', 'invalid-task'],
    ['{debug: , no_log: "{{ nope }}"}', 'undefined-variable'],
    ['{meta: end_host, when: nope}', 'undefined-variable'],
    ['fail:', 'failed'],
  ])
    it(`goes on after ${task}`, async () =>
      assert.deepEqual(await endings(`- ${task}\n- debug:`), [code, 'ok']));

  it('makes what a failed task would have set an error to use', async () => {
    const template = `- {set_fact: {a: "{{ nope }}"}, register: b}
- debug: {msg: "{{ a | default(1) }}"}
- {debug: , when: b is defined}`;
    assert.deepEqual(await endings(template), ['undefined-variable', 'module-not-run', 'module-not-run']);
  });

  it('rescues only what would fail in Ansible, and lets fail end a play', async () => {
    const template = `- hosts: localhost
  tasks:
    - {block: [{debug: {msg: "{{ lookup('pipe', 'ls') }}"}}], rescue: [{fail: }]}
    - {block: [{debug: {msg: "{{ nope }}"}}, {fail: }], rescue: [{debug: }]}
    - fail:
    - debug:`;
    assert.deepEqual(await endings(template), ['plugin-not-built-in', 'undefined-variable', 'ok', 'failed']);
  });

  it('still ends at a limit', async () => {
    const { error } = await run(`- debug: {msg: "{{ 'a' * 10**9 }}"}\n- debug:`, { keepGoing: true });
    assert.equal(error.kind, 'limit');
  });
});

it('takes a list of tasks with arguments in braces for tasks', async () => {
  assert.equal((await engine.run({ template: '- template: {src: a, dest: b}' })).mode, 'tasks');
});

it('gives the keys of some YAML their values and errors, each by itself', async () => {
  const vars = `a: "{{ lookup('pipe', 'ls') }}"\nb: "{{ 1 + 1 }}"\nc: "{{ nope }}"\nd: "{{ 1 + }}"`;
  for (const dialect of ['ansible-2.21', 'ansible-2.18']) {
    const { values, valueErrors } = await run('[a, b, c, d]', {
      mode: 'expression',
      vars,
      keepGoing: true,
      dialect,
    });
    assert.deepEqual(values.map(brief), ['2 b 2']);
    assert.deepEqual(
      valueErrors.map(({ line, error }) => `${line} ${error.code}`),
      ['1 plugin-not-built-in', '3 undefined-variable', '4 unexpected-token'],
    );
  }
});

it('gives a lone value or condition its place', async () => {
  assert.deepEqual(await valuesOf('{{ [1] }}', { mode: 'value' }), ['1  [1]']);
  assert.deepEqual(await valuesOf('1 > 2', { mode: 'condition' }), ['1  false']);
});
