import { checkSize } from '../archive.js';
import type { Files } from '../archive.js';
import { nodeFileSystem } from '../host.js';

/** What a checkout holds that no plugin reads. */
const SKIPPED = /(^|\/)(\.[^/]*|__pycache__|node_modules)$|^(tests|docs|changelogs|[^/]*\.tar\.gz)$/;
/** These mark a virtual environment, and a place where collections are installed. */
const FOREIGN = ['pyvenv.cfg', 'ansible_collections'];

/** The files of a collection's folder, in Node. */
export async function readFolder(root: string): Promise<Files> {
  const { readFile, readdir, realpath, stat } = await nodeFileSystem();
  const files: Files = new Map();
  let size = 0;

  async function visit(prefix: string, ancestors: string[]): Promise<void> {
    const folder = await realpath(`${root}/${prefix}`);
    const names = await readdir(folder);
    // A link may lead back up.
    if (ancestors.includes(folder) || (prefix && FOREIGN.some((name) => names.includes(name)))) return;
    for (const name of names.filter((each) => !SKIPPED.test(prefix + each))) {
      // A link may lead nowhere.
      const entry = await stat(`${folder}/${name}`).catch(() => undefined);
      if (entry?.isDirectory()) await visit(`${prefix}${name}/`, [...ancestors, folder]);
      else if (entry?.isFile()) {
        checkSize((size += entry.size), files.size + 1);
        files.set(prefix + name, await readFile(`${folder}/${name}`));
      }
    }
  }

  await visit('', []);
  return files;
}
