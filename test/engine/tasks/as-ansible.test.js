import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, engine } from '../../support/cases.js';

async function run(template, files, options) {
  const result = await engine.run({ mode: 'tasks', template, files, ...options });
  assert.ok(result.ok, JSON.stringify(result.error));
  return result;
}
const said = ({ tasks }) =>
  tasks.flatMap(({ outcomes }) => outcomes.flatMap(({ message }) => message?.text ?? []));
const say = (text) => `- debug: {msg: "${text}"}`;

it('notifies for each item that is not skipped, if any has changed', async () => {
  const template = `- hosts: localhost
  tasks: [{debug: , loop: [a, b, c], when: item != 'a', changed_when: item == 'b', notify: "{{ item }}"}]
  handlers: [{name: a, debug: }, {name: b, debug: }, {name: c, debug: }]`;
  const { tasks } = await run(template);
  assert.deepEqual(
    tasks.map(({ name }) => name),
    ['debug', 'b', 'c'],
  );
});

for (const [task, handlers] of [
  ['debug: , loop: [{h: a}, {}], notify: "{{ item.h | default(omit) }}"', ['a']],
  [`set_fact: {h: "{{ item }}"}, loop: [a, b], notify: "{{ h | default('c') }}"`, ['a', 'c']],
])
  it(`evaluates notify before each item's module in ${task}`, async () => {
    const { tasks } = await run(`- hosts: localhost
  tasks: [{${task}, changed_when: true}]
  handlers: [{name: a, debug: }, {name: b, debug: }, {name: c, debug: }]`);
    assert.deepEqual(
      tasks.slice(1).map(({ name }) => name),
      handlers,
    );
  });

