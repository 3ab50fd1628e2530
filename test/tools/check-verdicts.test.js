import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fence, findings, run } from '../support/cli.js';

const stating = (code, stated) => fence(`{{ ${code} }}\n# => ${stated}`);
const SAY = '- name: Add\n  debug:\n    msg: "{{ 1 + 1 }}"';
const LOOP = '- debug:\n    msg: "{{ item * 2 }}"\n  loop: [1, 2]';
const printing = (tasks, output) => fence(tasks) + fence(output, 'text');
const item = (label, msg) => `ok: [web1] => (item=${label}) => {\n    "msg": ${msg}\n}`;

/** A page, the status of each thing in it, and those with --strict where they differ. */
const CASES = {
  'a colour is not none': [stating('none', '#ff0000'), 'wrong'],
  'a colour is text': [stating("'#ff0000'", '#ff0000'), 'right'],
  'text goes on after a #': [stating("'a'", 'a # b') + stating("'-a'", '-a # b'), 'wrong wrong'],
  'a remark is no part of a result': [
    stating('3', '3  # an int') + stating("'a'", 'a  # text') + stating('[1]', '[1] (a list)'),
    'right right right',
  ],
  'a mistyped name is not the error that is meant': [
    stating('1 | uper', 'error') +
      stating("lookup('fiel', 'a')", 'error') +
      stating("[1] | map('uper') | list", 'error'),
    'wrong wrong wrong',
  ],
  'nor the failure of a task': [
    printing('- debug:\n    msg: "{{ 1 | uper }}"', 'fatal: [a]: FAILED! => {"msg": "No."}'),
    'wrong',
  ],
  'unless the words say so': [stating('1 | uper', 'error: no filter named'), 'right'],
  'a set has no order': [
    stating('[3, 1] | union([2])', '[3, 1, 2]') + stating("[3, 1] | union([2]) | join(',')", '3,1,2'),
    'right right',
  ],
  'but it has its items': [
    stating('[3, 1] | union([1])', '[3, 1, 1]') + stating('[12] | union([3])', '[21, 3]'),
    'wrong wrong',
  ],
  'and a sorted one has an order': [stating('[3, 1] | union([2]) | sort', '[3, 1, 2]'), 'wrong'],
  'Python 2 wrote the same values': [stating("['a', 1]", "[u'a', 1L]"), 'right'],
  'a real machine has its own answers': [
    stating("lookup('env', 'HOME')", '/root') +
      stating('ansible_hostname', 'web1') +
      stating("'/etc' is directory", 'True'),
    'unchecked unchecked unchecked',
  ],
  'JSON has no tuples': [
    `<jinja-live dialect="jinja2" template="{'a': 1} | dictsort" mode="expression"><b slot="output">[["a", 1]]</b></jinja-live>\n\n${stating("'(a)'", '"[a]"')}`,
    'right wrong',
  ],
  'a choice by chance': [stating("['a', 'b'] | random", 'c'), 'unchecked'],
  'a shortened result': [stating('range(9) | list', '[0, 1, ...]'), 'unchecked'],
  'each result among tasks': [fence(`${SAY}\n# => 3\n${SAY}\n# => 2\n${SAY}\n# => 4`), 'wrong right wrong'],
  'output in JSON, from another host': [
    printing(
      SAY,
      'TASK [Add] ***\nok: [web1] => {\n    "msg": 2\n}\nok: [web2] => {\n    "msg": 2\n}\n\nPLAY RECAP ***\nweb1 : ok=1',
    ),
    'right',
  ],
  'output that is wrong for one host': [
    printing(SAY, 'ok: [web1] => {"msg": 2}\nok: [web2] => {"msg": 3}'),
    'wrong',
  ],
  'output of the YAML callback': [
    printing(SAY, 'ok: [a] => \n  msg: 2') + printing(SAY, 'ok: [a] => \n  msg: 3'),
    'right wrong',
  ],
  'the items of a loop': [
    printing(LOOP, `${item(1, 2)}\n${item(2, 4)}`) +
      printing(LOOP, item(1, 2)) +
      printing(LOOP, `${item(1, 2)}\n${item(3, 4)}`),
    'right wrong wrong',
  ],
  "another task's output": [
    printing(`${SAY}\n- name: Other\n  debug:\n    msg: 3`, 'TASK [Add]\nok: [a] => {"msg": 3}'),
    'wrong',
  ],
  'a module that is not run': [
    printing(`- name: Ping\n  ping:\n${SAY}`, 'TASK [Ping]\nok: [a]\n\nTASK [Add]\nok: [a] => {"msg": 2}'),
    'unchecked',
  ],
  'a wrong task beside one': [
    printing(`- name: Ping\n  ping:\n${SAY}`, 'TASK [Ping]\nok: [a]\n\nTASK [Add]\nok: [a] => {"msg": 3}'),
    'wrong',
  ],
  'a crash': [fence('{{ 1 / 0 }}'), 'unchecked', 'wrong'],
  'an assert that fails': [fence('- assert:\n    that: 1 > 2'), 'unchecked', 'wrong'],
  'one that fails after a stated result': [
    fence(`${SAY}\n# => 2\n- assert:\n    that: 1 > 2`),
    'right unchecked',
    'right wrong',
  ],
  'what is left to the reader': [
    fence('{{ yours | first }}') + fence("{{ lookup('file', 'yours') }}"),
    'unstated unchecked',
  ],
  'a fragment, and a mistake that is meant': [
    fence('{% for a in b %}') + `This is wrong:\n\n${fence('{{ 1 + }}')}`,
    'unchecked unchecked',
  ],
  'a mistake that is not': [fence('{% for a in [1] %}\n{{ a }}'), 'wrong'],
  'blocks that are not read': [
    fence('a: {{ .Name }}', 'yaml') +
      fence('{{ .Name }}', 'go') +
      fence('{{ 1 }}\n# => 2', 'python') +
      fence('# jinja-live: off\n{{ 1 }}'),
    'unchecked skipped unchecked skipped',
  ],
  "the page's dialect and clock": [
    `<script src="jinja-live.js" data-now="2001-01-01T00:00:00Z"></script>\n\n${stating('now().year', '2001')}`,
    'right',
  ],
  "an element's inventory": [
    `<jinja-live inventory="hosts" host="b" files='{"hosts": "a\\nb"}' template="inventory_hostname"><pre slot="output">a</pre></jinja-live>`,
    'wrong',
  ],
};

