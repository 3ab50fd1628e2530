// The worker for apps that have a bundler. Vite 7 refuses a worker that imports in parts, unless it is given a setting.
// So this worker names its parts as plain files, which every bundler copies. As a copy gets a new name, a part cannot
// import another: the parts are in System's format, and a small loader links them.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

const FOLDER = 'bundled';

const asModules = {
  name: 'as-modules',
  async renderChunk(code) {
    const exported = code.replace('System.register(', 'export default Array.of(');
    return (await transform(exported, { minify: true, format: 'esm' })).code;
  },
};

/** Writes the module that bundlers get through `exports`. They find a worker only where its start is written just so. */
export function entryForBundlers(fileName) {
  const stub = fileName.replace('.js', '-worker.js');
  return {
    name: 'entry-for-bundlers',
    async writeBundle({ dir }, bundle) {
      const worker = Object.values(bundle).find(({ name }) => name === 'worker').fileName;
      const build = await rollup({ input: `${dir}/${worker}`, treeshake: false, logLevel: 'silent' });
      const options = {
        dir: `${dir}/${FOLDER}`,
        format: 'system',
        preserveModules: true,
        entryFileNames: ({ name }) => `${basename(name)}.js`,
        plugins: [asModules],
      };
      const { output } = await build.write(options);
      const urls = output.map(
        ({ fileName: part }) => `  './${part}': new URL('./${FOLDER}/${part}?no-inline', import.meta.url),\n`,
      );
      const loader = readFileSync(new URL('link-parts.mjs', import.meta.url), 'utf8').replace('export ', '');
      const first = `./${output.find(({ isEntry }) => isEntry).fileName}`;
      writeFileSync(
        `${dir}/${stub}`,
        `${loader}\nlinkParts({\n${urls.join('')}}, '${first}').catch(() => postMessage('failed'));\n`,
      );
      writeFileSync(
        `${dir}/${fileName}`,
        `import { setBundledWorker } from './jinja-live.js';

export * from './jinja-live.js';

setBundledWorker(() => new Worker(new URL('./${stub}', import.meta.url), { type: 'module', name: 'jinja-live' }));
`,
      );
    },
  };
}
