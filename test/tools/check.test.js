import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENCODINGS, fence, run } from '../support/cli.js';

const summary = ({ stdout }) => stdout.trim().split('\n').at(-1);
const stating = (pairs) => pairs.map(([code, stated]) => fence(`{{ ${code} }}\n# => ${stated}`)).join('');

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

/** In each page, «old¦new» is what --update is to change. */
const PAGES = {
  'plain.md': fence(
    '{{ 1 + 1 }}  # => «3¦2»\n{{ "é" }}\n# => «"e"¦"é"»\n{{ [true] }}\n# => «[false]¦[true]»\n{{ "a" }}\n# =>«¦ \'a\'»',
  ),
  'quote.md': '> - ```jinja\n>   {{ "a\\n\\nb" }}\n>   # =>« x¦\n>   #   a\n>   #\n>   #   b»\n>   ```\n',
  'yaml.md': fence("{{ {'a': [1]} }}\n# =>\n#   «b: 2¦a:\n#   - 1»\n\n# Kept"),
  'admonition.md': '!!! note\n    ```yaml\n    a: "{{ 1 }}"\n    # => «2¦1»\n    ```\n',
  'liquid.md': fence('{% raw %}{{ 1 }}\n# => «2¦1»{% endraw %}'),
  'inline.md': 'See <jinja-live template="1 + 1"><code slot="output">«3¦2»</code></jinja-live> here.\n',
  'slots.md': `<jinja-live>\n<div slot="template">\n\n${fence('{{ "<" }}')}</div>\n<div slot="output">\n\n${fence('«x¦<»', '')}</div>\n</jinja-live>\n`,
  'code.rst':
    '.. note::\n\n   .. code-block:: YAML+Jinja\n      :linenos:\n\n      {{ "[1]" }}\n      # =>«\n      #   2\n      #   3¦ [1]»\n\nEnd.\n',
  'raw.rst':
    '.. raw:: html\n\n   <jinja-live template="\'a\\nb\'">\n   <pre slot="output">«x¦a\n   b»</pre>\n   </jinja-live>\n',
  'slot.html':
    '<jinja-live template="\'<a>\\n&amp;\'">\n  <pre slot="output">\n    «&lt;b&gt;¦&lt;a>\n    &amp;»\n  </pre>\n</jinja-live>',
  'empty.html': '<jinja-live template="1"><pre slot="output">«¦1»</pre></jinja-live>',
  'spans.html':
    '<pre><code><span>{{ 1 &lt; 2 }}</span><br><span># =&gt; «Fal</span><span>se¦True</span><span>»</span></code></pre>',
};
const version = (which) =>
  Object.entries(PAGES).map(([name, page]) => [name, page.replace(/«([^¦]*)¦([^»]*)»/g, which)]);

describe('check --update', () => {
  for (const [encoding, encode] of Object.entries({ 'UTF-8': (text) => Buffer.from(text), ...ENCODINGS })) {
    it(`changes nothing but results in ${encoding}`, async () => {
      const before = Object.fromEntries(version('$1').map(([name, page]) => [name, encode(page)]));
      const { status, files, stdout } = await run('check --update .', before);
      for (const [name, page] of version('$2'))
        assert.equal(files[name].toString('latin1'), encode(page).toString('latin1'), name);
      assert.equal(status, 0, stdout);
    });
  }

  it('keeps mixed line ends', async () => {
    const page = (result) => `a\r\nb\rc\n\`\`\`\r\n{{ 1 }}\n# => ${result}\r\n\`\`\``;
    assert.equal(String((await run('check --update a.md', { 'a.md': page(2) })).files['a.md']), page(1));
  });

  it('leaves an error, and a result that the encoding cannot hold', async () => {
    const page = Buffer.from(
      `é\n${stating([
        ['1 / 0', '1'],
        ["'\\u4e2d'", 'x'],
      ])}`,
      'latin1',
    );
    const result = await run('check --update a.md', { 'a.md': page });
    assert.deepEqual(
      [result.status, summary(result), result.files['a.md']],
      [1, '2 examples in 1 file: 2 wrong.', page],
    );
  });
});
