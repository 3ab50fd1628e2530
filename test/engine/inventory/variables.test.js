import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, cases, engine } from '../../support/cases.js';

const files = {
  hosts: `[web]
w1 port=81
w2
[db]
d1
[site:children]
web
db
[web:vars]
tier=web
[site:vars]
tier=site
port=80
[a]
w2
[a:vars]
tier=a
ansible_group_priority=9`,
  'group_vars/all/1.yml': 'url: "{{ inventory_hostname }}:{{ port }}"\nfirst: 1\nlast: 1\nusers_all: [ops]',
  'group_vars/all/2/more.json': '{"last": 2}',
  'group_vars/all/notes.md': 'last: 3',
  'group_vars/db.yml': 'peer: "{{ hostvars.w1.url }}"\ngroups: mine\nusers_db: [dba]',
  'group_vars/unused.yml': '[',
  'facts/w1': '{"ansible_facts": {"ansible_fqdn": "{{ raw }}", "ansible_local": {}, "ansible_user": "u"}}',
};
const project = { files, inventory: 'hosts' };

cases("a host's variables", project, [
  ['[inventory_hostname, group_names, ansible_host]', "['w2', ['a', 'site', 'web'], 'w2']"],
  ["groups.site | map('extract', hostvars, 'url')", "['w1:81', 'w2:80', 'd1:80']"],
  ["groups.site | map('extract', hostvars, 'tier')", "['web', 'web', 'site']"],
  ['[first, last]', '[1, 2]'],
  ['hostvars.d1.groups.db', "['d1']"],
  ['hostvars.d1.peer', { code: 'undefined-variable', variable: 'hostvars' }],
  ["hostvars.d1 | dict2items | selectattr('key', 'eq', 'tier') | map(attribute='value')", "['site']"],
  ['hostvars.d1 | to_json', { code: 'undefined-variable' }],
  ['hostvars.d1 | to_yaml', { code: 'undefined-variable' }],
  ["hostvars.get('w9', {})", { code: 'undefined-attribute' }],
  ['hostvars.w9', { code: 'undefined-attribute' }],
  ["['localhost' in hostvars, hostvars | list, hostvars.localhost.first]", "[True, ['w1', 'w2', 'd1'], 1]"],
  ["query('inventory_hostnames', 'site:!web')", "['d1']"],
  ["lookup('community.general.merge_variables', '^users_', groups=['db'])", "['ops', 'dba']"],
]);

cases('facts', { ...project, host: 'w1' }, [
  ['ansible_facts', "{'fqdn': '{{ raw }}', 'ansible_local': {}, 'user': 'u'}"],
  ['[ansible_fqdn, ansible_user is defined, hostvars.w2.ansible_facts]', "['{{ raw }}', False, {}]"],
]);

cases(
  'facts that are not as setup saves them',
  { files: { hosts: 'h', 'facts/h': '{}' }, inventory: 'hosts' },
  [['1', { code: 'invalid-vars', source: 'facts/h' }]],
);

cases('without an inventory, no file is special', { files }, [
  ['[first is defined, inventory_hostname is defined]', '[False, False]'],
]);

cases('more variables', { ...project, vars: 'a: vars\nb: vars', varsFiles: ['group_vars/all/1.yml'] }, [
  ['[a, last]', "['vars', 1]"],
]);

cases('extra variables', { ...project, extraVars: ['port=1 a="x y"', '{b: 2}', '@group_vars/all/1.yml'] }, [
  ['[port, a, b, last, hostvars.w1.url]', "['1', 'x y', 2, 1, 'w1:1']"],
]);

it('lists the hosts, also when the chosen one is unknown', async () => {
  const result = await engine.run({ ...project, template: '1', host: 'w11' });
  assertError(result, { code: 'unknown-host', source: 'hosts', hint: "Did you mean 'w1'?" });
  assert.deepEqual(result.hosts, ['w2', 'w1', 'd1']);
});

describe('explain', () => {
  const ladder = {
    inventory: 'inv',
    vars: '\nx: vars',
    extraVars: ['@extra.yml'],
    files: {
      'inv/hosts': '[web]\nh x=host\n[web:vars]\nx=group',
      'inv/group_vars/all': 'x: 1',
      'inv/group_vars/web': 'x: 2',
      'inv/host_vars/h': 'x: 3',
      'group_vars/web': 'x: 4',
      'host_vars/h': 'x: 5',
      'facts/h': '{"ansible_facts":\n{"x": 6}}',
      'more.yml': 'x: ["{{ y }}"]',
      'extra.yml': 'x: 7',
      'roles/r/defaults/main.yml': 'x: 8',
      'roles/r/vars/main.yml': 'x: 9',
    },
  };
  const template = `- hosts: other
  vars: {x: elsewhere}
- hosts: web
  vars: {x: play}
  vars_files: [more.yml]
  roles: [{role: r, x: param}]`;
  const explain = async (input, name) =>
    (await engine.explain(input, name)).map(
      ({ level, source, line, value }) => `${level}, ${source}:${line} ${value}`,
    );

  it('lists each definition, the winner first', async () => {
    assert.deepEqual(await explain({ ...ladder, template }, 'x'), [
      'extra vars, extra.yml:1 7',
      "role params, template:6 'param'",
      'role vars, roles/r/vars/main.yml:1 9',
      "play vars_files, more.yml:1 ['{{ y }}']",
      "play vars, template:4 'play'",
      'host facts, facts/h:2 6',
      'playbook host_vars/*, host_vars/h:1 5',
      'inventory host_vars/*, inv/host_vars/h:1 3',
      "inventory file host vars, inv/hosts:2 'host'",
      'playbook group_vars/*, group_vars/web:1 4',
      'inventory group_vars/*, inv/group_vars/web:1 2',
      "playbook group_vars/all, vars:2 'vars'",
      'inventory group_vars/all, inv/group_vars/all:1 1',
      "inventory file group vars, inv/hosts:4 'group'",
      'role defaults, roles/r/defaults/main.yml:1 8',
    ]);
  });

  it("gives Ansible's own variables no place", async () => {
    assert.deepEqual(await explain({ ...ladder, template: '' }, 'group_names'), [
      "magic variables, :0 ['web']",
    ]);
  });

  it('gives nothing for a name that is not set, or for a wrong input', async () => {
    assert.deepEqual(await explain({ ...ladder, template }, 'y'), []);
    assert.deepEqual(await explain({ ...ladder, template, host: 'k' }, 'x'), []);
  });
});
