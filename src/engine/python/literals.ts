import { LIST_BYTES, reserveMemory, step } from './budget.js';
import { Dict } from './dict.js';
import type { Value } from './value.js';

// Ansible copies a list or dict that a template wrote out whenever it passes into or out of a call. So after
// `{% set row = [] %}`, a change to `row` does not reach the copy that `rows.append(row)` took.
const literals = new WeakSet<object>();

export function asLiteral<T extends Value[] | Dict>(container: T): T {
  reserveMemory(LIST_BYTES + (Array.isArray(container) ? 8 * container.length : 0));
  literals.add(container);
  return container;
}

/** The value as the other side of a call gets it. `holder` is the container that it is read out of, if any. */
export function handOver(value: Value, holder?: Value[] | Dict): Value {
  if (typeof value !== 'object' || value === null || !literals.has(value)) return value;
  if (holder && !literals.has(holder)) return value;
  if (value instanceof Dict) return value.copy();
  step((value as Value[]).length);
  return [...(value as Value[])];
}
