import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cases, engine } from '../../support/cases.js';

const options = {
  mode: 'tasks',
  vars: 'limits: {soft: 10, hard: 20}',
  files: { 'stop.yml': '- fail: msg=halt', 'site.yml': 'zone: "{{ 1 }}"' },
};

/** Each row is some tasks, and what their output holds once its white space is collapsed. */
function prints(title, rows) {
  describe(`tasks: ${title}`, () => {
    for (const [template, expected] of rows) {
      it(JSON.stringify(template), async () => {
        const result = await engine.run({ ...options, template });
        assert.ok(result.ok, JSON.stringify(result.error));
        assert.ok(result.text.replace(/\s+/g, ' ').includes(expected), result.text);
      });
    }
  });
}

prints('a task that fails', [
  [
    '- set_fact: {last: "{{ item }}"}\n  loop: [1, 2, 3]\n  failed_when: item == 2\n  ignore_errors: true\n- debug: var="last is defined"',
    '"last is defined": false',
  ],
  [
    '- include_vars: site.yml\n  failed_when: true\n  ignore_errors: true\n- debug: var="zone is defined"',
    '"zone is defined": false',
  ],
  ['- include_vars: site.yml\n  failed_when: true', '{"zone": "{{ 1 }}"}'],
  ['- include_vars: optional.yml\n  failed_when: false', 'ok: [localhost]'],
  [
    '- debug: var=limits\n  failed_when: true',
    `{ "msg": "Task failed: Action failed: A 'failed_when' expression`,
  ],
  ['- debug: var=limits.soft\n  failed_when: false', '{ "failed_when_result": false, "limits.soft": 10 }'],
  ['- fail:\n  loop: [a, b]\n  ignore_errors: "{{ item == \'a\' }}"', '...ignoring'],
  ['- debug:\n  failed_when: true\n  no_log: true', 'specified for this result"}'],
]);

prints('set_fact', [
  ['- set_fact: {ansible_tier: web, cacheable: true}\n- debug: var=ansible_facts', '{ "tier": "web" }'],
  ['- set_fact: "{{ limits }}"\n- debug: var="soft is defined"', '"soft is defined": false'],
  ['- set_fact:\n  args: "{{ limits }}"\n- debug: var=soft', '"soft": 10'],
]);

prints('register with expressions', [
  [
    '- debug: msg=up\n  register: {loud: quiet | upper, quiet: _task.result.msg}\n- debug: var=loud',
    '"loud": "UP"',
  ],
  [
    '- debug: {msg: "{{ item }}"}\n  loop: [4, 5, 6]\n  register: {count: _task.loop_result.results | length, last: _task.result.msg}\n- debug: var="[count, last]"',
    '[ 3, 6 ]',
  ],
  ['- debug: msg=down\n  failed_when: _task.result.msg == "down"', 'FAILED!'],
]);

prints('labels', [
  ['- debug:\n  loop: [7]\n  loop_control: {label: "{{ item.name }}"}', '(item=7)'],
  ['- debug:\n  loop: [7]\n  loop_control: {label: ""}', '(item=7)'],
  ['- debug:\n  loop: [7]\n  loop_control: {label: "{{ item - 7 }}"}', '(item=0)'],
]);

prints('the order of keys in a result', [
  [
    '- debug: msg=a\n  loop: [1]\n  register: r\n- debug:\n  loop: "{{ r.results }}"',
    "(item={'changed': False, 'failed': False, 'msg': 'a', 'ansible_loop_var': 'item', 'item': 1})",
  ],
  [
    '- assert: {that: true}\n  failed_when: true\n  ignore_errors: true\n  register: r\n- debug: var=r|join(",")',
    'changed,failed,exception,msg,failed_when_result',
  ],
]);

prints('other keywords', [
  ['- debug: var={{ item }}\n  loop: [limits.hard]', '"limits.hard": 20'],
  ['- name: !unsafe "{{ limits }}"\n  debug:', 'TASK [{{ limits }}]'],
  ['- fail: {msg: ""}', 'Unknown error.'],
  ['- include_tasks: {file: stop.yml, apply: {ignore_errors: true}}', '...ignoring'],
  [
    '- module_defaults: {ansible.builtin.debug: {msg: usual}}\n  block:\n    - debug:\n    -',
    '"msg": "usual"',
  ],
  [
    '- hosts: all\n  user: ada\n  vars_prompt: [{name: port, default: "22"}]\n  tasks: [debug: var=port]',
    '"port": "22"',
  ],
  ['- debug: {msg: {_ansible_note: 1, kept: 2}}', '{ "kept": 2 }'],
]);

cases('tasks that Ansible refuses', options, [
  ['- debug:\n  with_item: [1]', { code: 'invalid-task', hint: /with_items/ }],
  ['- debug:\n  with_lines: ls', { code: 'plugin-not-built-in' }],
  ['- debug:\n  vars: {max-size: 1}', { code: 'invalid-task', message: /max-size/ }],
  ['- debug:\n  register: "{{ name }}"', { code: 'invalid-task' }],
  ['- debug: var=limits.{{ item }}\n  loop: [soft]', { code: 'invalid-module-arguments', message: /2\.19/ }],
  ['- debug:\n  with_items: "{{ omit }}"', { code: 'invalid-loop' }],
  ['- include: stop.yml', { code: 'invalid-task', hint: /include_tasks/ }],
  ['- assert: {that: true, fail_msg: "{{ limits }}"}', { code: 'type-error' }],
  ['- include_vars: optional.yml', { code: 'file-not-found', line: 1 }],
]);

describe('tasks, or a template of a list', () => {
  for (const [template, mode] of [
    ['- name: Fetch\n  git:\n    dest: "{{ 1 }}"', 'tasks'],
    ['- name: Restart\n  reboot:\n  become: true', 'tasks'],
    ['- hosts: [localhost]\n  tasks: []', 'tasks'],
    ['- shell: /opt/start.sh', 'tasks'],
    ['- name: web{{ 1 }}\n  command: [nginx]', 'template'],
    ['- name: user{{ 1 }}\n  shell: /bin/zsh\n  uid: 5', 'template'],
    ['- hosts:\n    - {{ 1 }}.example.org', 'template'],
  ]) {
    it(JSON.stringify(template), async () => assert.equal((await engine.run({ template })).mode, mode));
  }
});
