// What the command may read and write, and what it does with a file that it cannot.
import assert from 'node:assert/strict';
import { chownSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { link, run, stating } from '../support/cli.js';

const WRONG = stating([['1 + 1', '3']]);
const RIGHT = stating([['1 + 1', '2']]);
const BLOCK = '<pre>{{ secret }}\n# => x</pre>';
const naming = (url) => `<script src="jinja-live.js" data-upgrade data-fixtures="${url}"></script>${BLOCK}`;
const withMode = (text, mode) => (path) => writeFileSync(path, text, { mode });

describe('a page', () => {
  for (const args of ['check --update docs', 'site docs'])
    for (const url of ['../../private.yml', 'linked.yml'])
      it(`cannot have ${args} read ${url}`, async () => {
        const given = {
          'private.yml': 'vars: {secret: hunter2}',
          'work/docs/linked.yml': link('../../private.yml'),
          'work/docs/a.html': naming(url),
          'work/docs/b.html': naming('/own.yml'),
          'work/docs/own.yml': 'vars: {secret: open}',
        };
        const { status, stdout, stderr, files } = await run(args, given, '', 'work');
        assert.equal(status, 2);
        assert.match(stderr, /a\.html: it names .*outside/);
        assert.doesNotMatch(stdout + stderr + files['work/docs/a.html'], /hunter2/);
        assert.match(String(files['work/docs/b.html']), /open/);
      });

  it('may lower a limit, and may not raise one', async () => {
    const element = (limits, count) =>
      `<jinja-live limits='${limits}' template="([0] * ${count}) | length"></jinja-live>\n`;
    const page =
      element('{"list": 5}', 6) + element('{"list": 9000000}', 1000001) + element('{"list": "x"}', 6);
    const { stdout } = await run('check a.html', { 'a.html': page });
    assert.deepEqual(stdout.match(/list limit \(\d+\)/g), ['list limit (5)', 'list limit (1000000)']);
  });
});

describe('check --update', () => {
  it('reports what it cannot write or read, and does the rest', async () => {
    const { status, stdout, stderr, files } = await run('check --update docs', {
      'outside.md': WRONG,
      'docs/a-linked.md': link('../outside.md'),
      'docs/b-loop.md': link('b-loop.md'),
      'docs/c-locked.md': withMode(WRONG, 0o444),
      'docs/d-guessed.md': Buffer.from(`é\n\n${WRONG}`, 'latin1'),
      'docs/e-up': link('.'),
      'docs/z.md': WRONG,
    });
    assert.equal(status, 2);
    assert.match(stdout, /a-linked.*by a link[^]*c-locked.*read-only[^]*d-guessed.*is a guess/);
    assert.match(stderr, /b-loop\.md: it is a loop of links[^]*e-up: warning: it is a loop/);
    for (const name of ['outside.md', 'docs/c-locked.md', 'docs/d-guessed.md'])
      assert.ok(String(files[name]).endsWith(WRONG), name);
    assert.equal(String(files['docs/z.md']), RIGHT);
  });

  it("keeps a file's mode and owner, and a link to it", async () => {
    const owner = process.getuid() || 1234;
    const { files, stats } = await run('check --update b.md', {
      'a.md': (path) => (withMode(WRONG, 0o640)(path), chownSync(path, owner, process.getgid())),
      'b.md': link('a.md'),
    });
    assert.deepEqual(Object.keys(files), ['a.md']);
    assert.deepEqual(
      [String(files['a.md']), stats['a.md'].mode & 0o777, stats['a.md'].uid],
      [RIGHT, 0o640, owner],
    );
  });

  for (const [meta, lower, upper] of [
    ['<meta charset="windows-1251">', 'e4e0', 'c4c0'],
    ['<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">', 'c4c1', 'e4e1'],
    ['<meta charset=Shift_JIS>', '955c8281', '955c8260'],
  ])
    it(`reads and writes a page with ${meta}`, async () => {
      const page = (stated) =>
        Buffer.concat([
          Buffer.from(`${meta}<pre>{{ '`),
          Buffer.from(lower, 'hex'),
          Buffer.from("' | upper }}\n# => "),
          Buffer.from(stated, 'hex'),
          Buffer.from('</pre>'),
        ]);
      const { status, stderr, files } = await run('check --update a.html', { 'a.html': page('78') });
      assert.deepEqual([status, stderr, files['a.html']], [0, '', page(upper)]);
    });
});

describe('site', () => {
  it('writes no page through a link that leaves its folder, and does the rest', async () => {
    const { status, stderr, files } = await run('site out', {
      'a.html': '<pre>{{ 1 }}</pre>',
      'out/a.html': link('../a.html'),
      'out/b.html': '<pre>{{ 1 }}</pre>',
    });
    assert.deepEqual([status, String(files['a.html'])], [2, '<pre>{{ 1 }}</pre>']);
    assert.match(stderr, /a\.html: it leads by a link/);
    assert.match(String(files['out/b.html']), /jinja-live\.js/);
  });

  it('copies the script through no such link', async () => {
    const given = {
      'other/keep': '',
      'out/a.html': '<pre>{{ 1 }}</pre>',
      'out/jinja-live': link('../other'),
    };
    const { status, files } = await run('site out', given);
    assert.deepEqual([status, Object.keys(files)], [2, ['other/keep', 'out/a.html']]);
  });
});

it("check --format github names a file from the repository's root", async () => {
  const given = { '.git/HEAD': '', 'docs/guide/a.md': WRONG };
  const { stdout } = await run('check --format github guide', given, '', 'docs');
  assert.match(stdout, /^::error file=docs\/guide\/a\.md,line=3,/);
});
