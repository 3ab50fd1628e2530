import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import MagicString from 'magic-string';

/** Strips types. `tsc` checks them and writes the declarations. */
export function typescript() {
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  return {
    name: 'typescript',
    resolveId(source, importer) {
      if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
      const path = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      return existsSync(path) ? path : null;
    },
    async transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      return transform(code, {
        loader: 'ts',
        target: 'es2022',
        tsconfigRaw,
        sourcemap: true,
        sourcefile: id,
      });
    },
  };
}

/** esbuild leaves the spaces in the values of custom properties. */
async function minified(css) {
  const { code } = await transform(css, { loader: 'css', minify: true });
  return code.trim().replace(/(?<=[(,]|--[\w-]+:) | (?=\))/g, '');
}

/** `import text from './file.css'` gives the minified style sheet. */
export function styleSheets() {
  return {
    name: 'style-sheets',
    async transform(code, id) {
      if (!id.endsWith('.css')) return null;
      return { code: `export default ${JSON.stringify(await minified(code))};`, map: { mappings: '' } };
    },
  };
}

/**
 * A script sees whether an example's background is dark, and CSS has to work that out: each dark colour of the light
 * scheme is mixed with `--_lift`, which is white on a dark background and else transparent.
 */
function lightenedWhereDark(css) {
  const isDark = (hex) => hex.match(/\w\w/g).reduce((sum, pair) => sum + parseInt(pair, 16), 0) < 450;
  return css.replace(/(?<=light-dark\()#\w{6}/g, (colour) =>
    isDark(colour) ? `rgb(from color-mix(in srgb,${colour} 35%,var(--_lift)) r g b/1)` : colour,
  );
}

/**
 * The style sheet of what `jinja-live site` writes: the live block's own rules, so that both have one layout. Outside
 * a shadow root they need a scope, and a prefix for their classes.
 */
export function savedStyles() {
  const read = (name) => readFileSync(`src/${name}.css`, 'utf8');
  return {
    name: 'saved-styles',
    async generateBundle() {
      const shadow = ['parts/base', 'parts/colours', 'block/rows'].map((name) => read(`components/${name}`));
      const prefixed = lightenedWhereDark(await minified(shadow.join(''))).replace(/\.(?=[a-z])/g, '.jl-');
      const source = `${await minified(read('tools/site/saved'))}.jinja-live-saved{${prefixed}}`;
      this.emitFile({ type: 'asset', fileName: 'saved.css', source });
    },
  };
}

/** `import path from 'chunk:./module.js'` gives the path of the file that the module ends up in, from the importer's. */
export function chunkPaths() {
  const prefix = '\0chunk:';
  return {
    name: 'chunk-paths',
    async resolveId(source, importer) {
      if (!source.startsWith('chunk:')) return null;
      return `${prefix}${(await this.resolve(source.slice('chunk:'.length), importer)).id}.path`;
    },
    load(id) {
      if (!id.startsWith(prefix)) return null;
      const module = id.slice(prefix.length, -'.path'.length);
      const reference = this.emitFile({ type: 'chunk', id: module, preserveSignature: 'allow-extension' });
      return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
    },
    resolveFileUrl: ({ relativePath }) => JSON.stringify(relativePath),
  };
}

/** A dynamic import asks for what its target imports at once, rather than a round trip later. */
export function parallelImports(isWorthNaming) {
  return {
    name: 'parallel-imports',
    renderDynamicImport({ chunk, targetChunk, getTargetChunkImports }) {
      const others = (getTargetChunkImports() ?? []).filter(
        (other) =>
          other.type === 'internal' &&
          other.fileName !== chunk.fileName &&
          isWorthNaming(chunk, targetChunk, other.chunk),
      );
      if (!others.length) return null;
      const imports = others.map(({ resolvedImportPath }) => `import(${resolvedImportPath}), `);
      return { left: `Promise.all([${imports.join('')}import(`, right: ')]).then((all) => all.pop())' };
    },
  };
}

/** jsDelivr serves this at the package's short address too, from which no relative path leads to a chunk. */
export function entryForJsDelivr(fileName) {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return {
    name: 'entry-for-jsdelivr',
    generateBundle() {
      const source = `export * from '/npm/${name}@${version}/dist/jinja-live.js';\n`;
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

/** In a chunk's name, it stands for the hash of the whole build. Being as long, it keeps source maps true. */
export const STAMP = 'BUILD_ID';

/** The worker names most chunks. With a hash of its own for each, that would be a kilobyte that does not compress. */
export function oneHash() {
  return {
    name: 'one-hash',
    generateBundle(_options, bundle) {
      const files = Object.values(bundle);
      const all = files.map(({ code }) => code).join('');
      const hash = createHash('sha256').update(all).digest('hex').slice(0, STAMP.length);
      for (const file of files) {
        for (const key of ['fileName', 'code', 'source'])
          if (typeof file[key] === 'string') file[key] = file[key].replaceAll(STAMP, hash);
      }
    },
  };
}

/** A minifier leaves the indents in the components' HTML templates, where they mean nothing. */
export function withoutIndents() {
  return {
    name: 'without-indents',
    transform(code, id) {
      if (!/src.components/.test(id) || !code.includes('html`')) return null;
      const edited = new MagicString(code).replace(/\n +/g, '\n');
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}
