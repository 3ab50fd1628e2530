import { checkLimit, nested, step } from '../core/budget.js';
import { fail } from '../core/errors.js';
import { toListWithMarkers } from '../python/ops/iterate.js';
import { toStr } from '../python/ops/repr.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import { StrSubclass } from '../python/types/str.js';
import { Tuple } from '../python/types/tuple.js';
import type { PyObject, Value } from '../python/types/value.js';
import { NoElse, omit } from './special-values.js';

const STORAGE_HINTS: Partial<Record<string, string>> = {
  range: 'Add | list.',
  timedelta: 'Use its .total_seconds() or .days, or add | string.',
  builtin_function_or_method:
    "Call it with (), or write ['name'] to get a key that has the name of a method.",
};

function refuse(value: PyObject): never {
  if (value instanceof NoElse) value.refuse();
  fail(`Ansible cannot store a value of type '${value.typeName}'.`, STORAGE_HINTS[value.typeName]);
}

/** The least that a value adds to the printed result, its items aside. */
function leastLength(value: Value): number {
  if (typeof value === 'string') return value.length || 1;
  // Python refuses to print a huge int. This finds that out while it can still be an error.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 1 : toStr(value).length;
  if (value instanceof Bytes) return value.length();
  return typeof value === 'object' || typeof value === 'number' ? 3 : 1;
}

/** A copy in which markers have been raised, `omit` is left out, and tuples are lists. */
function settle(root: Value, unstorable: (value: PyObject) => Value): Value {
  let size = 0;
  const visit = (value: Value): Value => {
    checkLimit('output', (size += leastLength(value)));
    if (typeof value !== 'object' || value === null || value === omit) return value;
    if (value instanceof StrSubclass) return visit(value.text);
    if (value instanceof Dict) {
      const kept = value.entries().filter(([, item]) => item !== omit);
      return nested(() => new Dict(kept.map(([key, item]) => [visit(key), visit(item)])));
    }
    if (Array.isArray(value) || value instanceof Tuple) {
      const kept = toListWithMarkers(value).filter((item) => item !== omit);
      step(kept.length);
      return nested(() => kept.map(visit));
    }
    return defined(value).toPlain ? value : unstorable(value);
  };
  return visit(root);
}

/** A result as Ansible stores it. A lone `omit` stays, for the caller to act on. */
export function finalize(value: Value): Value {
  if (typeof value !== 'object') {
    checkLimit('output', leastLength(value));
    return value;
  }
  return settle(value, (other) =>
    other.typeName === 'set' ? finalize([...toListWithMarkers(other)]) : refuse(other),
  );
}

/** A value as it is printed among other text. */
export function printed(value: Value): string {
  if (typeof value !== 'object') return toStr(value);
  // Bytes are decoded, though not those inside a list or a dict.
  if (value instanceof Bytes) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(value.data);
  return value === omit ? '' : toStr(settle(value, (unstorable) => unstorable));
}
