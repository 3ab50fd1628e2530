// The expected lines are what ansible-playbook prints.
import { plays } from '../../support/plays.js';

const files = {
  hosts: 'w1\n',
  'roles/base/defaults/main.yml': '{ zone: default, size: 1 }',
  'roles/base/tasks/main.yml': '- debug: msg={{ zone }}/{{ size }}',
  'roles/app/meta/main.yml': 'dependencies: [base, { role: base, size: 2 }]',
  'roles/app/defaults/main.yml': 'zone: app',
  'roles/app/vars/main.yml': 'level: role',
  'roles/app/vars/other.yml': 'level: other',
  'roles/app/tasks/main.yml': '- { debug: var=level, changed_when: true, notify: reload }',
  'roles/app/tasks/files.yml': "- debug: msg={{ lookup('template', 'a.j2') }}",
  'roles/app/templates/a.j2': "{% include 'b.j2' %}+{% include 'c.j2' %}",
  'roles/app/templates/b.j2': 'role',
  'templates/b.j2': 'hidden',
  'templates/c.j2': 'playbook',
  'roles/app/handlers/main.yml': '- { name: reload, debug: var=role_name }',
  'roles/short/tasks/main.yml': '[meta: end_role, fail: ]',
  'roles/checked/meta/argument_specs.yml':
    'argument_specs: { main: { options: { size: { type: int, required: true } } } }',
};

plays('roles', { files, inventory: 'hosts' }, [
  [
    'dependencies run first, once for each set of parameters',
    `- hosts: w1
  roles: [base, app]`,
    `PLAY [w1]
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/2" }
    TASK [app : debug]
    changed: [w1] => { "changed_when_result": true, "level": "role" }
    RUNNING HANDLER [app : reload]
    ok: [w1] => { "role_name": "app" }`,
  ],
  [
    'a parameter beats set_fact, and vars do not',
    `- hosts: w1
  pre_tasks: [set_fact: { zone: fact, size: fact }]
  roles: [{ role: base, size: param, vars: { zone: listed } }]`,
    `PLAY [w1]
    TASK [set_fact]
    ok: [w1]
    TASK [base : debug]
    ok: [w1] => { "msg": "fact/param" }`,
  ],
  [
    "a role's vars beat the play's, also after the role",
    `- hosts: w1
  vars: { level: play }
  roles: [app]
  tasks:
    - debug: var=level`,
    `PLAY [w1]
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/2" }
    TASK [app : debug]
    changed: [w1] => { "changed_when_result": true, "level": "role" }
    TASK [debug]
    ok: [w1] => { "level": "role" }
    RUNNING HANDLER [app : reload]
    ok: [w1] => { "role_name": "app" }`,
  ],
  [
    'an included role keeps its variables unless it is public',
    `- hosts: w1
  tasks:
    - include_role: name=base
    - debug: var="size is defined"
    - include_role: name=base public=true
    - debug: var=size`,
    `PLAY [w1]
    TASK [include_role : base]
    included: base for w1
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [debug]
    ok: [w1] => { "size is defined": false }
    TASK [include_role : base]
    included: base for w1
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [debug]
    ok: [w1] => { "size": 1 }`,
  ],
  [
    "an imported role's defaults are there from the start",
    `- hosts: w1
  tasks:
    - debug: var=size
    - import_role: name=base`,
    `PLAY [w1]
    TASK [debug]
    ok: [w1] => { "size": 1 }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }`,
  ],
  [
    'an include gives parameters, and an import does not',
    `- hosts: w1
  tasks:
    - set_fact: size=fact
    - { include_role: name=base, vars: { size: included } }
    - { import_role: name=base, vars: { size: imported } }`,
    `PLAY [w1]
    TASK [set_fact]
    ok: [w1]
    TASK [include_role : base]
    included: base for w1
    TASK [base : debug]
    ok: [w1] => { "msg": "default/included" }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/fact" }`,
  ],
  [
    'vars_from',
    `- hosts: w1
  tasks:
    - include_role: name=app vars_from=other`,
    `PLAY [w1]
    TASK [include_role : app]
    included: app for w1
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/2" }
    TASK [app : debug]
    changed: [w1] => { "changed_when_result": true, "level": "other" }
    RUNNING HANDLER [app : reload]
    ok: [w1] => { "role_name": "app" }`,
  ],
  [
    "a role's templates come before the playbook's",
    `- hosts: w1
  tasks:
    - import_role: name=app tasks_from=files`,
    `PLAY [w1]
    TASK [base : debug]
    ok: [w1] => { "msg": "default/1" }
    TASK [base : debug]
    ok: [w1] => { "msg": "default/2" }
    TASK [app : debug]
    ok: [w1] => { "msg": "role+playbook" }`,
  ],
  [
    'end_role',
    `- hosts: w1
  roles: [short]
  tasks:
    - debug: msg=after`,
    `PLAY [w1]
    TASK [short : meta]
    TASK [debug]
    ok: [w1] => { "msg": "after" }`,
  ],
  [
    'argument_specs',
    `- hosts: w1
  roles: [{ role: checked, size: '3' }, checked]`,
    `PLAY [w1]
    TASK [checked : Validating arguments against arg spec 'main']
    ok: [w1]
    TASK [checked : Validating arguments against arg spec 'main']
    fatal: [w1]: FAILED! => {"argument_errors": ["missing required arguments: size"], "argument_spec_data": {"size": {"required": true, "type": "int"}}, "changed": false, "msg": "Validation of arguments failed:\\nmissing required arguments: size", "validate_args_context": {"argument_spec_name": "main", "name": "checked", "path": "/playbook/roles/checked", "type": "role"}}`,
  ],
]);
