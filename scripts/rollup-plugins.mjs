import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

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
      return (await transform(code, { loader: 'ts', target: 'es2022', tsconfigRaw })).code;
    },
  };
}

const NUNJUCKS_STAND_INS = {
  events: 'module.exports = function () {};',
  // Our tokenizer and errors replace these, and the parser needs only this much of them.
  './lexer': `module.exports = { TOKEN_SYMBOL: 'symbol', TOKEN_OPERATOR: 'operator', TOKEN_WHITESPACE: 'whitespace' };`,
  './lib': 'module.exports = { keys: Object.keys, _assign: Object.assign };',
};

/** Keeps Node's `events`, and the parts of nunjucks that its parser no longer calls, out of the bundle. */
export function trimNunjucks() {
  const prefix = 'nunjucks-stand-in:';
  return {
    name: 'trim-nunjucks',
    resolveId(source, importer) {
      const isReplaced = /nunjucks[\\/]src/.test(importer ?? '') && Object.hasOwn(NUNJUCKS_STAND_INS, source);
      return isReplaced ? `${prefix}${source}.js` : null;
    },
    load: (id) => (id.startsWith(prefix) ? NUNJUCKS_STAND_INS[id.slice(prefix.length, -'.js'.length)] : null),
  };
}
