import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cases, engine } from '../../support/cases.js';

const banner = (title) => `${title} `.padEnd(80, '*');

cases('the layout of a playbook', { mode: 'tasks' }, [
  [
    `- hosts: localhost
  tasks:
    - {name: Edit, debug: {msg: a}, changed_when: true, notify: reload}
    - {fail: , ignore_errors: true}
    - {debug: , when: false}
  handlers:
    - {name: Unused, fail: }
    - {name: Reload, listen: reload, set_fact: {a: 1}}
- hosts: web
  tasks: [{debug: }]`,
    `${banner('PLAY [localhost]')}

${banner('TASK [Edit]')}
changed: [localhost] => {
    "msg": "a"
}

${banner('TASK [fail]')}
fatal: [localhost]: FAILED! => {"changed": false, "msg": "Failed as requested from task"}
...ignoring

${banner('TASK [debug]')}
skipping: [localhost]

${banner('RUNNING HANDLER [Reload]')}
ok: [localhost]

${banner('PLAY [web]')}
skipping: no hosts matched

${banner('PLAY RECAP')}
localhost                  : ok=3    changed=1    unreachable=0    failed=0    skipped=1    rescued=0    ignored=1   
`,
  ],
]);

cases('a module that needs a machine', { mode: 'tasks', vars: 'sample: {stdout: hi}' }, [
  [
    `- file: {path: "{{ item }}", mode: "{{ mode | default(omit) }}"}\n  loop: [/a]`,
    `${banner('TASK [file]')}\nnot run: [localhost] => (item=/a) => {\n    "path": "/a"\n}\n`,
  ],
  [
    '- shell: A={{ 1 + 1 }} env\n  register: sample\n- assert: {that: sample.stdout == "hi", quiet: true}',
    `${banner('TASK [shell]')}\nnot run: [localhost] => {\n    "cmd": "A=2 env"\n}\n\n${banner('TASK [assert]')}\nok: [localhost]\n`,
  ],
  [
    '- command: id\n  register: out\n- debug: var=out.stdout',
    { code: 'module-not-run', hint: /sample of 'out'/ },
  ],
]);

cases('errors in tasks say where', { mode: 'tasks' }, [
  [
    '- debug:\n    msg: "a {{ gone }}"',
    { code: 'undefined-variable', source: 'template', line: 2, column: 16 },
  ],
  ['- debug:\n  when:\n    - true\n    - 1 > gone', { code: 'undefined-variable', line: 4, column: 11 }],
  ['- debug:\n  wehn: true', { code: 'invalid-task', line: 2, column: 3, hint: "Did you mean 'when'?" }],
  ['- debug:\n    msg: {{ a }}', { code: 'invalid-vars', kind: 'syntax', source: 'template', line: 2 }],
  ['- debug:\n  loop: "{{ {1: 2} }}"', { code: 'invalid-loop', line: 2, hint: /dict2items/ }],
  ['debug', { code: 'invalid-task' }],
]);

it('a rescued fault in a template does not end the play', async () => {
  const { text } = await engine.run({
    template: '- block: [{debug: {msg: "{{ gone }}"}}]\n  rescue: [{debug: }]',
  });
  assert.match(text, /FAILED! .*'gone' is undefined[^]*Hello world!/);
});
