import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fence, run, stating, summary } from '../support/cli.js';

describe('check', () => {
  it('takes a result as text, Python, JSON or YAML', async () => {
    const page = stating([
      ["'a b'", 'a b'],
      ["'a b'", "'a b'"],
      ["'a b'", '"a b"'],
      ["'a\\nb'", "'a\\nb'"],
      ["'a\\nb'", '\n#   a\n#   b'],
      ["{'a': none, 'b': true}", "{'b':True, 'a':None}"],
      ["{'a': none, 'b': true}", '{"a": null,\n#     "b": true}'],
      ["{'a': [1]}", '\n#   a:\n#     - 1'],
      ['1 < 2', 'true'],
      ['1 / 0', 'error'],
      ['nothing', "Error: 'nothing' is undefined"],
    ]);
    const tasks = fence('- debug:\n    msg: "{{ [1 + 1] }}"\n# => [2]');
    const result = await run('check a.md', { 'a.md': page + tasks });
    assert.deepEqual([result.status, result.stdout], [0, '12 examples in 1 file: 12 right.\n']);
  });

  it('tells values apart that only look alike', async () => {
    const page = stating([
      ['1', 'True'],
      ['1', "'1'"],
      ['[1.0]', '[1]'],
      ['[1, 2]', '[2, 1]'],
      ['2', '1 + 1'],
      ["'a b'", '\n#   a\n#   b'],
      ['none', ''],
      ['1', 'error'],
      ['nothing', '1'],
    ]);
    assert.equal(summary(await run('check a.md', { 'a.md': page })), '9 examples in 1 file: 9 wrong.');
  });

  it('gives the place and a diff, for each page in a folder', async () => {
    const files = {
      'docs/deep/a.md': `# Title\n\n${stating([['1 + 1', '3']])}`,
      'docs/node_modules/b.md': stating([['1', '2']]),
      'docs/c.txt': '',
    };
    const { status, stdout } = await run('check docs', files);
    assert.equal(status, 1);
    assert.equal(
      stdout,
      'docs/deep/a.md:4: the result stated at docs/deep/a.md:5 is wrong\n  - 3\n  + 2\n1 example in 1 file: 1 wrong.\n',
    );
  });

  it('passes what it cannot know, and says so', async () => {
    const page =
      stating([
        ['1000000 | random', '-1'],
        ['now().year', '1999'],
        ["lookup('pipe', 'id')", 'root'],
      ]) + fence('{{ yours }}');
    const result = await run('check a.md', { 'a.md': page });
    assert.deepEqual(
      [result.status, summary(result)],
      [0, '4 examples in 1 file: 1 with no stated result, 3 not checked.'],
    );
  });

  it('fails on bad syntax and on a runaway example, and goes on', async () => {
    const page =
      fence('{{ 1 | uper }}') + fence("{{ ('a' * 50 ~ '!') is match('(a+)+$') }}") + stating([['1', '1']]);
    assert.equal(
      summary(await run('check --time 300 a.md', { 'a.md': page })),
      '3 examples in 1 file: 1 right, 2 wrong.',
    );
  });

  it('reads all that an element can be given', async () => {
    const page = `<pre id="shared">a: 1</pre>
      <jinja-live id="first" vars-from="shared" template="a + 1"><pre slot="output">2</pre></jinja-live>
      <jinja-live vars-from="first" mode="condition" template="a &lt; 2"><b slot="output">True</b></jinja-live>
      <jinja-live now="2020-01-01T00:00:00Z" env='{"E": "e"}'>
        <script type="text/yaml" slot="vars">
          b: "&lt;"
        </script>
        <template slot="file" data-name="f">F</template>
        <textarea slot="template">{{ b }} {{ now().year }} {{ lookup('env', 'E') }} {{ lookup('file', 'f') }}</textarea>
        <pre slot="output"><span class="linenos">1</span>&amp;lt; 2020 e F</pre>
      </jinja-live>`;
    assert.equal((await run('check a.html', { 'a.html': page })).stdout, '3 examples in 1 file: 3 right.\n');
  });

  it("runs a page's plugins only when asked to", async () => {
    const files = {
      'a.html': '<jinja-live plugins="p.mjs" template="1 | twice"><pre slot="output">2</pre></jinja-live>',
      'p.mjs': 'export default { filters: { twice: (n) => n * 2 } };',
    };
    assert.match(summary(await run('check a.html', files)), /1 not checked/);
    assert.match(summary(await run('check --page-plugins a.html', files)), /1 right/);
  });

  it('follows the marks of each kind of page', async () => {
    const use = '{{ a }}\n# => 1';
    const files = {
      'a.md':
        fence('a: 1', '{.yaml .jinja-live-vars}') +
        fence(use) +
        fence(use, 'yaml jinja-live=off') +
        '`<jinja-live template="1 +">`',
      'a.rst':
        '.. code-block:: yaml\n   :class: jinja-live-vars\n\n   a: 1\n\nSo::\n\n   {{ a }}\n   # => 1\n\n.. A comment::\n\n   {{ 1 + }}\n\n.. highlight:: go\n\n::\n\n   {{ 1 + }}\n',
      'a.html': `<pre data-jinja-live="vars">a: 1</pre><pre>${use}</pre><div class="jinja-live-off"><pre>${use}</pre></div>`,
    };
    assert.equal((await run('check .', files)).stdout, '3 examples in 3 files: 3 right.\n');
  });
});
