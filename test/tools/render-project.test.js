import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { link, run } from '../support/cli.js';

const files = {
  'site/inventory/hosts': '[web]\nw1\nw2 colour=blue',
  'site/inventory/group_vars/web.yml': 'size: 2',
  'site/roles/web/defaults/main.yml': 'colour: red\nsize: 1',
  'site/roles/web/templates/a.j2': "{{ colour }} {{ size }} {% include 'b.j2' %}",
  'site/roles/web/tasks/main.yml': '- assert: {that: colour == "red", quiet: true}',
  'site/templates/b.j2': 'shared',
  'site/templates/c.j2': "{{ lookup('file', 'note') }}",
  'site/files/note': 'noted',
  'site/play.yml': '- hosts: web\n  roles: [web]',
  'site/broken.yml': '- debug: msg=before\n- debug: msg={{ gone }}',
  'elsewhere/hosts': 'k1',
  'elsewhere/host_vars/k1': 'size: 9',
  'bad.ini': '[web]\nw1 colour',
  'one.yml': 'colour: one\nsize: one',
  'two.yml': 'size: two',
};
const TEMPLATE = 'site/roles/web/templates/a.j2';

describe('render in a project', () => {
  for (const [args, expected] of [
    [TEMPLATE, 'red 1 shared'],
    ['site/templates/c.j2', 'noted'],
    [`-i site/inventory ${TEMPLATE}`, 'red 2 shared'],
    [`-i site/inventory/hosts --host w2 ${TEMPLATE}`, 'blue 2 shared'],
    [`-i elsewhere/hosts ${TEMPLATE}`, 'red 9 shared'],
    [`--vars one.yml --vars two.yml ${TEMPLATE}`, 'one two shared'],
    [`-i site/inventory --host w2 -e colour=green -e @two.yml ${TEMPLATE}`, 'green two shared'],
  ]) {
    it(args, async () => {
      const { status, stdout, stderr } = await run(`render ${args}`, files);
      assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: expected, stderr: '' });
    });
  }

  for (const [args, status, stdout, stderr] of [
    ['-i site/inventory site/play.yml', 1, /ok: \[w1\]\nfatal: \[w2\]/, /^$/],
    ['--verbose site/roles/web/tasks/main.yml', 0, /All assertions passed/, /^$/],
    ['site/broken.yml', 1, /"msg": "before"/, /^site\/broken\.yml:2:17: undefined error/],
    [`-i bad.ini ${TEMPLATE}`, 1, /^$/, /^bad\.ini:2:4: /],
    [`-i site/inventory --host db ${TEMPLATE}`, 1, /^$/, /^site\/inventory\/hosts:1:1: .*\n.*w1, w2/],
    [`-i gone ${TEMPLATE}`, 2, /^$/, /gone: there is no such file/],
  ]) {
    it(`${args} exits ${status}`, async () => {
      const printed = await run(`render ${args}`, files);
      assert.equal(printed.status, status, printed.stderr);
      assert.match(printed.stdout, stdout);
      assert.match(printed.stderr, stderr);
    });
  }
});

describe('render reads files as it needs them', () => {
  it("gives each of 1,600 hosts its own value, and not the group's", async () => {
    const hosts = Array.from({ length: 1600 }, (_, at) => `h${at}`);
    const { status, stdout } = await run('render -i hosts a.j2', {
      ...Object.fromEntries(hosts.map((host) => [`host_vars/${host}/vars.yml`, 'n: 1'])),
      hosts: hosts.join('\n'),
      'group_vars/all.yml': 'n: 0',
      'a.j2': "{{ groups.all | map('extract', hostvars, 'n') | sum }}",
    });
    assert.deepEqual([status, stdout], [0, '1600']);
  });

  const linked = {
    'outside/vars.yml': 'n: outside',
    'p/hosts': 'h1\nh2\nh3',
    'p/shared/h/vars.yml': 'n: linked',
    'p/shared/role/tasks/main.yml': '- debug: var=n',
    'p/host_vars/h1': link('../shared/h'),
    'p/host_vars/h2': link('../../outside'),
    'p/host_vars/h3/vars.yml': Buffer.of(1, 0, 0, 0, 2),
    'p/roles/web': link('../shared/role'),
    'p/play.yml': '- hosts: h1\n  roles: [web]',
    'p/a.j2': '{{ n }}',
    'p/slip.j2': "{% include 'playy.yml' %}",
    'p/hidden.j2': "{{ lookup('file', '.secret/key') }}",
    'p/.secret/key': 'key',
  };
  for (const [args, status, printed] of [
    ['--host h1 a.j2', 0, /^linked$/],
    ['play.yml', 0, /"n": "linked"/],
    ['--host h2 a.j2', 1, /host_vars\/h2: a link leads it to .*outside the project/],
    ['--host h3 a.j2', 1, /h3\/vars\.yml: this is not text/],
    ['slip.j2', 1, /Did you mean .?play\.yml/],
    ['hidden.j2', 1, /hidden folders and node_modules are not read/],
  ])
    it(`${args} exits ${status}`, async () => {
      const { stdout, stderr, ...done } = await run(`render -i hosts ${args}`, linked, '', 'p');
      assert.match(stdout + stderr, printed);
      assert.equal(done.status, status);
    });

  it("lets a plugin in Python open, list and import the project's files", async () => {
    const { stdout, stderr } = await run('render --python a.j2', {
      'filter_plugins/own.py': [
        'import os, sys',
        "sys.path.append('/playbook/lib')",
        'from greeting import WORD',
        'class FilterModule:',
        '    def filters(self):',
        "        return {'own': lambda path: [WORD, os.path.isfile(path), open(path).read(), sorted(os.listdir('data'))]}",
      ].join('\n'),
      'lib/greeting.py': "WORD = 'hi'",
      'data/a': 'one',
      'data/b': 'two',
      'a.j2': "{{ 'data/a' | own }}!",
    });
    assert.equal(stdout + stderr, "['hi', True, 'one', ['a', 'b']]!");
  });
});
