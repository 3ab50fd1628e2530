// One host's files, folders and links, in memory.
import { checkLimit, reserveMemory, step } from '../../core/budget.js';
import { dirname } from '../../python/stdlib/posixpath.js';
import { HOME } from '../vocabulary.js';

export interface Node {
  readonly kind: 'file' | 'directory' | 'link';
  /** A file's bytes, one to a character, or a link's target. */
  readonly data: string;
  readonly mode: number;
  readonly owner: string;
  readonly group: string;
  /** Set on a file that has had a hard link. All its names have the same. */
  readonly inode?: number;
  /** The times that `file` has set, as they were given. */
  readonly times?: Readonly<Record<string, string>>;
}

/** Tasks run as root, with the umask 022. */
export const USER = 'root';
const MODES = { file: 0o644, directory: 0o755, link: 0o777 };
const MOST_LINKS_FOLLOWED = 40;
export const NODE_BYTES = 128;

export function newNode(kind: Node['kind'], data = ''): Node {
  return { kind, data, mode: MODES[kind], owner: USER, group: USER };
}

/** What stood at a path before a task, and what stands there after it. */
export interface Change {
  readonly before?: Node;
  readonly after?: Node;
}

/** A disk as one task sees it. In check mode a change is noted, and not made. */
export class Disk {
  /** By real path. */
  readonly changes = new Map<string, Change>();

  constructor(
    /** By real path: absolute, normal, and through no link. */
    private readonly nodes: Map<string, Node>,
    readonly isChecking = false,
  ) {}

  /** Python's `realpath`. Without `follow`, the last name may be a link. */
  real(path: string, follow = true): string {
    const names = (path.startsWith('/') ? path : `${HOME}/${path}`).split('/').reverse();
    let [real, followed] = ['', 0];
    for (let name = names.pop(); name !== undefined; name = names.pop()) {
      step(1 + real.length / 64);
      if (name === '..') real = real.slice(0, Math.max(0, real.lastIndexOf('/')));
      if (name === '' || name === '.' || name === '..') continue;
      const node = this.nodes.get(`${real}/${name}`);
      if (node?.kind === 'link' && (follow || names.length > 0) && followed++ < MOST_LINKS_FOLLOWED) {
        if (node.data.startsWith('/')) real = '';
        for (const each of node.data.split('/').reverse()) names.push(each);
      } else real += `/${name}`;
    }
    return real || '/';
  }

  at(path: string, follow = true): Node | undefined {
    const node = path ? this.nodes.get(this.real(path, follow)) : undefined;
    // What is still a link after all have been followed is part of a loop.
    const isWrong = (follow && node?.kind === 'link') || (path.endsWith('/') && node?.kind !== 'directory');
    return isWrong ? undefined : node;
  }

  isFolder(path: string): boolean {
    return this.at(path)?.kind === 'directory';
  }

  /** The folders that are missing on the way to a path, from the outside in. Undefined if a file is in the way. */
  missingFolders(path: string): string[] | undefined {
    const missing: string[] = [];
    let folder = this.real(path);
    for (; !this.nodes.has(folder); folder = dirname(folder)) missing.unshift(folder);
    return this.isFolder(folder) ? missing : undefined;
  }

  /** The real paths of all that is in a folder, at any depth, each after the folder that holds it. */
  under(folder: string): string[] {
    const start = this.real(folder).replace(/\/?$/, '/');
    step(this.nodes.size);
    return [...this.nodes.keys()].filter((path) => path.startsWith(start) && path !== '/').sort();
  }

  /** The real paths that are hard links to one file. */
  namesOf(real: string): string[] {
    const inode = this.nodes.get(real)?.inode;
    if (inode === undefined) return [real];
    step(this.nodes.size);
    return [...this.nodes].filter(([, node]) => node.inode === inode).map(([path]) => path);
  }

  /** Puts a node at a real path, or with none clears it. */
  put(real: string, after: Node | undefined): void {
    const present = this.nodes.get(real);
    if (after) {
      checkLimit('string', after.data.length);
      checkLimit('list', this.nodes.size);
      reserveMemory(Math.max(0, after.data.length - (present?.data.length ?? -NODE_BYTES - real.length)));
    }
    this.changes.set(real, { before: (this.changes.get(real) ?? { before: present }).before, after });
    if (this.isChecking) return;
    if (after) this.nodes.set(real, after);
    else if (real !== '/') this.nodes.delete(real);
  }

  /** Replaces what is at a real path by a new file, which takes over the mode and the owners of an old one. */
  write(real: string, data: string): void {
    const old = this.nodes.get(real);
    this.put(
      real,
      old?.kind === 'file' ? { ...old, data, inode: undefined, times: undefined } : newNode('file', data),
    );
  }

  remove(real: string): void {
    if (this.nodes.get(real)?.kind === 'directory')
      for (const path of this.under(real)) this.put(path, undefined);
    this.put(real, undefined);
  }

  hardLink(existing: string, real: string): void {
    const node = this.nodes.get(existing) as Node;
    step(this.nodes.size);
    let highest = 0;
    for (const { inode = 0 } of this.nodes.values()) highest = Math.max(highest, inode);
    const shared = { ...node, inode: node.inode ?? highest + 1 };
    if (!this.isChecking) this.nodes.set(existing, shared);
    this.put(real, shared);
  }
}
