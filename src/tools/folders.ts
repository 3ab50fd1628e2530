import { readdirSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin, realPath } from './bounds.js';
import type { Bounds } from './bounds.js';
import { withFile } from './call-error.js';

export const isPassedOver = (folder: string): boolean => /^(?:\.|node_modules$)/.test(folder);

/** Says why a link to a folder is not followed. Gives whether it is. */
function isFollowed(link: string, entered: readonly string[], bounds: Bounds): boolean {
  const target = realPath(link);
  const isLoop = isWithin(target, realPath(dirname(link)));
  if (isLoop || !bounds.has(target)) {
    const why = isLoop ? 'it is a loop of links' : 'it leads outside the paths that were given';
    console.error(`${link}: warning: ${why}, so it is not followed.`);
    return false;
  }
  return !entered.some((folder) => isWithin(folder, target));
}

/**
 * The file at a path, or the wanted files under the folder there, the nearest first. Hidden folders and
 * node_modules are not entered. `onError` hears of each entry that cannot be read.
 */
export function filesAt(
  root: string,
  isWanted: (path: string) => boolean,
  bounds: Bounds,
  onError: (error: unknown) => void,
): string[] {
  if (!withFile(root, () => statSync(root)).isDirectory()) return [root];
  const files: string[] = [];
  const folders = [root];
  const entered = [realPath(root)];
  const visit = (path: string, entry: Dirent): void => {
    const stats = withFile(path, () => statSync(path, { throwIfNoEntry: false }));
    if (stats?.isFile() && isWanted(path)) files.push(path);
    if (!stats?.isDirectory() || isPassedOver(entry.name)) return;
    if (entry.isSymbolicLink()) {
      if (!isFollowed(path, entered, bounds)) return;
      entered.push(realPath(path));
    }
    folders.push(path);
  };
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      onError(error);
    }
  };
  for (const folder of folders)
    attempt(() => {
      const entries = withFile(folder, () => readdirSync(folder, { withFileTypes: true }));
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1)))
        attempt(() => visit(join(folder, entry.name), entry));
    });
  return files;
}