it('prints the attempts under no_log', async () => {
  const { text } = await run('- {set_fact: {a: 1}, no_log: true, until: false, retries: 1}');
  assert.match(text, /FAILED! => \{"attempts": 1, "censored"/);
});

it('keeps the result of a task whose failed_when has a fault', async () => {
  const template = `- {debug: {msg: own}, register: r, failed_when: r.nope, ignore_errors: true}
${say("{{ r.failed }} {{ r.msg }} {{ 'nope' in r.failed_when_result }}")}`;
  assert.deepEqual(said(await run(template)), ['own', 'True own True']);
});

describe('roles', () => {
  const play = (rest) => `- {hosts: localhost, ${rest}}`;
  const inCollection = 'collections/ansible_collections/my/kit/roles';

  it('are found through `collections`, and in their own collection', async () => {
    const files = {
      [`${inCollection}/a/meta/main.yml`]: 'dependencies: [b]',
      [`${inCollection}/b/tasks/main.yml`]: say(
        '{{ role_name }} {{ ansible_role_name }} {{ ansible_collection_name }}',
      ),
      'roles/b/tasks/main.yml': say('not this'),
    };
    assert.deepEqual(said(await run(play('collections: [my.kit], roles: [a]'), files)), [
      'b my.kit.b my.kit',
    ]);
  });

  it("are found in a collection's subfolder", async () => {
    const files = { [`${inCollection}/sub/a/tasks/main.yml`]: say('{{ ansible_role_name }}') };
    assert.deepEqual(said(await run(play('roles: [my.kit.sub.a]'), files)), ['my.kit.a']);
  });

  it('do not find their dependencies in the collections that they list', async () => {
    const files = {
      'roles/a/meta/main.yml': '{collections: [my.kit], dependencies: [b]}',
      [`${inCollection}/b/tasks/main.yml`]: say('b'),
    };
    const result = await engine.run({ template: play('roles: [a]'), files, inventory: 'localhost,' });
    assertError(result, { code: 'unknown-role' });
  });

  it('may depend on a source', async () => {
    const files = {
      'roles/a/meta/main.yml': 'dependencies: [{src: "https://example.org/b.git"}]',
      'roles/b/tasks/main.yml': say('b'),
    };
    assert.deepEqual(said(await run(play('roles: [a]'), files)), ['b']);
  });

  it('take a file before a folder of the same name', async () => {
    const files = {
      'roles/a/tasks/go.yml': say('{{ v }}'),
      'roles/a/tasks/go/more.yml': say('not this'),
      'roles/a/defaults/main.yml': 'v: file',
      'roles/a/defaults/main/more.yml': 'v: folder',
    };
    assert.deepEqual(said(await run('- include_role: {name: a, tasks_from: go}', files)), ['file']);
  });

  for (const [options, given, errors] of [
    [
      '{a: {type: list, elements: int}, b: {type: float}, c: {type: bytes}}',
      "a: '1,2', b: 1, c: 1KB",
      undefined,
    ],
    ['{a: {}}', 'b: 1', ['b. Supported parameters include: a.']],
    [
      '{a: {type: list, elements: dict, options: {b: {required: true}, c: {choices: [x]}}}}',
      'a: [{c: y}]',
      ['missing required arguments: b found in a', 'value of c must be one of: x, got: y found in a'],
    ],
    [
      '{a: {type: dict, options: {b: {}, c: {}}, mutually_exclusive: [[b, c]]}}',
      'a: {b: 1, c: 1}',
      ['parameters are mutually exclusive: b|c found in a'],
    ],
    [
      '{a: {type: __proto__}}',
      'a: 1',
      [
        "argument 'a' is of type int and we were unable to convert to __proto__: 'NoneType' object is not callable",
      ],
    ],
  ])
    it(`check ${given} against ${options}`, async () => {
      const files = { 'roles/r/meta/argument_specs.yml': `argument_specs: {main: {options: ${options}}}` };
      const { tasks } = await run(play(`roles: [{role: r, ${given}}]`), files);
      assert.deepEqual(tasks[0].outcomes[0].details.argument_errors, errors);
    });
});

describe('a slip', () => {
  it('in a name under ansible.builtin is an error, unless Ansible has that name', async () => {
    const result = await engine.run({ template: '- ansible.builtin.lineinfle: {path: a}' });
    assertError(result, { code: 'invalid-task', hint: "Did you mean 'lineinfile'?", column: 3 });
    assert.deepEqual((await run('- ansible.builtin.archive:\n- ansible.builtin.sysctl:')).warnings, []);
  });

  it('in a lone short name gets a warning', async () => {
    const { mode, warnings } = await engine.run({ template: '- name: a\n  debgu:\n    msg: "{{ 1 }}"' });
    assert.deepEqual([mode, warnings[0].hint], ['tasks', "Did you mean 'debug'?"]);
  });

  it('after a dash or a colon is marked where it is', async () => {
    const dash = await engine.run({ template: '-name: a\n  debug:\n    msg: b' });
    assertError(dash, { message: 'A space must follow this dash.', line: 1, column: 1 });
    const colon = await engine.run({ template: 'a', vars: 'domain:example.org\nport: 80' });
    assertError(colon, { message: 'A space must follow this colon.', line: 1, column: 7 });
  });

  for (const [template, mode] of [
    ['- {debug: {msg: "{{ 1 }}"}, when: true}', 'tasks'],
    ['- {name: a, copy: {src: a, dest: b}}', 'tasks'],
    ['- {name: "{{ 1 }}", user: ada, opts: {a: 1, debug: true}}', 'template'],
    ['- name: "{{ 1 }}"\n  templates:\n    a: b', 'template'],
    ['- name: "{{ 1 }}"\n  asset:\n    a: b', 'template'],
  ])
    it(`is not seen in ${template}`, async () => assert.equal((await engine.run({ template })).mode, mode));
});

describe('choosing a host', () => {
  const template = `- hosts: a
  tasks: [{set_fact: {shared: from a}}]
- hosts: all
  tasks:
    - {debug: {msg: once}, run_once: true}
    - debug: {msg: "{{ inventory_hostname }} {{ hostvars.a.shared }}"}`;

  it('narrows what a playbook reports, and not what it runs', async () => {
    const result = await run(template, { hosts: 'a\nb\nc' }, { inventory: 'hosts', host: 'b', values: true });
    assert.deepEqual(said(result), ['once', 'b from a']);
    assert.deepEqual(result.text.match(/^(PLAY .\w+|\w(?= +:))/gm), ['PLAY [all', 'PLAY RECAP', 'b']);
    assert.deepEqual(
      result.values.map(({ task, host }) => [task, host]),
      [[1, 'b']],
    );
  });
});
