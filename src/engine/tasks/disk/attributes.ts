// What the modules that write a file share: its mode and owners, its backup, and what they register of it.
import { toStr } from '../../python/ops/repr.js';
import { dirname } from '../../python/stdlib/posixpath.js';
import type { Value } from '../../python/types/value.js';
import { octal } from './changes.js';
import { USER, newNode } from './disk.js';
import type { Disk, Node } from './disk.js';
import { OFF, TEXT, fail } from './module.js';
import type { Fields, Job, Values } from './module.js';
import { applyClauses } from './permissions.js';

export const FILE_OPTIONS = {
  mode: { type: 'raw' },
  owner: TEXT,
  group: TEXT,
  attributes: { aliases: ['attr'] },
  selevel: TEXT,
  serole: TEXT,
  setype: TEXT,
  seuser: TEXT,
  unsafe_writes: OFF,
} as const;

export type Attributes = Pick<Values<typeof FILE_OPTIONS>, 'mode' | 'owner' | 'group'>;

/** The attributes that differ, as they were and as they are. */
export interface Differences {
  readonly before: Fields;
  readonly after: Fields;
}

const FOLDER_SIZE = 4096;

/** The number of a user or a group, under `key`. Only a machine knows those of other names. */
export function idOf(key: string, name: string): Fields {
  return name === USER ? { [key]: 0n } : /^\d+$/.test(name) ? { [key]: BigInt(name) } : {};
}

export function sizeOf({ kind, data }: Node): bigint {
  return BigInt(kind === 'directory' ? FOLDER_SIZE : data.length);
}

/** The word for what is at a path, as the module `file` has it. */
export function stateAt(disk: Disk, path: string): Node['kind'] | 'hard' | 'absent' {
  const kind = disk.at(path, false)?.kind ?? 'absent';
  return kind === 'file' && disk.namesOf(disk.real(path)).length > 1 ? 'hard' : kind;
}

/** What Ansible adds to a result that names a path, if that exists. */
export function pathInfo(disk: Disk, path: string): Fields {
  const node = disk.at(path) && disk.at(path, false);
  if (!node) return {};
  const { owner, group } = node;
  return {
    ...idOf('uid', owner),
    ...idOf('gid', group),
    owner,
    group,
    mode: octal(node.mode),
    state: stateAt(disk, path),
    size: sizeOf(node),
  };
}

export function failAt(disk: Disk, path: string, message: string, fields?: Fields): never {
  fail(message, { path, ...fields, ...pathInfo(disk, path) });
}

function modeFor(disk: Disk, path: string, node: Node, given: Value): number {
  const text = toStr(given);
  const digits = /^\s*(?:0o)?([0-7]+)\s*$/i.exec(text)?.[1];
  const mode =
    typeof given === 'bigint' || typeof given === 'boolean'
      ? Number(given)
      : digits
        ? parseInt(digits, 8)
        : applyClauses(text, node.mode, node.kind === 'directory');
  if (mode === undefined)
    failAt(disk, path, 'mode must be in octal or symbolic form', {
      details: `bad symbolic permission for mode: ${text}`,
    });
  return mode & 0o7777;
}

/** Gives what has changed, if anything. A link is not followed. */
export function setAttributes(disk: Disk, path: string, wanted: Attributes): Differences | undefined {
  const real = disk.real(path, false);
  // In check mode a file that would be written is only among the changes.
  const node = disk.changes.get(real)?.after ?? disk.at(path, false);
  if (!node) return undefined;
  const named = (name: string | null): string | null => (name === '0' ? USER : name);
  const now = {
    owner: named(wanted.owner) ?? node.owner,
    group: named(wanted.group) ?? node.group,
    mode: wanted.mode === null || node.kind === 'link' ? node.mode : modeFor(disk, path, node, wanted.mode),
  };
  const keys = (['owner', 'group', 'mode'] as const).filter((key) => now[key] !== node[key]);
  if (keys.length === 0) return undefined;
  for (const name of disk.namesOf(real)) disk.put(name, { ...node, ...now });
  const shown = (side: typeof now): Fields =>
    Object.fromEntries(keys.map((key) => [key, key === 'mode' ? octal(side.mode) : side[key]]));
  return { before: shown(node), after: shown(now) };
}

/** Makes a folder and those above it, and gives the ones that are new. */
export function makeFolders(disk: Disk, path: string): string[] {
  const missing = disk.missingFolders(path) ?? fail(`Error creating ${path}: [Errno 20] Not a directory`);
  for (const folder of missing) disk.put(folder, newNode('directory'));
  return missing;
}

export function hasFolderFor(disk: Disk, path: string): boolean {
  return disk.isFolder(dirname(disk.real(path, false)));
}

/** Copies a file to a name with a process's number and the time. Gives that name, or nothing if there is no copy. */
export function backUp({ disk, call }: Job, path: string): string {
  const node = disk.at(path);
  if (!node || disk.isChecking) return '';
  const time = new Date(call.context.controller.now()).toISOString().slice(0, 19).replace('T', '@');
  for (let process = 1000; ; process++) {
    const name = `${path}.${process}.${time}~`;
    if (disk.at(name, false)) continue;
    disk.put(disk.real(name), { ...node, inode: undefined });
    return name;
  }
}
