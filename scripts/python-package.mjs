// Puts the build into the Python package, so that its source distribution needs nothing outside its own folder.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import resolve from '@rollup/plugin-node-resolve';
import { licences } from './licences.mjs';

const PACKAGE = 'integrations/python/jinja_live';
const FOR_BROWSERS = ['jinja-live.js', 'engine.js', 'catalogue.js', 'saved.css', 'LICENSES.txt', 'chunks'];

const builtFiles = {
  name: 'built-files',
  buildStart() {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    rmSync(`${PACKAGE}/dist`, { recursive: true, force: true });
    const filter = (path) => !path.endsWith('.map');
    for (const name of FOR_BROWSERS)
      cpSync(`dist/${name}`, `${PACKAGE}/dist/${name}`, { recursive: true, filter });
    cpSync('LICENSE', `${PACKAGE}/dist/LICENSE`);
    writeFileSync(`${PACKAGE}/package.json`, JSON.stringify({ type: 'module', version }, null, 2));
  },
};

/** A configuration for Rollup. Here the command line has its libraries in it, as no npm installs them. */
export const pythonPackage = {
  input: ['dist/cli.js', 'dist/cli-worker.js'],
  external: [/^node:/, './engine.js'],
  makeAbsoluteExternalsRelative: false,
  output: { dir: `${PACKAGE}/dist`, chunkFileNames: 'cli-[hash].js' },
  plugins: [builtFiles, resolve(), commonjs(), licences('cli-LICENSES.txt')],
  logLevel: 'silent',
};
