import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../../src/engine/index.js';
import { assertError, cases, engine } from '../../support/cases.js';
import { plays } from '../../support/plays.js';

const files = {
  hosts: 'w1 n=1\nw2 n=2',
  'facts/w1': '{"ansible_facts": {"ansible_os_family": "Debian"}}',
  'more.yml': '- debug: msg=more',
  'roles/site/defaults/main.yml': 'colour: red',
  'roles/site/tasks/main.yml': '- template: {src: a.j2, dest: /etc/}',
  'roles/site/templates/a.j2': '  {% if n %}\n{{ colour }} {{ template_destpath }}\n  {% endif %}\n',
  'c.j2': 'a\n{{ n }}\n',
  'b.j2': '[% if n %]{% y[% endif %]\n',
};
const project = { files, inventory: 'hosts' };

describe('the output of each task', () => {
  it('has its line, its status and its text', async () => {
    const template = `- hosts: all
  roles: [site]
  tasks:
    - name: First
      ansible.builtin.debug: {msg: a}
      changed_when: n == 2
      notify: later
    - import_tasks: more.yml
      when: false
  handlers:
    - {name: later, fail: }`;
    const { tasks, failedHosts } = structuredClone(await engine.run({ ...project, template }));
    assert.deepEqual(
      tasks.map(({ source, line, name, action, status }) => [source, line, name, action, status]),
      [
        ['template', 1, 'Gathering Facts', 'gather_facts', 'ok'],
        ['template', 1, 'site : template', 'template', 'not-run'],
        ['template', 4, 'First', 'debug', 'changed'],
        ['template', 8, 'debug', 'debug', 'skipped'],
        ['template', 11, 'later', 'fail', 'failed'],
      ],
    );
    assert.equal(tasks[3].text, 'skipping: [w1]\nskipping: [w2]\n');
    assert.deepEqual(failedHosts, ['w2']);
  });

  it('is kept when the play ends in an error', async () => {
    const result = await engine.run({ template: '- debug: msg=before\n- debug: msg={{ gone }}' });
    assertError(result, { code: 'undefined-variable', line: 2 });
    assert.match(result.printed, /"msg": "before"/);
    assert.deepEqual(
      result.tasks.map(({ status }) => status),
      ['ok', 'failed'],
    );
  });

  it('has the last values of set_fact, with verbose alone', async () => {
    const template = '- set_fact: {seen: "{{ seen | default([]) + [item] }}"}\n  loop: [1, 2]';
    const factsOf = async (input) => (await engine.run({ template, ...input })).tasks[0].facts;
    assert.equal(await factsOf({ verbose: true }), 'seen:\n- 1\n- 2\n');
    assert.equal(await factsOf({}), undefined);
    assert.equal(await factsOf({ verbose: true, template: `${template}\n  no_log: true` }), undefined);
  });
});

describe('the file that a task would write', () => {
  for (const [template, expected] of [
    ['import_role: name=site', [['/etc/a.j2', '  red /etc/\n  \n']]],
    [
      `template: {src: roles/site/templates/a.j2, dest: /a, trim_blocks: no, lstrip_blocks: yes, newline_sequence: '\\r\\n'}
vars: {colour: blue}`,
      [['/a', '\r\nblue /a\r\n']],
    ],
    ["template: {src: b.j2, dest: /b, block_start_string: '[%', block_end_string: '%]'}", [['/b', '{% y\n']]],
    ["template: {src: c.j2, dest: /c, newline_sequence: '\\r\\n'}", [['/c', 'a\r\n1\r\n']]],
    ['copy: {content: {b: 1, a: [é]}, dest: /c}', [['/c', '{"b": 1, "a": ["\\u00e9"]}']]],
    [
      'copy: {content: "{{ n }}", dest: "/{{ item }}"}\nloop: [d, e]',
      [
        ['/d', '1'],
        ['/e', '1'],
      ],
    ],
    ['copy: {content: secret, dest: /f}\nno_log: true', []],
    ['template: {src: elsewhere.j2, dest: /g}', []],
  ]) {
    it(template, async () => {
      const { tasks, text } = await engine.run({ ...project, host: 'w1', mode: 'tasks', template });
      assert.deepEqual(
        tasks[0].files ?? [],
        expected.map(([path, content]) => ({ host: 'w1', path, content })),
      );
      for (const [path, content] of expected)
        assert.ok(text.includes(`would write ${path} on w1:\n${content}`));
    });
  }
});

