import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fence, findings } from '../support/cli.js';

const WRONG = '{{ 1 + 1 }}\n# => 3';
const indent = (text, margin) => text.replace(/^(?=.)/gm, margin);

/** Each has one example, whose result is wrong. */
const PAGES = {
  'mentions.md': `Put it in a <template> or a <script> tag, or a <textarea>.\n\n${fence(WRONG)}`,
  'mention-first.md': `<script> tags load it.\n\n${fence(WRONG)}${fence('<script></script>', 'html')}`,
  'mention-alone.md': `<template>\n\n${fence(WRONG)}`,
  'vue.md': `<Card>\n<template #body>\n\n${fence(WRONG)}</template>\n</Card>\n`,
  'details.md': `<details><summary>More</summary>\n${fence(WRONG)}</details>\n`,
  'tabs.mdx': `<Tabs>\n<TabItem value="a">\n${fence(WRONG)}</TabItem>\n</Tabs>\n`,
  'deep-tabs.md': `<Tabs\n  groupId="x">\n  <TabItem value="a">\n    Words.\n\n${indent(fence(WRONG), '    ')}  </TabItem>\n</Tabs>\n`,
  'note.md': `\`\`\`\`{note}\n${fence(`:caption: Sum\n\n${WRONG}`, '{code-block} yaml+jinja')}\`\`\`\`\n`,
  'colons.md': `::::{tab-set}\n:::{code-block} jinja\n---\nlinenos: true\n---\n${WRONG}\n:::\n::::\n`,
  'rst.md': fence(`.. code-block:: jinja\n\n${indent(WRONG, '   ')}`, '{eval-rst}'),
  'hugo.md': `{{< highlight jinja >}}\n${WRONG}\n{{< /highlight >}}\n`,
  'listing.adoc': `= Title\n\n////\n----\n{{ 1 + }}\n----\n////\n\n.Sum\n[source,jinja]\n----\n{{ 1 + 1 }} <1>\n# => 3\n----\n\n[source,go]\n----\n{{ .A }}\n----\n`,
  'paragraph.adoc': `[source,jinja]\n${WRONG}\n\nWords.\n`,
  'raw.py': `DOCUMENTATION = """\n{{ 1 + }}\n"""\nEXAMPLES = r'''\nsum: "{{ 1 + 1 }}"\n# => 3\n'''\n`,
  'escaped.py': `EXAMPLES = """\nsum: \\"{{ 1 + 1 }}\\" # => 3\n"""\n`,
  'sidecar.yml': `DOCUMENTATION:\n  name: a\nEXAMPLES: |\n  sum: "{{ 1 + 1 }}"\n  # => 3\nRETURN: {}\n`,
  'spaces.md': fence('{{ 1 + 1 }}\n#  => 3'),
  'tab.md': fence('{{ 1 + 1 }}\t#\t=>\t3'),
  'no-break.md': fence('{{ 1 + 1 }}\xa0#\xa0=>\xa03'),
  'words.md': `${fence('{{ 1 + 1 }}')}This gives:\n\n${fence('3', 'text')}`,
  'words.rst': `Add::\n\n   {{ 1 + 1 }}\n\n.. hidden-data::\n\n   a: b\n\nThis \`\`gives\`\`::\n\n   3\n`,
  'words.html': '<pre>{{ 1 + 1 }}</pre><p>This gives:</p><pre>3</pre>',
};

describe('check finds the example in', async () => {
  const found = await findings('.', { ...PAGES, 'setup.py': 'print("{{ 1 + }}")', 'data.yml': 'a: {{' });
  for (const [name, page] of Object.entries(PAGES)) {
    it(name, () => {
      const own = found.filter(({ file, status }) => file === name && status !== 'skipped');
      assert.deepEqual(
        own.map(({ status, stated, actual }) => [status, stated, actual]),
        [['wrong', '3', '2']],
      );
      assert.match(page.split('\n')[own[0].statedLine - 1], /3/);
    });
  }
});
