import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ENCODINGS, run } from '../support/cli.js';

describe('render', () => {
  for (const [name, args, files, expected, stdin] of [
    [
      'a template, byte for byte',
      't.j2 --vars v.yml',
      { 't.j2': 'Hi {{ who }}', 'v.yml': 'who: Ada' },
      'Hi Ada',
    ],
    ['a .j2 file of plain text', 't.j2', { 't.j2': 'plain text\n' }, 'plain text\n'],
    ['standard input', '', {}, '[1, 2]\n', '[2, 1] | sort'],
    ['variables from standard input', '--vars - t', { t: 'a' }, '1\n', '{"a": 1}'],
    ['a mode', '--mode condition -', {}, 'True\n', '1 < 2'],
    [
      'files beside the template',
      'site/t.j2',
      {
        'site/t.j2': "{% include 'parts/a' %} {{ lookup('file', 'b') }}",
        'site/parts/a': 'A',
        'site/files/b': 'B',
      },
      'A B',
    ],
    ['a pinned clock', '--now 2026-01-02T03:04:05Z', {}, '2026\n', 'now().year'],
    ['only the environment that is named', '--env A=b=c', {}, "['b=c', '']\n", "query('env', 'A', 'PATH')"],
    [
      'a plugin',
      '--plugin p.mjs',
      { 'p.mjs': 'export default { filters: { shout: (s) => `${s}!` } };' },
      'a!\n',
      "'a' | shout",
    ],
  ]) {
    it(name, async () => {
      const { status, stdout, stderr } = await run(`render ${args}`, files, stdin);
      assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: expected, stderr: '' });
    });
  }

  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`reads ${name}`, async () => {
      const files = { 't.j2': encode('é {{ a }}\nb\n'), 'v.yml': encode('a: ü\n') };
      const { stdout, stderr } = await run('render t.j2 --vars v.yml', files);
      assert.equal(stdout, 'é ü\nb\n');
      assert.equal(stderr.includes('not UTF-8'), name === 'Latin-1');
    });
  }

  for (const [name, args, files, expected] of [
    [
      'Python that is not allowed',
      't',
      {
        t: '1 | mine',
        'filter_plugins/f.py': "class FilterModule:\n  def filters(self): return {'mine': str}",
      },
      /--python to the command/,
    ],
    ['an undefined name', 't.j2', { 't.j2': '\n{{ a }}' }, /^t\.j2:2:4: undefined error/],
    [
      'variables that do not load',
      't --vars v.yml',
      { t: '1', 'v.yml': 'a: [' },
      /^v\.yml:\d+:\d+: vars error/,
    ],
    [
      'a runaway regular expression',
      't --time 200',
      { t: "('a' * 50 ~ '!') is match('(a+)+$')" },
      /limit error/,
    ],
    [
      'a runaway plugin',
      't --time 200 --plugin p.mjs',
      { t: '1 | spin', 'p.mjs': 'export default { filters: { spin() { for (;;); } } };' },
      /limit error/,
    ],
  ]) {
    it(`fails on ${name}`, async () => {
      const { status, stdout, stderr } = await run(`render ${args}`, files);
      assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
      assert.match(stderr, expected);
    });
  }
});

describe('a wrong call', () => {
  for (const [args, expected] of [
    ['', /Name a command/],
    ['paint', /no command 'paint'/],
    ['render --loud t', /--loud/],
    ['render --mode fast t', /no mode 'fast'/],
    ['render --now soon t', /not a time/],
    ['render --update t', /does not take --update/],
    ['render missing', /missing: there is no such file/],
    ['render binary', /not text/],
    ['render mixed', /line 2 is not UTF-8/],
    ['render t --plugin broken.mjs', /broken\.mjs did not load/],
    ['check', /needs a file/],
    ['check t', /reads \.md/],
  ]) {
    it(`jinja-live ${args}`, async () => {
      const { status, stderr } = await run(args, {
        t: '1',
        binary: Buffer.alloc(9),
        mixed: Buffer.from('c3a90ae9', 'hex'),
        'broken.mjs': '(',
      });
      assert.equal(status, 2);
      assert.match(stderr, expected);
    });
  }
});

it('prints its help and its version', async () => {
  assert.match((await run('--help')).stdout, /^Usage: jinja-live render/);
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
  assert.equal((await run('--version')).stdout, `${version}\n`);
});
