// The expected lines are what ansible-playbook prints.
import { plays } from '../../support/plays.js';

const files = {
  hosts: '[web]\nw1 n=1\nw2 n=2\nw3 n=3\n[db]\nd1 n=9 ansible_host=192.0.2.9\n',
  'group_vars/odd.yml': 'parity: odd',
  'item.yml': '- debug: msg={{ item }}',
  'vars/1.yml': 'size: small',
  'vars/2.yml': 'size: large',
  'more/play.yml': "- hosts: d1\n  vars: {who: own}\n  tasks: [debug: 'msg={{ who }}:{{ playbook_dir }}']",
};

plays('hosts and batches', { files, inventory: 'hosts' }, [
  [
    'patterns combine',
    `- hosts: web:db:!w2:&~[wd]1
  tasks:
    - debug: var=n`,
    `PLAY [web:db:!w2:&~[wd]1]
    TASK [debug]
    ok: [w1] => { "n": 1 }
    ok: [d1] => { "n": 9 }`,
  ],
  [
    'order changes the batch, but not the list of hosts',
    `- hosts: w1:d1
  order: sorted
  tasks:
    - debug: msg={{ ansible_play_hosts }}{{ ansible_play_batch }}`,
    `PLAY [w1:d1]
    TASK [debug]
    ok: [d1] => { "msg": "['w1', 'd1']['d1', 'w1']" }
    ok: [w1] => { "msg": "['w1', 'd1']['d1', 'w1']" }`,
  ],
  [
    'the last size of serial repeats',
    `- hosts: all
  serial: [2, 1%]
  tasks:
    - { debug: var=ansible_play_batch, run_once: true }`,
    `PLAY [all]
    TASK [debug]
    ok: [w1] => { "ansible_play_batch": [ "w1", "w2" ] }
    PLAY [all]
    TASK [debug]
    ok: [w3] => { "ansible_play_batch": [ "w3" ] }
    PLAY [all]
    TASK [debug]
    ok: [d1] => { "ansible_play_batch": [ "d1" ] }`,
  ],
  [
    'localhost needs no inventory',
    `- hosts: localhost
  tasks:
    - debug: msg={{ group_names }}{{ groups.db }}`,
    `PLAY [localhost]
    TASK [debug]
    ok: [localhost] => { "msg": "[]['d1']" }`,
  ],
  [
    'vars_files may differ by host',
    `- hosts: w1:w2
  vars_files: ['vars/{{ n }}.yml']
  tasks:
    - debug: var=size`,
    `PLAY [w1:w2]
    TASK [debug]
    ok: [w1] => { "size": "small" }
    ok: [w2] => { "size": "large" }`,
  ],
  [
    'an imported playbook has its own folder',
    `- import_playbook: more/play.yml
  vars: { who: importer }`,
    `PLAY [d1]
    TASK [debug]
    ok: [d1] => { "msg": "importer:/playbook/more" }`,
  ],
  [
    'hosts with the same item share an inclusion',
    `- hosts: w1:w3
  tasks:
    - { include_tasks: item.yml, loop: '{{ [n, 2] }}' }`,
    `PLAY [w1:w3]
    TASK [include_tasks]
    included: /playbook/item.yml for w1 => (item=1)
    included: /playbook/item.yml for w1, w3 => (item=2)
    included: /playbook/item.yml for w3 => (item=3)
    TASK [debug]
    ok: [w1] => { "msg": 1 }
    TASK [debug]
    ok: [w1] => { "msg": 2 }
    ok: [w3] => { "msg": 2 }
    TASK [debug]
    ok: [w3] => { "msg": 3 }`,
  ],
]);

