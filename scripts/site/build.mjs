// Writes the site to _site/ from demo/, docs/ and dist/. The folder needs nothing outside itself.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { page } from './html.mjs';
import { layout, section } from './layout.mjs';
import { manualPages } from './manual.mjs';
import { referencePage } from './reference.mjs';

const SITE = '_site';
const GUIDES = [
  'defaults',
  'reshaping-data',
  'tests',
  'ip-addresses',
  'tasks',
  'editing-files',
  'precedence',
  'versions',
  'custom-filters',
  'collections',
];
const PYODIDE = [
  'pyodide.mjs',
  'pyodide.asm.mjs',
  'pyodide.asm.wasm',
  'pyodide-lock.json',
  'python_stdlib.zip',
];

/** A page of demo/ is its content alone. */
const demoPage = (path) => ({
  ...page(path, readFileSync(`demo/${path}`, 'utf8')),
  runsPlugins: path.startsWith('guides/'),
});

const guides = GUIDES.map((name) => demoPage(`guides/${name}.html`));
const pages = [
  demoPage('index.html'),
  demoPage('playground.html'),
  await referencePage(),
  ...section(
    'guides',
    'Guides',
    'Short lessons in Ansible’s templates. Every example can be edited.',
    guides,
  ),
  ...section('manual', 'Manual', 'How to put jinja-live to work on your own pages.', manualPages()),
];

rmSync(SITE, { recursive: true, force: true });
cpSync('demo/assets', `${SITE}/assets`, { recursive: true });
cpSync('node_modules/minisearch/dist/es/index.js', `${SITE}/assets/minisearch.js`);
cpSync('node_modules/minisearch/LICENSE.txt', `${SITE}/assets/minisearch-LICENSE.txt`);
for (const name of PYODIDE) cpSync(`node_modules/pyodide/${name}`, `${SITE}/pyodide/${name}`);
for (const each of pages) {
  mkdirSync(dirname(`${SITE}/${each.path}`), { recursive: true });
  writeFileSync(`${SITE}/${each.path}`, layout(each));
}
// This copies jinja-live in, and writes the results.
const flags = ['--python', '--page-plugins', '--time', '60000'];
execFileSync(process.execPath, ['dist/cli.js', 'site', ...flags, SITE], { stdio: 'inherit' });
console.log(`Wrote ${pages.length} pages to ${SITE}/`);
