import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ENCODINGS, fence, run, stating, summary } from '../support/cli.js';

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
  'remarks.md': fence(
    '{{ 2 }}\n# => «3¦2»  # an int, not text\n{{ [2] }}\n# => «[3]¦[2]» (a list)\n{{ 4 }}\n# =>«¦ 4»\n# The next one doubles it.\n{{ 8 }}',
  ),
  'tasks.md': fence('- debug: msg={{ 1 }}\n  # => «2¦1»\n- set_fact:\n    a: "{{ [1] }}"\n  # => «[2]¦[1]»'),
  'output.md':
    fence('- name: Add\n  debug:\n    msg: "{{ item }}"\n  loop: [1, 2]') +
    fence(
      '$ ansible-playbook a.yml\nTASK [Add] ***\nok: [web1] => (item=1) => {\n    "msg": «0¦1»\n}«¦\nok: [web1] => (item=2) => {\n    "msg": 2\n}»\n\nPLAY RECAP ***\nweb1 : ok=1',
      'text',
    ),
  'callback.rst':
    '::\n\n   - debug:\n       msg: "{{ [1, 2] }}"\n\n::\n\n   ok: [db] =>\n     msg:«\n     - 3¦\n     - 1\n     - 2»\n   Done.\n',
  'commented.md': fence(
    '- debug:\n    msg: "{{ 1 }}"\n\n# TASK [debug] ***\n# ok: [a] => {\n#     "msg": «2¦1»\n# }\n# That is all.',
  ),
  'key.md': `${fence('ids: "{{ [1] }}"')}This gives:\n\n${fence('ids:\n- «2¦1»', 'yaml')}`,
  'listing.adoc': '[source,jinja]\n----\n{{ 1 }}\n# => «2¦1» <1>\n----\n',
  'escaped.py': 'EXAMPLES = """\n{{ "a\\\\tb" }}\n# => «\'a\'¦\'a\\\\tb\'»\n"""\n',
  'sidecar.yml': "EXAMPLES: |\n  a: \"{{ 'x\\\\ny' | split('z') | length }}\"\n  # => «2¦1»\n",
  'fence.md': `${fence('{{ "`" * 3 }}')}This gives:\n\n${fence("«a¦'```'»", 'text')}`,
  'spans.html':
    '<pre><code><span>{{ 1 &lt; 2 }}</span><br><span># =&gt; «Fal</span><span>se¦True</span><span>»</span></code></pre>',
};
const version = (which) =>
  Object.entries(PAGES).map(([name, page]) => [name, page.replace(/«([^¦]*)¦([^»]*)»/g, which)]);

describe('check --update', () => {
  for (const [encoding, encode] of Object.entries({ 'UTF-8': (text) => Buffer.from(text), ...ENCODINGS })) {
    // It is only guessed, and so is never rewritten.
    if (encoding === 'Latin-1') continue;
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

  it('changes nothing where it cannot tell the result from other words, and says so', async () => {
    const page = stating([
      ["'c'", 'a # b'],
      ['2', '3 or so'],
      ['2', 'see below'],
      ['2', '3\n#   since it rounds up'],
      ["'c'", '\n# the next'],
      ["{'a': 2}", '\n#   a: 1  # a count\n#   b: 1'],
    ]);
    const { status, stdout, files } = await run('check --update a.md', { 'a.md': page });
    assert.deepEqual(
      [status, String(files['a.md']), stdout.match(/left as it is: it is not clear/g).length],
      [1, page, 6],
    );
  });

  it('leaves pages that pass, that it would not change again, and whose other bytes are as they were', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab 1#\'"\\:-[]{<&`é\n'), maxLength: 8 });
    const leaf = fc.oneof(fc.integer(), fc.boolean(), text);
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }), fc.record({ k: leaf }));
    const example = fc.record({
      value,
      old: fc.constantFrom(
        '',
        ' 77.5',
        " 'old'",
        ' "old"',
        ' [0.5,\n#    1]',
        '\n#   - old',
        '\n#   old: 1',
        ' old',
      ),
      remark: fc.constantFrom('', '  # REMARK'),
      after: fc.constantFrom('', '\n# The next one is KEPT.', '\n\n# KEPT'),
      isInline: fc.boolean(),
    });
    const margined = (code, margin) => code.replace(/^/gm, margin);
    const KINDS = {
      md: (code) => `Before.\n\n${fence(code)}After.\n`,
      'quote.md': (code) => `${margined(fence(code).trim(), '> ')}\n`,
      rst: (code) => `Before::\n\n${margined(code, '   ')}\n\nAfter.\n`,
      adoc: (code) => `[source,jinja]\n----\n${code}\n----\n`,
      html: (code) => `<pre>${code.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`,
      yml: (code) => `EXAMPLES: |\n${margined(code, '  ')}\nRETURN: {}\n`,
    };
    const page = fc.tuple(
      fc.constantFrom(...Object.keys(KINDS)),
      fc.array(example, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
    );
    // Each page is made with § in place of its results, which is what the updated one must match.
    const pages = fc.sample(page, { seed: 17, numRuns: 60 }).map(([kind, examples, isWindows], at) => {
      const make = (result) => {
        const lines = examples.map(
          ({ value, old, remark, after, isInline }) =>
            `{{ ${JSON.stringify(value)} }}${isInline ? '  ' : '\n'}# =>${result ?? old}${/^ [^o]/.test(old) ? remark : ''}${after}`,
        );
        return KINDS[kind](lines.join('\n')).replaceAll('\n', isWindows ? '\r\n' : '\n');
      };
      const pattern = make('§')
        .replace(/[^\w\s§]/g, '\\$&')
        .replaceAll('§', '.*(?:\\r?\\n[> ]*#(?: {3}.*)?)*');
      return { name: `${at}.${kind}`, before: make(), after: new RegExp(`^${pattern}$`) };
    });
    const first = await run(
      'check --update .',
      Object.fromEntries(pages.map(({ name, before }) => [name, before])),
    );
    assert.equal(first.status, 0, first.stdout);
    for (const { name, after } of pages) assert.match(String(first.files[name]), after);
    const second = await run('check --update .', first.files);
    assert.match(second.stdout, /^(\d+) examples in 60 files: \1 right\.\n$/);
    assert.deepEqual(second.files, first.files);
  });
});
