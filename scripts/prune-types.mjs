// tsc writes a declaration file for every module. This keeps those that the package's exports lead to.
import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = new Set(Object.values(exports).flatMap(({ types }) => (types ? join(types) : [])));
for (const path of needed) {
  for (const [, module] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    needed.add(join(dirname(path), `${module}.d.ts`));
  }
}
for (const path of needed) cpSync(path, path.replace('types', 'kept'));
rmSync('dist/types', { recursive: true });
renameSync('dist/kept', 'dist/types');
