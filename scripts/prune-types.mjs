// tsc writes a declaration file for every module. This keeps those that the package's exports lead to.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Lit is inside the bundle, and is not installed with it. This is what a page may use of its base class. */
const LIT = `declare class LitElement extends HTMLElement {
    readonly hasUpdated: boolean;
    readonly updateComplete: Promise<boolean>;
    requestUpdate(): void;
}
type PropertyValues = Map<PropertyKey, unknown>;
`;

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = new Set(Object.values(exports).flatMap(({ types }) => (types ? join(types) : [])));
for (const path of needed) {
  for (const [, module] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    needed.add(join(dirname(path), `${module}.d.ts`));
  }
}
for (const path of needed) {
  const kept = path.replace('types', 'kept');
  mkdirSync(dirname(kept), { recursive: true });
  writeFileSync(kept, readFileSync(path, 'utf8').replace(/^(?:import .* from 'lit';\r?\n)+/m, LIT));
}
rmSync('dist/types', { recursive: true });
renameSync('dist/kept', 'dist/types');
