import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, engine } from '../../support/cases.js';

/** Compares the banners and results of tasks only. The whole layout has tests of its own. */
function cases(title, options, rows) {
  describe(`tasks: ${title}`, () => {
    for (const [template, expected] of rows) {
      it(JSON.stringify(template), async () => {
        const result = await engine.run({ ...options, template });
        if (typeof expected !== 'string') return assertError(result, expected);
        assert.ok(result.ok, JSON.stringify(result.error));
        const lines = result.text.replace(/ \*+$/gm, '').split('\n');
        assert.equal(
          lines.filter((line) => !/^($|PLAY |included: |localhost )/.test(line)).join('\n'),
          expected,
        );
      });
    }
  });
}

cases('debug', { mode: 'tasks', vars: 'x: 1\nday: 2024-01-02' }, [
  [
    '- debug: {var: "[x, nope, x.y]"}\n- debug: {var: omit}',
    'TASK [debug]\nok: [localhost] => {\n    "[x, nope, x.y]": [\n        1,\n        "<< error 1 - \'nope\' is undefined >>",\n        "<< error 2 - object of type \'int\' has no attribute \'y\' >>"\n    ]\n}\nTASK [debug]\nok: [localhost] => {\n    "omit": "<<Omit>>"\n}',
  ],
  [
    '- debug: {msg: ["é", "{{ day }}", {10: a, 9: b, true: c, null: d}]}',
    'TASK [debug]\nok: [localhost] => {\n    "msg": [\n        "é",\n        "2024-01-02",\n        {\n            "10": "a",\n            "9": "b",\n            "None": "d",\n            "true": "c"\n        }\n    ]\n}',
  ],
  [
    '- debug: {msg: a, verbosity: 1}\n  register: r\n- debug: var=r.skipped_reason',
    'TASK [debug]\nskipping: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "r.skipped_reason": "Verbosity threshold not met."\n}',
  ],
  ['- debug: {var: x, msg: y}', { code: 'invalid-module-arguments' }],
  ['- debug: msg=two words', { code: 'invalid-module-arguments' }],
  ['- debug: {mgs: a}', { code: 'bad-arguments' }],
]);

cases('loops', { mode: 'tasks', vars: 'x: 1' }, [
  [
    '- debug: var=i\n  loop: [a]\n  loop_control: {index_var: i, loop_var: v}',
    'TASK [debug]\nok: [localhost] => (item=a) => {\n    "i": 0,\n    "v": "a"\n}',
  ],
  ['- debug:\n  loop: "{{ nope }}"\n  when: nope is defined', 'TASK [debug]\nskipping: [localhost]'],
  ['- debug:\n  loop: "{{ nope }}"', { code: 'undefined-variable' }],
  ['- debug:\n  loop: abc', { code: 'invalid-loop' }],
  [
    '- assert: {that: item > 1, quiet: true}\n  loop: [1, 2]',
    'TASK [assert]\nfailed: [localhost] (item=1) => {"ansible_loop_var": "item", "assertion": "item > 1", "changed": false, "evaluated_to": false, "item": 1, "msg": "Assertion failed"}\nok: [localhost] => (item=2)',
  ],
  [
    "- debug: msg={{ r.msg | default('-') }}{{ item }}\n  loop: [1, 2]\n  register: r",
    'TASK [debug]\nok: [localhost] => (item=1) => {\n    "msg": "-1"\n}\nok: [localhost] => (item=2) => {\n    "msg": "-12"\n}',
  ],
  [
    '- debug:\n  loop: [1, 2]\n  loop_control: {label: "{{ {\'n\': item} }}", break_when: [true]}',
    'TASK [debug]\nok: [localhost] => (item={\'n\': 1}) => {\n    "msg": "Hello world!"\n}',
  ],
  [
    '- debug: msg={{ item.key }}\n  with_dict: {a: 1}\n  no_log: true',
    'TASK [debug]\nok: [localhost] => (item=(censored due to no_log))',
  ],
]);