plays('verbose', { verbose: true }, [
  [
    'shows the results that are otherwise hidden',
    '[set_fact: a=x, {debug: , when: false}, {set_fact: a=y, loop: []}, debug: msg=low verbosity=1]',
    `TASK [set_fact]
    ok: [localhost] => {"ansible_facts": {"a": "x"}, "changed": false}
    TASK [debug]
    skipping: [localhost] => {"false_condition": false}
    TASK [set_fact]
    skipping: [localhost] => {"changed": false, "skip_reason": "No items in the list", "skipped_reason": "No items in the list"}
    TASK [debug]
    ok: [localhost] => { "msg": "low" }`,
  ],
]);

plays('facts', project, [
  [
    'a bare list of tasks has them, and runs on all hosts',
    "- debug: msg={{ ansible_os_family | default('-') }}",
    'TASK [debug]\nok: [w1] => { "msg": "Debian" }\nok: [w2] => { "msg": "-" }',
  ],
  [
    'a play has them only once it has gathered them',
    '- hosts: w1\n  gather_facts: false\n  tasks: [debug: var=ansible_facts, setup: , debug: var=ansible_facts]',
    `PLAY [w1]
    TASK [debug]
    ok: [w1] => { "ansible_facts": {} }
    TASK [setup]
    ok: [w1]
    TASK [debug]
    ok: [w1] => { "ansible_facts": { "os_family": "Debian" } }`,
  ],
]);

describe('parts of a play', () => {
  for (const [template, mode] of [
    ['vars:\n  a: 1\ntasks:\n  - debug: var=a', 'auto'],
    ['# A note\n  tasks:\n  # Another\n  - debug: var=a\n    vars: {a: 1}', 'auto'],
    ['- name: Play\n  vars: {a: 1}\n  tasks:\n    - debug: var=a', 'auto'],
    ['debug: var=a\nvars: {a: 1}', 'tasks'],
  ]) {
    it(JSON.stringify(template), async () => {
      const { text } = await engine.run({ template, mode });
      assert.match(text, /^TASK \[debug\] \*+\nok: \[localhost\] => \{\n {4}"a": 1\n\}\n$/);
    });
  }

  it('are not mistaken for data', async () => {
    const { mode } = await engine.run({ template: 'tasks:\n  - title: "{{ 1 }}"' });
    assert.equal(mode, 'template');
  });
});

cases('errors in plays', { ...project, mode: 'tasks' }, [
  ['- hosts: all\n  roles:\n    - stie', { code: 'unknown-role', line: 3, hint: "Did you mean 'site'?" }],
  [
    '- import_role: name=site tasks_from=gone',
    { code: 'file-not-found', kind: 'syntax', hint: /tasks\/gone\.yml/ },
  ],
  [
    '- hosts: w1\n  tasks:\n  - {debug: , changed_when: true, notify: h}',
    { code: 'unknown-handler', line: 3 },
  ],
  ['- import_playbook: gone.yml', { code: 'file-not-found', kind: 'syntax' }],
  ['- hosts: all\n  order: random', { code: 'invalid-task', line: 2 }],
  ['- meta: end_role', { code: 'invalid-task' }],
  ['- template: src=b.j2 dest=/b', { code: 'unclosed-tag', source: 'b.j2' }],
]);

cases(
  'a role that depends on itself',
  { mode: 'tasks', files: { 'roles/a/meta/main.yml': 'dependencies: [a]' } },
  [['- hosts: all\n  roles: [a]', { code: 'invalid-task', source: 'roles/a/meta/main.yml' }]],
);

it('without an inventory, a role that is not shown is only a warning', async () => {
  const { warnings, tasks } = await engine.run({
    template: '- hosts: all\n  roles: [site]\n  tasks: [debug: ]',
  });
  assert.deepEqual([warnings.length, tasks.length], [1, 1]);
});

cases('a template in a role', { files, templatePath: 'roles/site/templates/c.j2' }, [
  [
    "[colour, role_name, lookup('first_found', 'tasks/main.yml')]",
    "['red', 'site', '/playbook/roles/site/tasks/main.yml']",
  ],
]);

it("finds a role's plugins", async () => {
  const plugin = { 'roles/site/filter_plugins/a.js': 'export default { filters: { twice: (n) => 2 * n } };' };
  const result = await createEngine({ javascript: true }).run({ template: '2 | twice', files: plugin });
  assert.equal(result.text ?? result.error, '4');
});
