// Ansible gives a template its own copy of a nested list or dict when the template first reads it. So `rows[:]`,
// `rows + more` and `base.copy()` share with the original only the items that had been read by then.
import { LIST_BYTES, nested, reserveList, reserveWorkingMemory } from '../../core/budget.js';
import type { Value } from './value.js';

/** On a list from the variables that may have unread items: those that have been read, or null for none. */
const READ = Symbol('read');

type Tracked = readonly Value[] & { [READ]?: Set<Value> | null };

export function asUnread(list: Value[]): Value[] {
  (list as Tracked)[READ] = null;
  return list;
}

export function markItemRead(list: Tracked, item: Value | undefined): void {
  if (list[READ] !== undefined && typeof item === 'object') (list[READ] ??= new Set()).add(item);
}

export function markAllRead(list: Tracked): void {
  if (list[READ] !== undefined) list[READ] = undefined;
}

function separateCopy(value: Value): Value {
  if (!Array.isArray(value)) return (typeof value === 'object' && value?.lazyCopy?.()) || value;
  reserveList(value.length);
  reserveWorkingMemory(LIST_BYTES);
  return nested(() => separateUnread([...value], value));
}

/** Gives `made`, whose items come from `sources`, its own copy of each one that has not been read there. */
export function separateUnread(made: Value[], ...sources: Tracked[]): Value[] {
  if (sources.every((source) => source[READ] === undefined)) return made;
  const shared = new Set(
    sources.flatMap((source) => [...(source[READ] === undefined ? source : (source[READ] ?? []))]),
  );
  for (let at = 0; at < made.length; at++) if (!shared.has(made[at])) made[at] = separateCopy(made[at]);
  (made as Tracked)[READ] = shared;
  return made;
}
