import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { createEngine } from '../../../src/engine/index.js';
import { unifiedDiff } from '../../../src/engine/tasks/disk/diff.js';
import { assertError, engine } from '../../support/cases.js';

async function run(template, disk = {}, options = {}) {
  const result = await engine.run({ mode: 'tasks', template, disk, ...options });
  assert.ok(result.ok, JSON.stringify(result.error));
  return result;
}
const statuses = ({ tasks }) => tasks.map(({ status }) => status).join(' ');
const lastMessage = ({ tasks }) => tasks.at(-1).outcomes[0].message.text;

/** Each row has the arguments, the text before, and the text that Ansible leaves. */
function edits(module, rows, dialect) {
  describe(`${module} ${dialect ?? ''}`, () => {
    for (const [args, before, after] of rows)
      it(`${args} on ${JSON.stringify(before)}`, async () => {
        const result = await run(`- ${module}: {path: /etc/f, ${args}}`, { '/etc/f': before }, { dialect });
        assert.deepEqual(result.disks, { localhost: { '/etc/f': after } });
        assert.equal(statuses(result), before === after ? 'ok' : 'changed');
      });
  });
}

edits('lineinfile', [
  ['line: c', 'a\nb', 'a\nb\nc\n'],
  ['line: a', 'a\nb', 'a\nb'],
  ['line: b', 'a\nb', 'a\nb\n'],
  ['line: x, regexp: ^a', 'a1\na2\n', 'a1\nx\n'],
  ['value: x, regex: ^a, firstmatch: yes', 'a1\na2\n', 'x\na2\n'],
  ['line: x, insertafter: ^a', 'a\na\nb\n', 'a\na\nx\nb\n'],
  ['line: x, insertbefore: BOF', 'a\n', 'x\na\n'],
  ['line: x, insertbefore: nope', 'a\n', 'a\nx\n'],
  ["line: '\\1!', regexp: '(é)', backrefs: yes", 'café\n', 'é!\n'],
  ['line: x, regexp: nope, backrefs: yes', 'a\n', 'a\n'],
  ['search_string: ., state: absent', 'a.\nb\n.\n', 'b\n'],
  ['line: c', 'a\r\nb\r\n', 'a\nb\nc\n'],
]);
edits('lineinfile', [['line: c', 'a\r\nb\r\n', 'a\r\nb\r\nc\n']], 'ansible-2.18');

const MARKER = "marker: '#{mark}'";
edits('blockinfile', [
  [`${MARKER}, block: x`, 'a', 'a\n#BEGIN\nx\n#END\n'],
  [`${MARKER}, block: y`, '#BEGIN\nx\n#END\na\r\n', '#BEGIN\ny\n#END\na\r\n'],
  [MARKER, 'a\n#BEGIN\nx\n#END\n', 'a\n'],
  [`${MARKER}, block: x, insertafter: '(?m)^a\\nb$'`, 'a\nb\nc\n', 'a\nb\n#BEGIN\nx\n#END\nc\n'],
  [
    `${MARKER}, block: x, insertbefore: b, prepend_newline: yes, append_newline: yes`,
    'a\nb\n',
    'a\n\n#BEGIN\nx\n#END\n\nb\n',
  ],
]);

edits('replace', [
  ["regexp: '^(a)', replace: '#\\1'", 'a\nba\na', '#a\nba\n#a'],
  ['regexp: x, after: a, before: b', 'xaxbx', 'xabx'],
  ['regexp: x, before: b', 'xbxbx', 'bbx'],
  ['regexp: x, after: nope', 'x', 'x'],
]);

