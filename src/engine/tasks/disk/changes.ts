import type { FileChange } from '../../types.js';
import { unifiedDiff } from './diff.js';
import { newNode } from './disk.js';
import type { Disk, Node } from './disk.js';
import { textOf } from './text.js';

export function octal(mode: number): string {
  return `0${mode.toString(8).padStart(3, '0')}`;
}

function attributesOf({ kind, mode, owner, group, data }: Node): Record<string, string> {
  return { mode: octal(mode), owner, group, target: kind === 'link' ? data : '' };
}

function describe(path: string, before: Node | undefined, after: Node | undefined): FileChange[] {
  const [oldText, newText] = [before, after].map((node) => (node?.kind === 'file' ? textOf(node.data) : ''));
  const [oldState, newState] = [before?.kind ?? 'absent', after?.kind ?? 'absent'];
  const attributes = oldState === newState ? [] : [{ name: 'state', before: oldState, after: newState }];
  if (after) {
    // Of a new file, only what differs from the usual is worth saying.
    const old = attributesOf(before?.kind === after.kind ? before : newNode(after.kind));
    for (const [name, value] of Object.entries(attributesOf(after)))
      if (value !== old[name]) attributes.push({ name, before: old[name], after: value });
  }
  const diff = unifiedDiff(oldText, newText);
  return diff || attributes.length > 0 ? [{ path, diff, ...(attributes.length > 0 && { attributes }) }] : [];
}

/** What a task has done to a disk, or in check mode would do. */
export function describeChanges({ changes }: Disk): FileChange[] {
  return [...changes].flatMap(([path, { before, after }]) => describe(path, before, after));
}
