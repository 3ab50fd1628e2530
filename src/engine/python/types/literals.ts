import { LIST_BYTES, SLOT_BYTES, reserveWorkingMemory, step } from '../../core/budget.js';
import { Dict } from './dict.js';
import type { Value } from './value.js';

// Since 2.19, Ansible copies a list or dict that a template wrote out whenever it passes into or out of a call. So after
// `{% set row = [] %}`, a change to `row` does not reach the copy that `rows.append(row)` took.
// The mark is a property, as adding to a WeakSet takes longer than most templates do.
const LITERAL = Symbol('literal');

type Marked = object & { [LITERAL]?: true };

export function asLiteral<T extends Value[] | Dict>(container: T, isCopied: boolean | undefined): T {
  reserveWorkingMemory(LIST_BYTES + (Array.isArray(container) ? SLOT_BYTES * container.length : 0));
  if (isCopied) (container as Marked)[LITERAL] = true;
  return container;
}

/** The value as the other side of a call gets it. `holder` is the container that it is read out of, if any. */
export function copyIfLiteral(value: Value, holder?: Value[] | Dict): Value {
  if (typeof value !== 'object' || value === null || !(LITERAL in value)) return value;
  if (holder && !(LITERAL in holder)) return value;
  if (value instanceof Dict) return value.copy();
  step((value as Value[]).length);
  return [...(value as Value[])];
}
