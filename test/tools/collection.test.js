import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fence, run } from '../support/cli.js';
import { COLLECTION_FILES, collectionArchive } from '../support/collection.js';

describe('--collection', () => {
  it("checks a collection's examples against its own code", async () => {
    const page =
      fence("{{ 'A b' | acme.tools.slug }}\n# => a-b") + fence("{{ 'A b' | acme.tools.word_count }}\n# => 3");
    const { status, stdout } = await run('check --time 60000 --collection . docs', {
      ...COLLECTION_FILES,
      'docs/slug.md': page,
    });
    assert.match(stdout, /1 right, 1 wrong/);
    assert.equal(status, 1);
  });

  it('checks the EXAMPLES of its plugins, and writes its results into a site', async () => {
    const files = {
      ...COLLECTION_FILES,
      'plugins/filter/more.yml': `EXAMPLES: |\n  name: "{{ 'A b' | acme.tools.slug }}"\n  # => a_b\n`,
      'out/a.html': "<pre>{{ 'A b' | acme.tools.slug }}</pre>",
    };
    assert.match((await run('check --time 60000 --collection . plugins', files)).stdout, /- a_b\n +\+ a-b/);
    assert.match(
      String((await run('site --time 60000 --collection . out', files)).files['out/a.html']),
      /output">a-b</,
    );
  });

  it('takes an archive', async () => {
    const files = { 'acme.tar.gz': collectionArchive() };
    const { stdout } = await run(
      'render --time 60000 --collection acme.tar.gz',
      files,
      "lookup('acme.tools.port', 'ssh')",
    );
    assert.equal(stdout.trim(), '22');
  });

  it('fails a check if the archive is damaged', async () => {
    const files = {
      'acme.tar.gz': collectionArchive().subarray(0, 99),
      'a.md': fence('{{ 1 | acme.tools.slug }}\n# => 1'),
    };
    const { status, stdout, stderr } = await run('check --collection acme.tar.gz a.md', files);
    assert.match(stdout + stderr, /damaged/);
    assert.notEqual(status, 0);
  });
});