edits('community.general.ini_file', [
  ['section: s, option: a, value: 2', '[s]\n;a=1\n[t]\na=1\n', '[s]\na = 2\n[t]\na=1\n'],
  ['section: s, option: b, value: 2', '[s]\na=1\n\n# t\n[t]\n', '[s]\na=1\nb = 2\n\n# t\n[t]\n'],
  ['section: s, option: a, values: [1, 2]', '[s]\na = 2\na = 3\na = 4\n', '[s]\na = 2\na = 1\n'],
  ['section: s, option: a, value: 1, ignore_spaces: yes', '[s]\na=1\n', '[s]\na=1\n'],
  ['option: a, allow_no_value: yes', '[s]\n', 'a\n[s]\n'],
  ['section: s, state: absent, section_has_values: [{option: b}]', '[s]\na=1\n[s]\nb=1\n', '[s]\na=1\n'],
]);

describe('a disk', () => {
  it('takes copies, templates and folders, and gives the diffs', async () => {
    const files = { 'templates/t.j2': 'n={{ 1 + 1 }}\n', 'files/tree/a/b': 'b' };
    const result = await run(
      `- template: src=t.j2 dest=/etc/ mode=0600
- copy: {src: tree, dest: /srv}
- copy: {src: /etc/t.j2, dest: /tmp/c, remote_src: yes}
- copy: {content: x, dest: /tmp/c, force: no}
- copy: {content: x, dest: /nope/c}`,
      { '/etc/t.j2': 'n=1\n' },
      { files },
    );
    assert.equal(statuses(result), 'changed changed changed ok failed');
    assert.deepEqual(result.disks.localhost, {
      '/etc/t.j2': 'n=2\n',
      '/srv/tree/a/b': 'b',
      '/tmp/c': 'n=2\n',
    });
    assert.deepEqual(result.tasks[0].outcomes[0].changes, [
      {
        path: '/etc/t.j2',
        diff: '@@ -1 +1 @@\n-n=1\n+n=2\n',
        attributes: [{ name: 'mode', before: '0644', after: '0600' }],
      },
    ]);
    assert.equal(lastMessage(result), 'Destination directory /nope does not exist');
  });

  it('keeps modes, owners and links for the next run, on each host', async () => {
    const template = `- file: {path: /srv/a/b, state: directory, mode: 'u=rwX,go=', owner: app}
- file: {path: /srv/now, src: a/b, state: link}
- lineinfile: {path: /srv/now/f, line: "{{ inventory_hostname }}", create: yes}
- {stat: {path: /srv/now, follow: yes}, register: s}
- {slurp: {src: /srv/a/b/f}, register: f}
- debug: {msg: "{{ s.stat.mode }} {{ s.stat.pw_name }} {{ f.content | b64decode }}"}`;
    const options = { files: { hosts: 'x\ny' }, inventory: 'hosts' };
    const first = await run(template, {}, options);
    assert.equal(statuses(first), 'changed changed changed ok ok ok');
    assert.equal(lastMessage(first), '0700 app x\n');
    assert.deepEqual(first.disks, { x: { '/srv/a/b/f': 'x\n' }, y: { '/srv/a/b/f': 'y\n' } });
    const diskState = JSON.parse(JSON.stringify(first.diskState));
    const second = await run(template, {}, { ...options, diskState });
    assert.equal(statuses(second), 'ok ok ok ok ok ok');
    assert.deepEqual(second.disks, first.disks);
  });

  for (const [task, seen, expected] of [
    ['copy: {content: x, dest: /f, mode: preserve}', 'r.mode', '0600'],
    ['copy: {src: tree, dest: /srv}, diff: yes', "'diff' in r", 'false'],
    ['copy: {src: /etc/, dest: /srv, remote_src: yes}', 'r.dest', '/srv/'],
    ['file: {src: /etc/f, path: /etc/new/, state: hard}', 'r.failed', 'true'],
    ["blockinfile: {path: /new, create: yes, block: a, insertafter: '(?m)^a'}", 'r.failed', 'true'],
    ['file: {path: /broken, mode: u+x}', 'r.failed', 'false'],
    ['file: {path: /broken, state: touch}', 'r.failed', 'true'],
  ])
    it(`registers what Ansible does for ${task}`, async () => {
      const template = `- file: {path: /broken, src: /gone, state: link, force: yes}
- {${task}, register: r, ignore_errors: yes}\n- debug: {msg: "{{ ${seen} }}"}`;
      const files = { 'files/tree/a': 'a', 'files/tree/b': 'b' };
      assert.equal(lastMessage(await run(template, { '/etc/f': '' }, { files })), expected);
    });

  it('notifies handlers, and in check mode only shows the change', async () => {
    const result = await run(
      `- hosts: localhost
  tasks: [{lineinfile: {path: /etc/f, line: b}, check_mode: yes, diff: yes, notify: h}]
  handlers: [{name: h, debug: }]`,
      { '/etc/f': 'a\n' },
    );
    assert.deepEqual(result.disks.localhost, { '/etc/f': 'a\n' });
    assert.equal(result.tasks[1].isHandler, true);
    assert.equal(
      result.tasks[0].text,
      '--- before: /etc/f (content)\n+++ after: /etc/f (content)\n@@ -1 +1,2 @@\n a\n+b\n\nchanged: [localhost]\n',
    );
  });

  it('names an unknown option and a wrong choice', async () => {
    const unknown = await run('- lineinfile: {path: /f, line: a, regxp: b}');
    assert.match(lastMessage(unknown), /^Unsupported parameters for \(lineinfile\) module: regxp\./);
    assert.match(unknown.warnings[0].hint, /regexp/);
    assert.match(lastMessage(await run('- file: {path: /f, state: dir}')), /must be one of: .*got: dir/);
  });

  it('says what it cannot show', async () => {
    const { warnings } = await run(
      '- copy: {dest: /f, content: a, validate: x %s}\n- service: {name: a}\n- command: ls',
    );
    assert.deepEqual(
      warnings.map(({ message }) => message.split(',')[0]),
      ['validate is skipped', "'command' is not run"],
    );
  });

  it('shows nothing under no_log', async () => {
    const { tasks } = await run('- {copy: {dest: /f, content: hush}, no_log: yes, diff: yes}');
    assert.doesNotMatch(JSON.stringify(tasks), /hush/);
  });

  it('leaves a task whose source is not shown unrun with keepGoing, and else fails it', async () => {
    const template = '- template: {src: a, dest: /b}';
    assert.equal(statuses(await run(template, {}, { keepGoing: true })), 'not-run');
    assert.equal(statuses(await run(template)), 'failed');
  });

  it('is not there unless it is given', async () => {
    const result = await engine.run({ template: '- lineinfile: {path: /f, line: a}' });
    assert.deepEqual([statuses(result), result.disks], ['not-run', undefined]);
  });

  it('survives a loop of links', async () => {
    const link = (path, src) => `- file: {path: ${path}, src: ${src}, state: link, force: yes}\n`;
    const result = await run(`${link('/a', '/b')}${link('/b', '/a')}- slurp: {src: /a/c}`);
    assert.equal(statuses(result), 'changed changed failed');
  });

  for (const disk of [{ 'etc/f': '' }, { '/f': '', '/f/g': '' }, { '/etc': '' }, { '/f': 1 }])
    it(`refuses ${JSON.stringify(disk)}`, async () =>
      assertError(await engine.run({ template: '- debug:', disk }), { code: 'invalid-disk' }));

  it('counts against the limits', async () => {
    const template = '- {copy: {src: /f, dest: "/{{ item }}", remote_src: yes}, with_sequence: count=50}';
    const small = createEngine({ limits: { memory: 2_000_000, time: 120_000 } });
    assertError(await small.run({ mode: 'tasks', template, disk: { '/f': 'a'.repeat(100_000) } }), {
      code: 'limit-memory',
    });
  });
});

it('makes diffs that turn the old text into the new, short or long', () => {
  const text = (minLength) =>
    fc.array(fc.nat(40), { minLength, maxLength: minLength + 20 }).map((lines) => lines.join('\n'));
  const texts = fc.oneof(text(0), text(300));
  fc.assert(
    fc.property(texts, texts, (before, after) => applyPatch(before, unifiedDiff(before, after)) === after),
  );
});
