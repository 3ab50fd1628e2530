import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { entryForBundlers } from './scripts/bundled-worker.mjs';
import { licences } from './scripts/licences.mjs';
import { pythonPackage } from './scripts/python-package.mjs';
import {
  STAMP,
  chunkPaths,
  oneHash,
  entryForJsDelivr,
  parallelImports,
  savedStyles,
  styleSheets,
  typescript,
  withoutIndents,
} from './scripts/rollup-plugins.mjs';

rmSync('dist', { recursive: true, force: true });

const SCRIPT = 'src/components/index.ts';

/**
 * Each of these is one chunk, with all that its modules import statically and that no chunk above it has. The element
 * is not in the script itself: chunks import it, and would get a second copy on a page that adds `?v=` to the script.
 */
const WHOLE = {
  worker: ['src/components/client/worker.ts'],
  // A written block needs the gaps, and by themselves they would be a request.
  element: [SCRIPT, 'src/components/block/gaps.ts'],
  // With what both the controls and the code blocks draw with.
  view: [
    'src/components/example/view.ts',
    'src/components/client/client.ts',
    'src/components/parts/output.ts',
    'src/present/colours.ts',
    'src/present/diffs.ts',
    'src/example/job.ts',
  ],
  controls: ['src/components/example/controls.ts'],
  blocks: ['src/components/upgrade/pass.ts'],
  page: ['src/components/client/page.ts'],
};

/** The worker's later parts use these too, and must not load the page's chunks for them. */
const SHARED = /src\/example\/(spec|dialects|vars-text)$/;

/** Lit touches these two as it loads. With stand-ins, a server can import the element. */
const WITHOUT_DOM = 'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

const HARMLESS = [
  // Expressions and statements hold each other, and so do the modules that compile them.
  'CIRCULAR_DEPENDENCY',
  // A comment in @noble/ciphers speaks of an annotation.
  'INVALID_ANNOTATION',
];

/**
 * Small modules of the worker that are mostly wanted together, and would each be a request. A group may import
 * only from the core and from the groups above it. Every other pack and shared module is a chunk by itself.
 */
const GROUPS = {
  vocabulary: /tasks\/vocabulary$/,
  outcomes: /page\/outcomes$/,
  project: /page\/project\//,
  statements: /compile\/(blocks|files|macro)$/,
  set: /types\/set(-order)?$/,
  formatting:
    /ops\/(float-digits|format|format-fields|percent-format)$|types\/str-(case|classify|format|layout|search)$|jinja\/(format|layout|numbers)$/,
  paths: /stdlib\/(posixpath|ntpath)$|builtin\/paths$/,
  json: /json\/dumps$|(jinja|builtin)\/json$/,
  options: /shared\/(key-value|lookup-options)$|utils\/argument-(dicts|spec)$/,
  addresses: /utils\/(address|ipaddress|netaddr)$/,
};

const slashed = (path) => path.replaceAll('\\', '/');
const wholeOf = (ids) =>
  Object.keys(WHOLE).find((name) => WHOLE[name].some((path) => ids.some((id) => slashed(id).endsWith(path))));

function manualChunks(id, { getModuleInfo }) {
  const module = slashed(id).replace(/\.ts$/, '');
  if (slashed(id).endsWith(SCRIPT)) return undefined;
  if (SHARED.test(module)) return 'fields';
  const users = new Set([id]);
  for (const each of users) for (const importer of getModuleInfo(each).importers) users.add(importer);
  return wholeOf([...users]) ?? Object.keys(GROUPS).find((name) => GROUPS[name].test(module));
}

/** Whether an import of `target` in the chunk `from` should ask at once for `other`, which the target needs. */
function isWorthNaming(from, target, other) {
  // The list for the packs that few pages use would be a kilobyte for all.
  if (/plugins.(?:ansible-netcommon|community-general|kubernetes-core)/.test(target.facadeModuleId))
    return false;
  const loaded = /^(?:element|view|controls|blocks)$/.test(from.name) ? ['element', 'fields'] : ['worker'];
  return !loaded.includes(other.name);
}

const counts = new Map();

/** A chunk that starts at an index file is named after its folder. Namesakes are numbered. */
function chunkFileNames({ name, moduleIds }) {
  const own = name === 'index' ? moduleIds.at(-1).split(/[\\/]/).at(-2) : name.split('.')[0];
  const base = wholeOf(moduleIds) ?? own;
  counts.set(base, (counts.get(base) ?? 0) + 1);
  return `chunks/${base}-${counts.get(base) > 1 ? counts.get(base) : ''}${STAMP}.js`;
}

const browser = {
  input: {
    'jinja-live': SCRIPT,
    engine: 'src/engine/index.ts',
    catalogue: 'src/engine/catalogue.ts',
  },
  // We use only the lexer of `yaml`, which does not declare that its other modules can be left out.
  treeshake: { moduleSideEffects: (id) => !/node_modules[\\/]yaml[\\/]/.test(id) },
  output: {
    dir: 'dist',
    sourcemap: true,
    chunkFileNames,
    manualChunks,
    intro: ({ name }) => (name === 'element' ? WITHOUT_DOM : ''),
  },
  plugins: [
    chunkPaths(),
    typescript(),
    withoutIndents(),
    styleSheets(),
    resolve({ browser: true }),
    commonjs(),
    parallelImports(isWorthNaming),
    entryForBundlers('for-bundlers.js'),
    entryForJsDelivr('jsdelivr.js'),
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
  external: [/^node:/, /engine\/index\.js$/, 'css-select', 'diff', 'markdown-it', 'parse5'],
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist',
    chunkFileNames: 'cli-[hash].js',
    paths: (id) => (id.endsWith('engine/index.js') ? './engine.js' : id),
  },
  plugins: [typescript(), savedStyles()],
};

export default [browser, commandLine, pythonPackage];
