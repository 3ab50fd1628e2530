// The reference of ansible.builtin as antsibull-docs and Sphinx build it, with our one line in conf.py.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { before, describe, it } from 'node:test';
import { emptyFolder, run } from '../support/install.js';
import { openSite, retype, waitForResult } from '../support/visitor.js';
import { python } from './generators.js';

/** With WHOLE_REFERENCE set, all the pages are built, which takes a minute or two. Else every third is. */
const isBuilt = (name, at) =>
  process.env.WHOLE_REFERENCE || at % 3 === 0 || /^(?:index|basename_filter)\./.test(name);

describe("a collection's reference", () => {
  const folder = emptyFolder('.cache/sites/reference');
  const env = { ...process.env, PATH: dirname(python) + delimiter + process.env.PATH };
  const inFolder = (program, ...words) => run(program, words, { cwd: folder, env, maxBuffer: Infinity });
  const sphinx = async () => (await inFolder('sphinx-build', '.', 'out')).stdout.match(/^jinja-live: .*/m)[0];
  let summary, seconds;

  before(async () => {
    const collection = [
      'collection',
      '--use-current',
      '--squash-hierarchy',
      '--dest-dir',
      '.',
      'ansible.builtin',
    ];
    await inFolder('antsibull-docs', ...collection);
    for (const [at, name] of readdirSync(folder).entries())
      if (!isBuilt(name, at)) rmSync(`${folder}/${name}`);
    const config = 'extensions = ["sphinx_antsibull_ext", "jinja_live"]\nhtml_theme = "sphinx_rtd_theme"';
    writeFileSync(`${folder}/conf.py`, config);
    const started = performance.now();
    summary = await sphinx();
    seconds = (performance.now() - started) / 1000;
  });

  it('has its results written', (test) => {
    const ours = Number(/\(([\d.]+) s\)/.exec(summary)[1]);
    test.diagnostic(
      `${summary} That adds ${Math.round((100 * ours) / (seconds - ours))}% to the build's time.`,
    );
    assert.ok(Number(/written for (\d+)/.exec(summary)[1]) > 30, summary);
    assert.match(readFileSync(`${folder}/out/basename_filter.html`, 'utf8'), /jl-output">[\w.]+</);
  });

  it('writes none again in a second build', async () =>
    assert.match(await sphinx(), /written for 0 examples/));

  it('becomes an editor when the reader points at an example', async (test) => {
    const site = await openSite(`${folder}/out`, '/docs/');
    test.after(site.close);
    await site.visit('basename_filter.html', async (page) => {
      await page.waitForSelector('.jinja-live-saved textarea');
      await page.hover('.jinja-live-saved');
      await page.waitForSelector('.jinja-live-examples jinja-live >>> [part=output]', { visible: true });
      await retype(await page.$('jinja-live'), 'template', "{{ '/a/b.conf' | basename }}");
      await waitForResult(page, 'b.conf');
    });
  });
});
