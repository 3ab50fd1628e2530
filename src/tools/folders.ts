import { readFileSync, readdirSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import { withFile } from './call-error.js';
import { decode } from './text-file.js';

const MOST_FILES = 2000;
const MOST_BYTES = 20_000_000;

/** The entries under a folder, the nearest first. Hidden folders, node_modules and links to folders are not entered. */
function* walk(root: string, onError: (folder: string, error: unknown) => void): Generator<[string, Stats]> {
  const folders = [root];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      )) {
        const path = join(folder, entry.name);
        if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name)) folders.push(path);
        const stats = statSync(path, { throwIfNoEntry: false });
        if (stats) yield [path, stats];
      }
    } catch (error) {
      onError(folder, error);
    }
  }
}

/** The file at a path, or the wanted files under the folder there. */
export function filesAt(path: string, isWanted: (path: string) => boolean): string[] {
  if (!withFile(path, () => statSync(path)).isDirectory()) return [path];
  const entries = walk(path, (folder, error) =>
    withFile(folder, () => {
      throw error;
    }),
  );
  return [...entries].filter(([each, stats]) => stats.isFile() && isWanted(each)).map(([each]) => each);
}

/** Adds the text files under a folder to `found`, by path. Gives false if there are too many to read them all. */
export function readFolder(folder: string, found: Map<string, string>): boolean {
  let [count, bytes, isWhole] = [0, 0, true];
  for (const [path, stats] of walk(folder, () => undefined)) {
    if (found.has(path)) continue;
    const isTooMuch = ++count > MOST_FILES || bytes + stats.size > MOST_BYTES;
    isWhole &&= !isTooMuch;
    if (count > MOST_FILES) break;
    if (isTooMuch || !stats.isFile()) continue;
    bytes += stats.size;
    try {
      const file = decode(readFileSync(path));
      if (typeof file !== 'string') found.set(path, file.text);
    } catch {
      // A file that may not be read is not there for the template.
    }
  }
  return isWhole;
}