plays('failures', { files, inventory: 'hosts' }, [
  [
    'a failed host is out of later plays',
    `- hosts: web
  tasks:
    - { fail: msg=no, when: n == 2 }
    - { debug: var=ansible_play_hosts, run_once: true }
- hosts: w2:d1
  tasks:
    - debug: var=n`,
    `PLAY [web]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    skipping: [w3]
    TASK [debug]
    ok: [w1] => { "ansible_play_hosts": [ "w1", "w3" ] }
    PLAY [w2:d1]
    TASK [debug]
    ok: [d1] => { "n": 9 }`,
  ],
  [
    'the playbook stops when a whole batch fails',
    `- hosts: web
  serial: 1
  tasks:
    - { fail: msg=no, when: n == 2 }
- hosts: db
  tasks:
    - debug: var=n`,
    `PLAY [web]
    TASK [fail]
    skipping: [w1]
    PLAY [web]
    TASK [fail]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}`,
  ],
  [
    'max_fail_percentage',
    `- hosts: web
  max_fail_percentage: 30
  tasks:
    - { fail: msg=no, when: n == 2 }
    - debug: var=n`,
    `PLAY [web]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    skipping: [w3]
    NO MORE HOSTS LEFT
    NO MORE HOSTS LEFT`,
  ],
  [
    'a host with an always to run does not count towards it',
    `- hosts: w1:w2
  max_fail_percentage: 30
  tasks:
    - { block: [{ fail: msg=no, when: n == 2 }], always: [debug: var=n] }`,
    `PLAY [w1:w2]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    TASK [debug]
    ok: [w1] => { "n": 1 }
    ok: [w2] => { "n": 2 }`,
  ],
  [
    'clear_host_errors brings a host back in the next play',
    `- hosts: w1:w2
  tasks:
    - { fail: msg=no, when: n == 2 }
    - meta: clear_host_errors
    - debug: var=ansible_play_hosts
- hosts: w2
  tasks:
    - debug: var=n`,
    `PLAY [w1:w2]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    TASK [meta]
    TASK [debug]
    ok: [w1] => { "ansible_play_hosts": [ "w1" ] }
    PLAY [w2]
    TASK [debug]
    ok: [w2] => { "n": 2 }`,
  ],
  [
    'any_errors_fatal sends all hosts to the rescue',
    `- hosts: w1:w2
  any_errors_fatal: true
  tasks:
    - { block: [{ fail: msg=no, when: n == 2 }], rescue: [debug: var=n] }`,
    `PLAY [w1:w2]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    TASK [debug]
    ok: [w1] => { "n": 1 }
    ok: [w2] => { "n": 2 }`,
  ],
  [
    'always runs on a host that has failed',
    `- hosts: w1:w2
  tasks:
    - { block: [{ fail: msg=no, when: n == 2 }, debug: var=n], always: [debug: var=ansible_play_hosts] }
    - debug: var=n`,
    `PLAY [w1:w2]
    TASK [fail]
    skipping: [w1]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    TASK [debug]
    ok: [w1] => { "n": 1 }
    TASK [debug]
    ok: [w1] => { "ansible_play_hosts": [ "w1" ] }
    ok: [w2] => { "ansible_play_hosts": [ "w1" ] }
    TASK [debug]
    ok: [w1] => { "n": 1 }`,
  ],
  [
    'only the host that ran a run_once task is rescued',
    `- hosts: web
  tasks:
    - { block: [{ fail: msg=no, run_once: true }], rescue: [debug: var=n] }
    - debug: var=n`,
    `PLAY [web]
    TASK [fail]
    fatal: [w1]: FAILED! => {"changed": false, "msg": "no"}
    TASK [debug]
    ok: [w1] => { "n": 1 }
    TASK [debug]
    ok: [w1] => { "n": 1 }`,
  ],
  [
    'ansible_failed_task',
    `- hosts: w1
  tasks:
    - block: [{ name: 'try {{ n }}', fail: 'msg={{ n }}', when: n > 0, tags: a }]
      rescue: [debug: "msg={{ ['name', 'args', 'when', 'tags', 'poll'] | map('extract', ansible_failed_task) }}"]`,
    `PLAY [w1]
    TASK [try 1]
    fatal: [w1]: FAILED! => {"changed": false, "msg": 1}
    TASK [debug]
    ok: [w1] => { "msg": [ "try 1", { "msg": 1 }, [ "n > 0" ], [ "a" ], 15 ] }`,
  ],
  [
    'an attempt does not see the facts of the one before',
    `- hosts: w1
  tasks:
    - { set_fact: 'k={{ k | default(0) + 1 }}', until: k > 1, retries: 2, delay: 0 }`,
    `PLAY [w1]
    TASK [set_fact]
    FAILED - RETRYING: [w1]: set_fact (1 retries left).
    FAILED - RETRYING: [w1]: set_fact (0 retries left).
    fatal: [w1]: FAILED! => {"ansible_facts": {"k": 1}, "attempts": 2, "changed": false}`,
  ],
  [
    'a retried item',
    `- hosts: w1
  tasks:
    - { debug: msg=a, loop: [1], until: false, retries: 1, delay: 0 }`,
    `PLAY [w1]
    TASK [debug]
    FAILED - RETRYING: [w1]: debug (0 retries left).Result was: { "ansible_loop_var": "item", "attempts": 2, "changed": false, "item": 1, "msg": "a", "retries": 2 }
    failed: [w1] (item=1) => { "msg": "a" }
    fatal: [w1]: FAILED! => {"msg": "One or more items failed"}`,
  ],
  [
    'until that holds at once',
    `- hosts: w1
  tasks:
    - { debug: var=n, until: n == 1, register: r }
    - debug: var=r.attempts`,
    `PLAY [w1]
    TASK [debug]
    ok: [w1] => { "attempts": 1, "n": 1 }
    TASK [debug]
    ok: [w1] => { "r.attempts": 1 }`,
  ],
  [
    'end_host and end_play',
    `- hosts: w1:w2
  tasks:
    - { meta: end_host, when: n == 1 }
    - debug: var=ansible_play_hosts
    - meta: end_play
    - fail:`,
    `PLAY [w1:w2]
    TASK [meta]
    TASK [meta]
    skipping: [w2]
    TASK [debug]
    ok: [w2] => { "ansible_play_hosts": [ "w2" ] }
    TASK [meta]`,
  ],
]);

