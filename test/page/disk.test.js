import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { claimsOf } from '../../src/page/claims.ts';
import { judge } from '../../src/page/verdicts.ts';
import { examplesOf, run } from '../support/page.js';

const PATH = '/etc/app/app.conf';
const [BEFORE, AFTER] = ['name demo\nport 80', 'name demo\nport 81'];
const edit = (path = PATH) => `- lineinfile:\n    path: ${path}\n    regexp: '^port '\n    line: port 81`;
const after = (lead, code) => ({ lead, code });

/** The file that the last example starts with and leaves, and whether the page's later blocks agree. */
async function fileOf(blocks, path = PATH, options = {}) {
  const { spec, section, usesSamples } = (await examplesOf(blocks, { samples: true, ...options })).at(-1);
  const result = await run(spec);
  const verdicts = await judge(claimsOf(section), result, run);
  const [start, end] = [spec.disk, Object.values(result.disks ?? {})[0]].map((disk) =>
    disk?.[path]?.trimEnd(),
  );
  return { start, end, usesSamples, holds: verdicts.map(({ holds }) => holds) };
}

describe('tasks start with the file that the page shows', () => {
  for (const [name, ...blocks] of [
    ['under a caption', { code: BEFORE, title: PATH }, edit()],
    ['under a comment', `# ${PATH}\n${BEFORE}`, edit()],
    ['after its path', after(`Here is ${PATH}:`, BEFORE), edit()],
    ['after its name', after('Our app.conf has two lines:', BEFORE), edit()],
    ['earlier in the paragraph', after(`We will edit ${PATH}. It has two lines:`, BEFORE), edit()],
    ['in a session', `$ cat ${PATH}\n${BEFORE}`, edit()],
    ["in root's session", `# cat ${PATH}\n${BEFORE}`, edit()],
    ['in any language', { code: BEFORE, language: 'ini', title: PATH }, edit()],
    ['for a path in a variable', { code: BEFORE, title: PATH }, `conf: ${PATH}`, edit('"{{ conf }}"')],
    [
      'for arguments in one line',
      { code: BEFORE, title: PATH },
      `- lineinfile: dest=${PATH} regexp=^port line="port 81"`,
    ],
    [
      'for a task in flow style',
      { code: BEFORE, title: PATH },
      `- replace: {path: ${PATH}, regexp: '80', replace: '81'}`,
    ],
  ]) {
    it(name, async () =>
      assert.deepEqual(await fileOf(blocks), { start: BEFORE, end: AFTER, usesSamples: false, holds: [] }),
    );
  }

  it('or else with that of the fixtures', async () => {
    const site = { disk: { [PATH]: 'port 1\n' } };
    assert.equal((await fileOf([edit()], PATH, { site })).start, 'port 1');
    assert.equal((await fileOf([{ code: BEFORE, title: PATH }, edit()], PATH, { site })).start, BEFORE);
  });
});

describe('a later block states the file', () => {
  const SHOWN = { code: BEFORE, title: PATH };
  for (const [name, later] of [
    ['by its caption', (code) => ({ code, title: PATH })],
    ['by its path', (code) => after(`Now ${PATH} reads:`, code)],
    ['in a session', (code) => `$ cat ${PATH}\n${code}`],
    ['as a result', (code) => after('This gives:', code)],
    ['by its mark', (code) => ({ code, mark: 'result' })],
    ['by its lines', (code) => after('Afterwards:', code)],
  ]) {
    it(name, async () => {
      assert.deepEqual((await fileOf([SHOWN, edit(), later(AFTER)])).holds, [true]);
      assert.deepEqual((await fileOf([SHOWN, edit(), later('name demo\nport 82')])).holds, [false]);
    });
  }

  it('which the next tasks start with', async () => {
    const next = `- lineinfile:\n    path: ${PATH}\n    line: debug on`;
    const { end } = await fileOf([SHOWN, edit(), { code: AFTER, title: PATH }, next]);
    assert.equal(end, `${AFTER}\ndebug on`);
  });

  it('but not the file that tasks copy', async () => {
    const blocks = ['- copy:\n    src: files/a.txt\n    dest: /srv/a.txt', after('Put this in a.txt:', 'hi')];
    assert.deepEqual(await fileOf(blocks, '/srv/a.txt'), {
      start: undefined,
      end: 'hi',
      usesSamples: true,
      holds: [],
    });
  });
});

describe('a sample file has what its task looks for', () => {
  const task = (module, args) => `- ${module}:\n    path: ${PATH}\n    ${args.join('\n    ')}`;
  for (const [module, args, start, end] of [
    ['lineinfile', ["regexp: '^a.b_c'", 'line: a.b_c = 1'], 'a.b_c = old', 'a.b_c = 1'],
    ['lineinfile', ["regexp: '^#?Port '", 'line: Port 22'], 'Port old', 'Port 22'],
    ['lineinfile', ["regexp: '^%admin'", 'state: absent'], '%admin', ''],
    ['lineinfile', ["insertafter: '^\\[main\\]'", 'line: a=1'], '[main]', '[main]\na=1'],
    ['lineinfile', ["insertafter: '^www.*80'", 'line: a'], 'www old 80', 'www old 80\na'],
    ['replace', ["regexp: 'old\\.example'", 'replace: new.example'], 'old.example', 'new.example'],
    ['community.general.ini_file', ['section: a', 'option: b', 'value: c'], '[a]\nb = old', '[a]\nb = c'],
  ]) {
    it(`${module} ${args[0]}`, async () => {
      const file = await fileOf([task(module, args)]);
      const own = (text) => text.replace(/^# A sample file\n?/, '');
      assert.deepEqual([own(file.start), own(file.end), file.usesSamples], [start, end, true]);
    });
  }

  it('also at a path in the home folder', async () => {
    for (const path of ['~/.profile', '.profile'])
      assert.match((await fileOf([edit(path)], '/root/.profile')).end, /^port 81$/m);
  });

  it('but not what an earlier task adds', async () => {
    const tasks = [task('blockinfile', ['block: a']), task('blockinfile', ['state: absent'])];
    assert.equal((await fileOf([tasks.join('\n')])).start, '# A sample file');
  });

  it('and no folder that a task makes', async () => {
    const tasks = '- file: path=/srv/a state=directory\n- copy: dest=/srv/a/b content={{ 1 }}';
    const [{ spec }] = await examplesOf([tasks], { samples: true });
    assert.deepEqual(
      (await run(spec)).tasks.map(({ status }) => status),
      ['changed', 'changed'],
    );
  });
});
