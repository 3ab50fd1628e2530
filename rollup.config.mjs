import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { trimNunjucks, typescript } from './scripts/rollup-plugins.mjs';

rmSync('dist', { recursive: true, force: true });

const ENGINE = 'src/engine/index.ts';

/** All that the engine's entry imports statically is one chunk, so that it takes one request. */
function manualChunks(id, { getModuleInfo }) {
  const seen = new Set([id]);
  for (const each of seen) {
    if (each.replaceAll('\\', '/').endsWith(ENGINE)) return 'core';
    for (const importer of getModuleInfo(each).importers) seen.add(importer);
  }
}

export default {
  input: { engine: ENGINE, catalogue: 'src/engine/catalogue.ts' },
  output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', manualChunks },
  plugins: [trimNunjucks(), typescript(), resolve({ browser: true }), commonjs(), terser({ module: true })],
  onLog(level, log, handle) {
    // Expressions and statements hold each other, and so do the modules that compile them.
    if (log.code !== 'CIRCULAR_DEPENDENCY') handle(level === 'warn' ? 'error' : level, log);
  },
};
