// Reads a project's files as the engine asks for them.
import { existsSync, readdirSync, statSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { MoreFiles } from '../engine/index.js';
import { Bounds, isWithin, realPath } from './bounds.js';
import { withFile } from './call-error.js';
import { decode } from './encodings.js';
import { isPassedOver } from './folders.js';
import { readBytes } from './text-file.js';

/** Absolute paths. */
export interface ProjectFolders {
  root: string;
  /** Those of an inventory, which may be elsewhere. */
  others: string[];
}

type Entry = ReturnType<MoreFiles['at']>;

/** Where the engine takes the root to be. */
const PLAYBOOK_DIR = /^\/playbook(?![^/])/;
const LARGEST_FILE = 100_000_000;

/** What the engine calls a file: its path from the root, or its whole path if it is elsewhere. */
export function nameIn(root: string, path: string): string {
  return (isWithin(root, path) ? relative(root, path) || '.' : resolve(path)).replaceAll(sep, '/');
}

function refuse(path: string, reason: string): never {
  throw new Error(`${relative('.', path)}: ${reason}.`);
}

function statsOf(path: string): Stats | undefined {
  return withFile(relative('.', path), () => {
    try {
      return statSync(path, { throwIfNoEntry: false });
    } catch (error) {
      // No file can have such a name.
      if (
        /^(?:ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test((error as NodeJS.ErrnoException).code ?? '')
      )
        return undefined;
      throw error;
    }
  });
}

function textOf(path: string, size: number): string {
  if (size > LARGEST_FILE) refuse(path, `it is larger than ${LARGEST_FILE / 1e6} MB`);
  const file = decode(readBytes(relative('.', path)));
  if (typeof file === 'string') refuse(path, file);
  if (file.doubt) console.error(`${relative('.', path)}: warning: ${file.doubt}`);
  return file.text;
}

export class ProjectReader implements MoreFiles {
  private readonly bounds: Bounds;
  private readonly known = new Map<string, Entry>();

  constructor(private readonly folders: ProjectFolders) {
    this.bounds = Bounds.forReading([folders.root, ...folders.others]);
  }

  /** `name` is relative to the root, or absolute as the engine sees it. */
  at(name: string): Entry {
    const path = resolve(this.folders.root, name.replace(PLAYBOOK_DIR, '.'));
    if (!this.known.has(path)) this.known.set(path, this.find(path));
    return this.known.get(path);
  }

  /** The names and texts of the code at or under the path with these parts, of which `*` stands for any name. */
  pluginsAt([part, ...rest]: string[], from = '.'): [string, string][] {
    if (part && part !== '*') return this.pluginsAt(rest, `${from}/${part}`);
    try {
      const entry = this.at(from);
      if (Array.isArray(entry)) return entry.flatMap((name) => this.pluginsAt(rest, `${from}/${name}`));
      return entry && !part && /\.(?:py|m?js|ya?ml|json)$/.test(from) ? [[entry.name, entry.read()]] : [];
    } catch (error) {
      // Ansible too skips a plugin that it cannot read.
      console.error(`warning: ${(error as Error).message}`);
      return [];
    }
  }

  private find(path: string): Entry {
    const { root, others } = this.folders;
    const top = [...others, root].find((folder) => isWithin(folder, path));
    const stats = top === undefined ? undefined : statsOf(path);
    if (top === undefined || !(stats?.isFile() || stats?.isDirectory())) return undefined;
    const folder = stats.isFile() ? dirname(path) : path;
    if (relative(top, folder).split(sep).some(isPassedOver))
      refuse(path, 'hidden folders and node_modules are not read');
    if (!this.bounds.has(folder))
      refuse(path, `a link leads it to ${realPath(path)}, outside the project and the current folder`);
    if (stats.isFile()) {
      let text: string | undefined;
      return { name: nameIn(root, path), read: () => (text ??= textOf(path, stats.size)) };
    }
    if (path !== top && isWithin(realPath(path), realPath(dirname(path))))
      refuse(path, 'it is a loop of links');
    const isEntry = (entry: Dirent): boolean => {
      const target = entry.isSymbolicLink()
        ? existsSync(join(path, entry.name)) && statSync(join(path, entry.name))
        : entry;
      return target && (target.isFile() || (target.isDirectory() && !isPassedOver(entry.name)));
    };
    const entries = withFile(relative('.', path), () => readdirSync(path, { withFileTypes: true }));
    return entries
      .filter(isEntry)
      .map(({ name }) => name)
      .sort();
  }
}
