import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, engine } from '../../support/cases.js';

const run = (template, more) =>
  engine.run({ dialect: 'ansible-2.18', mode: 'tasks', vars: 'n: 5\nd: {a: 1}', template, ...more });

describe('the last task prints as in ansible-core 2.18', () => {
  for (const [template, expected] of [
    ['- debug: {msg: "{{ n + 1 }}"}', 'ok: [localhost] => { "msg": "6" }'],
    ['- debug: {msg: null}', 'ok: [localhost] => { "msg": null }'],
    ['- debug: {msg: "{{ omit }}"}', 'ok: [localhost] => { "msg": "Hello world!" }'],
    ['- debug: {msg: {10: a, 2: b}}', 'ok: [localhost] => { "msg": { "2": "b", "10": "a" } }'],
    ['- debug: var=nope', 'ok: [localhost] => { "nope": "VARIABLE IS NOT DEFINED!" }'],
    ['- debug: var=d.a', 'ok: [localhost] => { "d.a": "1" }'],
    [
      '- debug: var=item\n  with_items: "{{ d }}"',
      'ok: [localhost] => (item=a) => { "ansible_loop_var": "item", "item": "a" }',
    ],
    ['- debug: msg=x\n  with_indexed_items: [a]', `ok: [localhost] => (item=[0, 'a']) => { "msg": "x" }`],
    ['- debug: msg=x\n  loop: [1]\n  no_log: true', 'ok: [localhost] => (item=None) ok: [localhost]'],
    ['- debug: msg=x\n  when: 0', 'skipping: [localhost]'],
    ['- set_fact: a=yes\n- debug: var=a', 'ok: [localhost] => { "a": true }'],
    [
      '- set_fact: a=1\n  failed_when: true',
      'fatal: [localhost]: FAILED! => {"ansible_facts": {"a": "1"}, "changed": false, "failed_when_result": true}',
    ],
    [
      '- debug:\n  loop: []\n  register: r\n- debug: {msg: "{{ r.keys() | join(\' \') }}"}',
      'ok: [localhost] => { "msg": "changed skipped skipped_reason results" }',
    ],
    [
      '- assert: {that: "{{ n }} > 9", quiet: true}',
      'fatal: [localhost]: FAILED! => {"assertion": "5 > 9", "changed": false, "evaluated_to": false, "msg": "Assertion failed"}',
    ],
    ['- debug: var=ansible_version.full', 'ok: [localhost] => { "ansible_version.full": "2.18.19" }'],
  ]) {
    it(template, async () => {
      assert.equal((await run(template)).tasks.at(-1).text.replace(/\s+/g, ' ').trim(), expected);
    });
  }

  it('keeps a name that is undefined as it is written', async () => {
    assert.equal((await run('- name: a {{ nope }} {{ n }}\n  debug:')).tasks[0].name, 'a {{ nope }} {{ n }}');
  });

  it('counts the retries that are left before the next', async () => {
    assert.match((await run('- debug:\n  until: false\n  retries: 1')).text, /\(1 retries left\)/);
  });

  it('registers only under a name', async () => {
    assertError(await run('- debug:\n  register: {a: _task.result}'), { code: 'invalid-task' });
  });

  it('leaves templates in vars, and undefined ones in hostvars, as they are written', async () => {
    const files = { hosts: "a port=80 next='{{ port + 1 }}' bad='{{ nope }}'" };
    const { value } = await run('[hostvars.a.next, hostvars.a.bad, vars.next]', {
      mode: 'expression',
      files,
      inventory: 'hosts',
    });
    assert.deepEqual(value, ['81', '{{ nope }}', '{{ port + 1 }}']);
  });
});
