// The files of the Ansible project that a template is in. Only those that the call names, and plugins, are read
// before the run.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { withFile } from './call-error.js';
import { ProjectReader, nameIn } from './project-reader.js';
import type { ProjectFolders } from './project-reader.js';
import { STDIN, readTextFile } from './text-file.js';

const PLUGIN_FOLDERS = ['filter_plugins', 'test_plugins', 'lookup_plugins'];
const VARIABLE_FOLDERS = ['group_vars', 'host_vars'];
/** What Ansible looks for beside a playbook. */
const PROJECT_FOLDERS = [...VARIABLE_FOLDERS, 'facts', ...PLUGIN_FOLDERS];
/** The engine goes through these to learn which plugins there are. */
const PLUGIN_PLACES = [
  ...['', 'playbooks/', 'roles/*/'].flatMap((place) => PLUGIN_FOLDERS.map((folder) => place + folder)),
  ...[
    'MANIFEST.json',
    'galaxy.yml',
    'meta/runtime.yml',
    'plugins/filter',
    'plugins/test',
    'plugins/lookup',
  ].map((path) => `collections/ansible_collections/*/*/${path}`),
];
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
  readonly folders: ProjectFolders;
  /** By absolute path. */
  private readonly texts = new Map<string, string>();

  /** `folder` is the template's. */
  constructor(folder: string) {
    this.folders = { root: findRoot(resolve(folder)), others: [] };
    const reader = new ProjectReader(this.folders);
    for (const place of PLUGIN_PLACES)
      for (const [name, text] of reader.pluginsAt(place.split('/')))
        this.texts.set(resolve(this.folders.root, name), text);
  }

  /** As the engine's `files`. */
  get files(): Record<string, string> {
    return Object.fromEntries(Array.from(this.texts, ([path, text]) => [this.nameOf(path), text]));
  }

  nameOf(path: string): string {
    return nameIn(this.folders.root, path);
  }

  /** The path to show for one of the engine's names. */
  pathOf(name: string): string {
    const path = resolve(this.folders.root, name);
    if (path === resolve(STDIN)) return STDIN;
    return existsSync(path) && statSync(path).isFile() ? relative('.', path) : name;
  }

  /** Reads a file that the call names, and gives its name. */
  async addFile(path: string): Promise<string> {
    this.texts.set(resolve(path), (await readTextFile(path)).text);
    return this.nameOf(path);
  }

  /** Adds an inventory with the variables beside it, and gives its name. A list such as `a,b` is no file. */
  async addInventory(path: string): Promise<string> {
    if (path.includes(',') && !existsSync(path)) return path;
    if (withFile(path, () => statSync(path)).isDirectory()) {
      this.folders.others.push(resolve(path));
      return this.nameOf(path);
    }
    this.folders.others.push(...VARIABLE_FOLDERS.map((name) => resolve(dirname(path), name)));
    return this.addFile(path);
  }
}
