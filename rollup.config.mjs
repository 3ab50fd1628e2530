import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { ownCopies } from './scripts/own-copies.mjs';
import { licences } from './scripts/licences.mjs';
import {
  STAMP,
  chunkPaths,
  oneHash,
  entryForBundlers,
  parallelImports,
  savedStyles,
  styleSheets,
  typescript,
  withoutIndents,
} from './scripts/rollup-plugins.mjs';

rmSync('dist', { recursive: true, force: true });

/** Each of these and all that it imports statically are one chunk, and take one request. The worker's has the engine. */
const WHOLE = { worker: 'src/components/worker/worker.ts', view: 'src/components/view/index.ts' };

/** Lit touches these two as it loads. With stand-ins, a server can import the element. */
const WITHOUT_DOM = 'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

const HARMLESS = [
  // Expressions and statements hold each other, and so do the modules that compile them.
  'CIRCULAR_DEPENDENCY',
  // A comment in @noble/ciphers speaks of an annotation.
  'INVALID_ANNOTATION',
];

/**
 * Small modules of the engine that are mostly wanted together, and would each be a request. A group may import
 * only from the core and from the groups above it. Every other pack and shared module is a chunk by itself.
 */
const GROUPS = {
  statements: /compile\/(blocks|files|macro)$/,
  set: /types\/set(-order)?$/,
  formatting:
    /ops\/(float-digits|format|format-fields|percent-format)$|types\/str-(case|classify|format|layout|search)$|jinja\/(format|layout|numbers)$/,
  paths: /stdlib\/(posixpath|ntpath)$|builtin\/paths$/,
  json: /json\/dumps$|(jinja|builtin)\/json$/,
  options: /shared\/(key-value|lookup-options)$|utils\/argument-(dicts|spec)$/,
  addresses: /utils\/(address|ipaddress|netaddr)$/,
};

function manualChunks(id, { getModuleInfo }) {
  const seen = new Set([id]);
  for (const each of seen) {
    const whole = Object.keys(WHOLE).find((name) => each.replaceAll('\\', '/').endsWith(WHOLE[name]));
    if (whole) return whole;
    for (const importer of getModuleInfo(each).importers) seen.add(importer);
  }
  const module = id.replaceAll('\\', '/').replace(/\.ts$/, '');
  return Object.keys(GROUPS).find((name) => GROUPS[name].test(module));
}

const counts = new Map();

/** A chunk that starts at an index file is named after its folder. Namesakes are numbered. */
function chunkFileNames({ name, moduleIds }) {
  const base = name === 'index' ? moduleIds.at(-1).split(/[\\/]/).at(-2) : name.split('.')[0];
  counts.set(base, (counts.get(base) ?? 0) + 1);
  return `chunks/${base}-${counts.get(base) > 1 ? counts.get(base) : ''}${STAMP}.js`;
}

const browser = {
  input: {
    'jinja-live': 'src/components/index.ts',
    engine: 'src/engine/index.ts',
    catalogue: 'src/engine/catalogue.ts',
  },
  // We use only the lexer of `yaml`, which does not declare that its other modules can be left out.
  treeshake: { moduleSideEffects: (id) => !/node_modules[\\/]yaml[\\/]/.test(id) },
  output: {
    dir: 'dist',
    chunkFileNames,
    manualChunks,
    intro: ({ name }) => (name === 'jinja-live' ? WITHOUT_DOM : ''),
  },
  plugins: [
    chunkPaths(),
    ownCopies(),
    typescript(),
    withoutIndents(),
    styleSheets(),
    resolve({ browser: true }),
    commonjs(),
    parallelImports('worker'),
    entryForBundlers('for-bundlers.js'),
    licences(),
    oneHash(),
    // A function that is inlined where it is called is made anew at each call.
    terser({
      module: true,
      ecma: 2020,
      compress: { reduce_funcs: false, passes: 2, sequences: false, hoist_funs: true },
      format: { comments: /@vite-ignore|webpackIgnore/ },
    }),
  ],
  onLog(level, log, handle) {
    if (!HARMLESS.includes(log.code)) handle(level === 'warn' ? 'error' : level, log);
  },
};

/** The command line uses the engine that is built above, and its parsers from node_modules. */
const commandLine = {
  input: { cli: 'src/tools/cli.ts', 'cli-worker': 'src/tools/worker.ts' },
  external: [/^node:/, /engine\/index\.js$/, 'diff', 'markdown-it', 'parse5'],
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist',
    chunkFileNames: 'cli-[hash].js',
    paths: (id) => (id.endsWith('engine/index.js') ? './engine.js' : id),
  },
  plugins: [typescript(), savedStyles()],
};

export default [browser, commandLine];
