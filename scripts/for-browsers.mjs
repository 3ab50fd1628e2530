import { cpSync } from 'node:fs';

const NAMES = ['jinja-live.js', 'engine.js', 'catalogue.js', 'saved.css', 'LICENSES.txt', 'chunks'];

/** Copies what a site needs of dist/, without the source maps. */
export function copyForBrowsers(folder) {
  const filter = (path) => !path.endsWith('.map');
  for (const name of NAMES) cpSync(`dist/${name}`, `${folder}/${name}`, { recursive: true, filter });
}
