import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { link, run } from '../support/cli.js';

const files = {
  'root/etc/app.conf': 'port=80\n',
  'root/etc/key': (path) => writeFileSync(path, Buffer.of(0xff, 0), { mode: 0o600 }),
  'root/etc/now': link('/etc/app.conf'),
  'root/etc/out': link('../../outside'),
  'root/root/.config/a': 'caf\u00e9\n',
  outside: 'not on the disk',
};
const render = (tasks) => run('render --disk root', files, tasks);

describe('render --disk', () => {
  it('prints the diffs, and writes nothing', async () => {
    const done = await render('- lineinfile: {path: /etc/now, regexp: ^port, line: port=81}');
    assert.deepEqual([done.status, done.stderr], [0, '']);
    assert.match(done.stdout, /\n@@ -1 \+1 @@\n-port=80\n\+port=81\n\nchanged: \[localhost\]\n$/);
    assert.equal(String(done.files['root/etc/app.conf']), 'port=80\n');
  });

  it('copies modes, bytes and hidden folders, and follows no link out of the folder', async () => {
    const { stdout } = await render(`- file: {path: /etc/key, mode: '0600'}
- lineinfile: {path: ~/.config/a, line: caf\u00e9}
- {slurp: {src: /etc/key}, register: key}
- {stat: {path: /etc/out, follow: yes}, register: out}
- debug: {msg: "{{ key.content }} {{ out.stat.exists }}"}`);
    assert.doesNotMatch(stdout, /changed/);
    assert.match(stdout, /"\/wA= False"/);
  });

  for (const [args, status, message] of [
    ['--disk nope', 2, /nope: there is no such file or folder/],
    ['--disk outside', 2, /outside: --disk takes a folder/],
    ['--disk root', 0, /it has no tasks/],
  ])
    it(`says what is wrong with ${args}`, async () => {
      const done = await run(`render ${args}`, files, '1 + 1');
      assert.equal(done.status, status);
      assert.match(done.stderr, message);
    });
});