cases('control', { mode: 'tasks', vars: 'x: 1' }, [
  [
    '- block: [{debug: }, {fail: }]\n  when: x == 2\n- debug:\n  tags: never',
    'TASK [debug]\nskipping: [localhost]\nTASK [fail]\nskipping: [localhost]',
  ],
  [
    '- block: [{fail: {msg: [1]}}]\n  rescue: [{debug: {var: ansible_failed_task.action}}]',
    'TASK [fail]\nfatal: [localhost]: FAILED! => {"changed": false, "msg": [1]}\nTASK [debug]\nok: [localhost] => {\n    "ansible_failed_task.action": "fail"\n}',
  ],
  [
    '- fail:\n  failed_when: false\n  register: r\n- debug: var=r.keys()|sort',
    'TASK [fail]\nok: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "r.keys()|sort": [\n        "changed",\n        "failed",\n        "failed_when_result",\n        "failed_when_suppressed_exception",\n        "msg"\n    ]\n}',
  ],
  [
    '- fail: msg=secret\n  no_log: true',
    'TASK [fail]\nfatal: [localhost]: FAILED! => {"censored": "the output has been hidden due to the fact that \'no_log: true\' was specified for this result", "changed": false}',
  ],
  [
    '- assert: {that: "{{ x > 1 }}"}',
    'TASK [assert]\nfatal: [localhost]: FAILED! => {\n    "assertion": "{{ x > 1 }}",\n    "changed": false,\n    "evaluated_to": false,\n    "msg": "Assertion failed"\n}',
  ],
  ['- debug:\n  when: x', { code: 'invalid-condition' }],
  ['- debug:\n  fail:', { code: 'invalid-task' }],
  ['- name: nothing', { code: 'invalid-task' }],
  ['- block: []\n  loop: [1]', { code: 'invalid-task' }],
  ['- set_fact: {a-b: 1}', { code: 'invalid-module-arguments' }],
]);

cases(
  'variables',
  {
    mode: 'tasks',
    vars: 'x: 1\nt: "{{ x }}!"',
    files: {
      'vars/q.yml': 'q: "{{ x + 1 }}"',
      'conf/b.yml': 'n: 2',
      'conf/a.yml': '{n: 1, m: 1}',
      'steps.yml': '- debug: msg={{ x }}{{ item | default("") }}',
    },
  },
  [
    [
      '- include_vars: {file: q.yml, name: all}\n- debug: var=all',
      'TASK [include_vars]\nok: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "all": {\n        "q": 2\n    }\n}',
    ],
    [
      '- include_vars: {dir: conf}\n- debug: msg={{ [n, m] }}',
      'TASK [include_vars]\nok: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "msg": [\n        2,\n        1\n    ]\n}',
    ],
    [
      '- set_fact: x=fact\n- include_tasks: steps.yml\n  vars: {x: given}\n  loop: [1, 2]\n- import_tasks: steps.yml\n  vars: {x: given}',
      'TASK [set_fact]\nok: [localhost]\nTASK [include_tasks]\nTASK [debug]\nok: [localhost] => {\n    "msg": "given1"\n}\nTASK [debug]\nok: [localhost] => {\n    "msg": "given2"\n}\nTASK [debug]\nok: [localhost] => {\n    "msg": "fact"\n}',
    ],
    [
      '- debug: msg="{{ t }} {{ hostvars.localhost.t }} {{ groups.all }} {{ vars.x }}"\n  vars: {x: 2}',
      'TASK [debug]\nok: [localhost] => {\n    "msg": "2! 1! [\'localhost\'] 2"\n}',
    ],
    [
      '- set_fact: {raw: "{{ \'{{ x }}\' }}"}\n- debug: var=raw',
      'TASK [set_fact]\nok: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "raw": "{{ x }}"\n}',
    ],
    [
      '- hosts: all\n  tasks: [{set_fact: {x: 5}}]\n- hosts: localhost\n  vars: {x: 6}\n  tasks: [{debug: {var: t}}]',
      'TASK [set_fact]\nok: [localhost]\nTASK [debug]\nok: [localhost] => {\n    "t": "5!"\n}',
    ],
  ],
);
