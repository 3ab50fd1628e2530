// An example's `files` as a file system. A folder exists if a file is in it.
import { Fault } from '../../core/errors.js';
import { basename, dirname, joinPaths, normpath } from '../../python/stdlib/posixpath.js';
import { moreAt, namesNear } from '../../runtime/more-files.js';
import { openIfVault } from '../../runtime/vault.js';
import { didYouMean, repr, reserveString, step, valueError } from '../kit.js';
import type { Controller, Source } from '../kit.js';

/** Where files with relative names are: both the playbook's folder and the current one. */
export const PLAYBOOK_DIR = '/playbook';

/** The folder beside the playbook that a lookup searches first. */
export type Subfolder = 'files' | 'templates' | 'vars' | 'tasks';

/** A file, or a folder's entries. */
type Entry = Source | Set<string>;

const trees = new WeakMap<Controller['files'], Map<string, Entry>>();

export function absolutePath(path: string): string {
  reserveString(path.length);
  return normpath(joinPaths([PLAYBOOK_DIR, path]).replace(/^\/+/, '/'));
}

function treeOf({ files }: Controller): Map<string, Entry> {
  let tree = trees.get(files);
  if (tree) return tree;
  tree = new Map([
    ['/', new Set([basename(PLAYBOOK_DIR)])],
    [PLAYBOOK_DIR, new Set()],
  ]);
  for (const [name, text] of files) {
    let path = absolutePath(name);
    if (!tree.has(path)) tree.set(path, name.endsWith('/') ? new Set() : { name, text });
    for (; path !== '/'; path = dirname(path)) {
      step(1 + path.length / 100);
      const parent = tree.get(dirname(path));
      tree.set(dirname(path), (parent instanceof Set ? parent : new Set<string>()).add(basename(path)));
    }
  }
  trees.set(files, tree);
  return tree;
}

/** The file at a path, or the names in the folder there. */
export function entryAt(controller: Controller, path: string): Entry | undefined {
  const tree = treeOf(controller);
  const at = (whole: string): Entry | undefined => {
    const own = tree.get(whole);
    return !own || own instanceof Set ? (moreAt(controller, whole) ?? own) : own;
  };
  // A path can go up only from a folder that exists.
  for (const { index } of path.matchAll(/\/\.\.(?![^/])/g)) {
    step(index);
    if (!(at(absolutePath(path.slice(0, index + 1))) instanceof Set)) return undefined;
  }
  const entry = path ? at(absolutePath(path)) : undefined;
  return entry instanceof Set || !/\/\.?$/.test(path) ? entry : undefined;
}

/** A leading `~` is `HOME` in the example's `env`. Without one, or for another user, it stays. */
export function expandUser({ env }: Controller, path: string): string {
  const home = env.get('HOME');
  if (home === undefined || !/^~(\/|$)/.test(path)) return path;
  return home.replace(/(?<!\/)\/+$/, '') + path.slice(1) || '/';
}

/** The folders that a search goes through: these places under the task's role, its file's folder and the playbook's. */
export function searchedFolders({ searchPath = [''] }: Controller, places: readonly string[]): string[] {
  return searchPath.flatMap((folder) => places.map((place) => folder + place));
}

/** The absolute path of the file or folder that Ansible's search finds for a name. */
export function findPath(
  controller: Controller,
  name: string,
  subfolder: Subfolder = 'files',
): string | undefined {
  const path = expandUser(controller, name);
  const places = path.split('/', 1)[0] === subfolder ? [''] : [subfolder, ''];
  const candidates = searchedFolders(controller, places).map((folder) => joinPaths([folder, path]));
  const found = candidates.find((each) => entryAt(controller, each));
  return found && absolutePath(found);
}

/** The file that Ansible's search finds for a name, opened if it is a vault. It is an error if there is none. */
export function findFile(controller: Controller, name: string, subfolder: Subfolder = 'files'): Source {
  const entry = entryAt(controller, findPath(controller, name, subfolder) ?? '');
  if (entry instanceof Set) valueError(`${repr(name)} is a folder, not a file.`);
  const hint = "Lookups see only the example's own files: add it to them.";
  if (!entry) {
    const near = didYouMean(
      name,
      namesNear(controller, name, searchedFolders(controller, [`${subfolder}/`, ''])),
    );
    throw Object.assign(new Fault('file-not-found', `There is no file ${repr(name)}.`, near ?? hint), {
      file: name,
    });
  }
  return { ...entry, text: openIfVault(entry.text, controller) };
}