describe('check judges', async () => {
  const files = Object.fromEntries(Object.values(CASES).map(([page], at) => [`${at}.md`, page]));
  const runs = [await findings('.', files), await findings('--strict .', files)];
  Object.entries(CASES).forEach(([name, [, plain, strict = plain]], at) => {
    it(name, () => {
      const own = runs.map((all) => all.filter(({ file }) => file === `${at}.md`));
      assert.deepEqual(
        own.map((each) => each.map(({ status }) => status).join(' ')),
        [plain, strict],
      );
      for (const { status, reason } of own[0]) if (status === 'unchecked') assert.match(reason, /\w+ \w+/);
    });
  });
});

describe('the options of check', () => {
  const old = stating('1 + 1', '3');

  it('--fixtures gives every block its variables, and no sample does', async () => {
    const files = { 'a.md': stating('region', 'eu'), 'f.yml': 'vars:\n  region: eu\n', 'bad.yml': 'var: {}' };
    assert.equal((await run('check --fixtures f.yml a.md', files)).status, 0);
    assert.equal((await run('check a.md', files)).status, 1);
    const { status, stderr } = await run('check --fixtures bad.yml a.md', files);
    assert.deepEqual([status, /bad\.yml:1:1: Fixtures have no 'var'/.test(stderr)], [2, true]);
  });

  it('--baseline fails only on a new fault, wherever the old ones move', async () => {
    const first = await run('check --baseline b.json a.md', { 'a.md': old });
    assert.equal(first.status, 0);
    const withPage = (page, flag = '') =>
      run(`check --baseline b.json ${flag} a.md`, { 'a.md': page, 'b.json': first.files['b.json'] });
    assert.equal((await withPage(`# Moved\n\n${old}`)).status, 0);
    assert.equal((await withPage(old.replaceAll('\n', '  \n'))).status, 0);
    const twice = await withPage(old + old);
    assert.deepEqual([twice.status, twice.files['b.json']], [1, first.files['b.json']]);
    assert.equal((await withPage(stating('1 + 1', '4'))).status, 1);
    assert.match((await withPage(stating('1 + 1', '2'))).stderr, /--update-baseline/);
    assert.deepEqual(JSON.parse((await withPage('', '--update-baseline')).files['b.json']), { faults: [] });
  });

  it('--baseline names the place where its file is not JSON', async () => {
    const { stderr } = await run('check --baseline b.json a.md', {
      'a.md': old,
      'b.json': '{\n  // ours\n}',
    });
    assert.match(stderr, /b\.json: this is not a baseline: .*line 2,? column 3/);
  });

  it('--dialect judges in the first, and lists what the second answers otherwise', async () => {
    const page =
      fence(`a: "{{ 1 + 1 }}"\n# => '2'`) +
      stating("'a' | upper", 'A') +
      fence("{{ 'n%d' % (99999 | random) }}");
    assert.equal((await run('check a.md', { 'a.md': page })).status, 1);
    const { status, stdout } = await run('check --dialect ansible-2.18 --dialect ansible-2.21 a.md', {
      'a.md': page,
    });
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^a.md:2: the dialects differ: .*\n {2}ansible-2.18: '2'\n {2}ansible-2.21: 2\n[^]*differ on 1\.\n$/,
    );
  });

  it('--format github annotates the stated line', async () => {
    const { stdout } = await run('check --format github a,b.md', { 'a,b.md': stating("'1%'", '3') });
    assert.equal(
      stdout.split('\n')[0],
      '::error file=a%2Cb.md,line=3,title=jinja-live::the result stated at a,b.md:3 is wrong%0A- 3%0A+ 1%25',
    );
  });

  for (const call of [
    'empty',
    'a.md empty',
    'a.txt',
    '--format xml a.md',
    '--dialect x a.md',
    '--baseline a.md a.md',
  ]) {
    it(`refuses check ${call}`, async () => {
      const { status, stderr } = await run(`check ${call}`, {
        'a.md': old,
        'a.txt': '',
        'empty/setup.py': '',
      });
      assert.deepEqual([status, stderr.startsWith('jinja-live: ')], [2, true]);
    });
  }
});
