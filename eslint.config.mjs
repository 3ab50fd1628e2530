import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each layer names the folders that it may not reach. */
function layer(files, forbidden, { node = false } = {}) {
  const patterns = [
    { regex: `(^|/)(${forbidden.join('|')})`, message: 'Imports point one way: see docs/architecture.md.' },
  ];
  if (!node) patterns.push({ regex: '^node:', message: 'Only src/tools may use Node built-ins.' });
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const outside = ['components/', 'tools/', 'examples/'];
const upper = [...outside, 'plugins/', 'tasks/', 'pyodide/(?!pyodide)'];
const engineInternals = ['engine/(?!(index|catalogue)\\.js$)'];

export default typescript.config(
  { ignores: ['dist', '.cache', '_site', '**/*.generated.ts'] },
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
    files: ['src/engine/**', 'src/examples/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  layer(['src/engine/**'], outside),
  layer(['src/engine/python/**'], [...upper, 'runtime/', 'yaml/', 'syntax/']),
  layer(['src/engine/syntax/**'], [...upper, 'runtime/', 'yaml/']),
  layer(['src/engine/runtime/**'], [...upper, 'yaml/']),
  layer(['src/engine/yaml/**'], [...upper, 'runtime/']),
  layer(['src/engine/plugins/**'], [...outside, 'tasks/']),
  layer(['src/examples/**'], [...engineInternals, 'components/', 'tools/']),
  layer(['src/components/**'], [...engineInternals, 'tools/']),
  layer(['src/tools/**'], [...engineInternals, 'components/'], { node: true }),
);