plays('other hosts', { files, inventory: 'hosts' }, [
  [
    'a delegated task keeps its own variables',
    `- hosts: w1
  tasks:
    - { debug: 'msg={{ n }}@{{ ansible_host }}', delegate_to: '{{ item }}', loop: [d1, w1] }`,
    `PLAY [w1]
    TASK [debug]
    ok: [w1 -> d1] => (item=d1) => { "msg": "1@192.0.2.9" }
    ok: [w1] => (item=w1) => { "msg": "1@w1" }`,
  ],
  [
    'delegate_facts',
    `- hosts: w1
  tasks:
    - { set_fact: seen=yes, delegate_to: d1, delegate_facts: true }
    - debug: msg={{ seen is defined }}/{{ hostvars.d1.seen }}`,
    `PLAY [w1]
    TASK [set_fact]
    ok: [w1 -> d1]
    TASK [debug]
    ok: [w1] => { "msg": "False/yes" }`,
  ],
  [
    'run_once sets facts on all hosts',
    `- hosts: w2:w3
  tasks:
    - { set_fact: 'first={{ n }}', run_once: true }
    - debug: var=first`,
    `PLAY [w2:w3]
    TASK [set_fact]
    ok: [w2]
    TASK [debug]
    ok: [w2] => { "first": 2 }
    ok: [w3] => { "first": 2 }`,
  ],
  [
    'add_host',
    `- hosts: web
  tasks:
    - { add_host: 'name=new groups=odd k=1', loop: [1, 2] }
- hosts: odd
  tasks:
    - debug: msg={{ parity }}{{ k }}`,
    `PLAY [web]
    TASK [add_host]
    changed: [w1] => (item=1)
    ok: [w1] => (item=2)
    PLAY [odd]
    TASK [debug]
    ok: [new] => { "msg": "odd1" }`,
  ],
  [
    'group_by',
    `- hosts: w1:w2
  tasks:
    - group_by: { key: "{{ 'odd' if n % 2 else 'even' }}", parents: split }
    - debug: msg={{ parity | default('-') }}{{ group_names }}`,
    `PLAY [w1:w2]
    TASK [group_by]
    changed: [w1]
    changed: [w2]
    TASK [debug]
    ok: [w1] => { "msg": "odd['odd', 'split', 'web']" }
    ok: [w2] => { "msg": "-['even', 'split', 'web']" }`,
  ],
]);

plays('handlers', { files, inventory: 'hosts' }, [
  [
    'run in their own order, on the hosts that changed',
    `- hosts: w1:w2
  handlers: [{ name: a, listen: topic, debug: msg=a }, { name: b, debug: msg=b }, { name: b, fail: }]
  tasks:
    - { debug: var=n, changed_when: n == 2, notify: [b, topic] }`,
    `PLAY [w1:w2]
    TASK [debug]
    ok: [w1] => { "changed_when_result": false, "n": 1 }
    changed: [w2] => { "changed_when_result": true, "n": 2 }
    RUNNING HANDLER [a]
    ok: [w2] => { "msg": "a" }
    RUNNING HANDLER [b]
    ok: [w2] => { "msg": "b" }`,
  ],
  [
    'flush_handlers holds for each host',
    `- hosts: w1:w2
  handlers: [{ name: a, debug: msg=a }]
  tasks:
    - { debug: var=n, changed_when: true, notify: a }
    - { meta: flush_handlers, when: n == 2 }
    - debug: var=n`,
    `PLAY [w1:w2]
    TASK [debug]
    changed: [w1] => { "changed_when_result": true, "n": 1 }
    changed: [w2] => { "changed_when_result": true, "n": 2 }
    TASK [meta]
    skipping: [w1]
    TASK [meta]
    RUNNING HANDLER [a]
    ok: [w2] => { "msg": "a" }
    TASK [debug]
    ok: [w1] => { "n": 1 }
    ok: [w2] => { "n": 2 }
    RUNNING HANDLER [a]
    ok: [w1] => { "msg": "a" }`,
  ],
  [
    'force_handlers',
    `- hosts: w2
  force_handlers: true
  handlers: [{ name: a, debug: msg=a }]
  tasks:
    - { debug: var=n, changed_when: true, notify: a }
    - { fail: msg=no, when: n == 2 }`,
    `PLAY [w2]
    TASK [debug]
    changed: [w2] => { "changed_when_result": true, "n": 2 }
    TASK [fail]
    fatal: [w2]: FAILED! => {"changed": false, "msg": "no"}
    RUNNING HANDLER [a]
    ok: [w2] => { "msg": "a" }`,
  ],
]);
