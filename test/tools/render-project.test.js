import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { run } from '../support/cli.js';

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
