// No chunk may import the main script: a page that adds `?v=` to its address would get a second copy, maybe a stale
// one. So each part that loads later gets its own copy of the small modules that it shares with the script, or with
// another part. Such a module must hold no state that they need in common.
import { readFileSync } from 'node:fs';

const SHARED =
  /\/src\/(?:example|components)\/[\w-]+\.ts$|\/src\/components\/view\/(?:tokens|styles)\.ts$|\/src\/page\/(?:markup|lines|claims)\.ts$/;
const PARTS = {
  view: /\/src\/components\/(?:view|upgrade)\//,
  assist: /\/src\/components\/assist\//,
  page: /\/src\/(?:page\/|components\/worker\/(?!connect))/,
};
const COPY = /\.(\w+)-copy(?=\.ts$)/;

const slashed = (id) => id.replaceAll('\\', '/');

export function ownCopies() {
  return {
    name: 'own-copies',
    async resolveId(source, importer = '') {
      const part =
        COPY.exec(importer)?.[1] ?? Object.keys(PARTS).find((name) => PARTS[name].test(slashed(importer)));
      if (!part || !source.startsWith('.')) return null;
      const { id } = await this.resolve(source, importer);
      return SHARED.test(slashed(id)) ? id.replace(/\.ts$/, `.${part}-copy.ts`) : id;
    },
    load: (id) => (COPY.test(id) ? readFileSync(id.replace(COPY, ''), 'utf8') : null),
  };
}
