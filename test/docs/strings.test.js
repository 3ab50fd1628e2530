import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';

it('lists every string of the element with its English', async () => {
  const paths = readdirSync('src/present/strings').map((name) => `src/present/strings/${name}`);
  const modules = await Promise.all(paths.map((path) => import(pathToFileURL(path))));
  const sets = modules.flatMap(Object.values).filter((exported) => typeof exported === 'object');
  const rows = readFileSync('docs/strings.md', 'utf8').matchAll(/^\| `(.+?)` \| (.+) \|$/gm);
  assert.deepEqual(
    Object.fromEntries(Array.from(rows, ([, key, english]) => [key, english])),
    Object.assign({}, ...sets),
  );
});
