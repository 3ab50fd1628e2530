import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCircles } from './scripts/no-circles.mjs';

/** Imports point one way: each layer names the folders that it may not reach. */
function layer(files, forbidden, { node = false } = {}) {
  const patterns = [
    { regex: `(^|/)(${forbidden.join('|')})`, message: 'Imports point one way: see docs/architecture.md.' },
  ];
  if (!node) patterns.push({ regex: '^node:', message: 'Only src/tools may use Node built-ins.' });
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const outside = ['components/', 'tools/', 'present/', 'page/', 'example/'];
/** The engine's folders, from the bottom up. Each may import only from those before it. */
const engineLayers = 'core python syntax yaml runtime compile plugins dialects inventory tasks pyodide'.split(
  ' ',
);
const above = (name) => engineLayers.slice(engineLayers.indexOf(name) + 1).map((each) => `${each}/`);
const engineInternals = ['engine/(?!(index|catalogue|vocabulary)\\.js$)'];

export default typescript.config(
  { ignores: ['**/dist', '.cache', '_site', 'release', '**/*.generated.{js,ts}'] },
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/engine/**', 'src/example/**', 'src/page/**', 'src/present/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  layer(['src/engine/**'], outside),
  ...engineLayers.map((name) => layer([`src/engine/${name}/**`], [...outside, ...above(name)])),
  // A spec file is plain Jinja, whichever dialect reads it.
  layer(['src/engine/plugins/ansible-netcommon/spec-jinja.ts'], [...outside, ...above('dialects')]),
  // This filter is a Python library, so it alone asks the bridge for the interpreter.
  layer(['src/engine/plugins/community-general/jc.ts'], outside),
  layer(['src/example/**'], [...engineInternals, 'page/', 'present/', 'components/', 'tools/']),
  layer(['src/page/**'], [...engineInternals, 'present/', 'components/', 'tools/']),
  // It must find in a page's Python the same names as the engine does.
  layer(['src/page/plugins/**'], ['engine/(?!index|pyodide/scan)', 'present/', 'components/', 'tools/']),
  layer(['src/present/**'], [...engineInternals, 'components/', 'tools/']),
  layer(['src/components/**'], [...engineInternals, 'tools/']),
  layer(['src/components/client/**'], [...engineInternals, 'tools/', 'parts/', 'block/', 'upgrade/']),
  layer(['src/tools/**'], [...engineInternals, 'components/'], { node: true }),
  {
    // In the engine, values hold each other, and so do expressions and statements.
    files: ['src/**/*.ts'],
    ignores: ['src/engine/**'],
    plugins: { project: { rules: { 'no-circles': noCircles } } },
    rules: { 'project/no-circles': 'error' },
  },
);
