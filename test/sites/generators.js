// The real sites that the tests build, each from a folder beside this file.
import { cpSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { collectionArchive } from '../support/collection.js';
import { emptyFolder, installPackages, installProgram, installPython, run } from '../support/install.js';

const installPrograms = async () => [
  await installProgram('hugo', '0.162'),
  await installProgram('mdbook', '0.5'),
];

export const [python, vitepress, docusaurus, [hugo, mdbook]] = await Promise.all([
  installPython(),
  installPackages('test/sites/vitepress'),
  installPackages('test/sites/docusaurus'),
  installPrograms(),
]);

const SPHINX = { section: 'Sphinx', source: 'sphinx', searchBox: 'input[name=q]' };
export const sphinx = (...more) => [python, '-m', 'sphinx', '-W', ...more, '.', 'out'];
export const mkdocs = () => [python, '-m', 'mkdocs', 'build', '--strict', '--site-dir', 'out'];

/**
 * `section` is the recipe's heading in docs/embedding.md. `files` is where it says to copy dist/; a site without that
 * uses the Python package. Or, with `needsSiteCommand`, `jinja-live site` runs after it. `themeSwitch` is what a reader clicks for dark mode.
 */
export const GENERATORS = [
  {
    ...SPHINX,
    name: 'Sphinx with Furo',
    command: sphinx(),
    themeSwitch: ['.content-icon-container .theme-toggle'],
  },
  {
    ...SPHINX,
    name: 'Sphinx with the Read the Docs theme',
    command: sphinx('-b', 'dirhtml', '-D', 'html_theme=sphinx_rtd_theme'),
  },
  {
    name: 'Material for MkDocs',
    section: 'MkDocs',
    source: 'mkdocs',
    command: mkdocs(),
    searchBox: 'input[name=query]',
    themeSwitch: ['[data-md-component=palette] label:not([hidden])'],
    routesItself: true,
  },
  {
    name: 'Zensical',
    source: 'zensical',
    command: [python, '-m', 'zensical', 'build'],
    needsSiteCommand: true,
    routesItself: true,
  },
  {
    name: 'VitePress',
    source: 'vitepress/docs',
    parent: vitepress,
    files: 'public/jinja-live',
    command: [`${vitepress}/node_modules/.bin/vitepress`, 'build', '--outDir', 'out'],
    searchBox: '#localsearch-input',
    themeSwitch: ['.VPNavBarAppearance button'],
    routesItself: true,
  },
  {
    name: 'Docusaurus',
    source: 'docusaurus/site',
    parent: docusaurus,
    files: 'static/jinja-live',
    command: [`${docusaurus}/node_modules/.bin/docusaurus`, 'build', '--no-minify', '--out-dir', 'out'],
    themeSwitch: ['[class*=colorModeToggle] button:enabled'],
    routesItself: true,
  },
  {
    name: 'Hugo',
    source: 'hugo',
    files: 'static/jinja-live',
    command: [hugo, '--destination', 'out'],
  },
  {
    name: 'mdBook',
    source: 'mdbook',
    files: 'src/jinja-live',
    command: [mdbook, 'build'],
    searchBox: 'input[type=search]',
    themeSwitch: ['[id$=theme-toggle]', '.theme-popup [id$=navy]'],
  },
];

/** Copies a site's source, with our files or with those that its settings name, and gives the new folder. */
export function prepare({ name, source, files, parent = '.cache' }) {
  const folder = emptyFolder(`${parent}/sites/${name.replaceAll(' ', '-')}`);
  cpSync(`test/sites/${source}`, folder, { recursive: true });
  if (files) cpSync('dist', `${folder}/${files}`, { recursive: true });
  else {
    writeFileSync(`${folder}/fixtures.yml`, 'vars:\n  region: eu-west\n');
    writeFileSync(`${folder}/acme-tools-1.0.0.tar.gz`, collectionArchive());
    cpSync('node_modules/pyodide', `${folder}/pyodide`, { recursive: true, dereference: true });
  }
  return folder;
}

/** `address` is where the site will be served. */
export function build([program, ...words], folder, address = 'https://example.com/', more = {}) {
  const env = {
    ...process.env,
    XDG_CACHE_HOME: resolve(folder, '.cache'),
    ...more,
    SITE_URL: address,
    HUGO_BASEURL: address,
    NO_UPDATE_NOTIFIER: '1',
  };
  return run(program, words, { cwd: folder, env });
}
