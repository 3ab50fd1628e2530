// The files of the Ansible project that a template is in. The engine cannot ask for one, so all are read first.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { withFile } from './call-error.js';
import { readFolder } from './folders.js';
import { STDIN, readTextFile } from './text-file.js';

const VARIABLE_FOLDERS = ['group_vars', 'host_vars'];
/** What Ansible looks for beside a playbook. */
const PROJECT_FOLDERS = [...VARIABLE_FOLDERS, 'facts', 'filter_plugins', 'test_plugins', 'lookup_plugins'];
const ROLE_FOLDER = /^(.*?)[\\/]roles[\\/].+?(?=[\\/](?:templates|tasks|handlers|files)(?:[\\/]|$))/;

/** A folder and those above it, as far as the current folder, a repository's top or the home folder. */
function upwardsFrom(folder: string): string[] {
  const isLast =
    [process.cwd(), homedir(), dirname(folder)].includes(folder) || existsSync(join(folder, '.git'));
  return isLast ? [folder] : [folder, ...upwardsFrom(dirname(folder))];
}

/** The nearest folder that has `ansible.cfg`, or else one of Ansible's folders. Failing that, the given one. */
function findRoot(folder: string): string {
  const holder = ROLE_FOLDER.exec(folder)?.[1];
  const candidates = upwardsFrom(holder ?? folder);
  const having = (names: string[]): string | undefined =>
    candidates.find((each) => names.some((name) => existsSync(join(each, name))));
  return having(['ansible.cfg']) ?? having(['roles', ...PROJECT_FOLDERS]) ?? folder;
}

export class ProjectFiles {
  readonly root: string;
  /** False if a folder had too many files to read them all. */
  isWhole = true;
  /** By absolute path. */
  private readonly texts = new Map<string, string>();

  /** `folder` is the template's. */
  constructor(given: string) {
    const folder = resolve(given);
    this.root = findRoot(folder);
    // Each has a limit of its own, so that a big project does not crowd out what this template needs.
    const wanted = [
      ROLE_FOLDER.exec(folder)?.[0] ?? folder,
      ...PROJECT_FOLDERS.map((name) => join(this.root, name)),
    ];
    for (const each of new Set([...wanted, this.root])) this.addFolder(each);
  }

  /** As the engine's `files`. */
  get files(): Record<string, string> {
    return Object.fromEntries(Array.from(this.texts, ([path, text]) => [this.nameOf(path), text]));
  }

  /** What the engine calls a file: its path from the root, or its whole path if it is elsewhere. */
  nameOf(path: string): string {
    const within = relative(this.root, path) || '.';
    const isOutside = within.split(sep)[0] === '..' || isAbsolute(within);
    return (isOutside ? resolve(path) : within).replaceAll(sep, '/');
  }

  /** The path to show for one of the engine's names. */
  pathOf(name: string): string {
    const path = resolve(this.root, name);
    if (!this.texts.has(path)) return name;
    return path === resolve(STDIN) ? STDIN : relative('.', path);
  }

  /** Reads a file that the call names, and gives its name. */
  async addFile(path: string): Promise<string> {
    this.texts.set(resolve(path), (await readTextFile(path)).text);
    return this.nameOf(path);
  }

  /** Reads an inventory with the variables beside it, and gives its name. A list such as `a,b` is no file. */
  async addInventory(path: string): Promise<string> {
    if (path.includes(',') && !existsSync(path)) return path;
    if (withFile(path, () => statSync(path)).isDirectory()) {
      this.addFolder(resolve(path));
      return this.nameOf(path);
    }
    for (const name of VARIABLE_FOLDERS) this.addFolder(resolve(dirname(path), name));
    return this.addFile(path);
  }

  private addFolder(folder: string): void {
    if (!readFolder(folder, this.texts)) this.isWhole = false;
  }
}
