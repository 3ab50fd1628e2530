import { nested, reserveList } from '../../python/budget.js';
import { equals } from '../../python/compare.js';
import { Dict } from '../../python/dict.js';
import { fail } from '../../python/errors.js';
import { toList } from '../../python/iterate.js';
import { repr } from '../../python/repr.js';
import { any, rest, truthy } from '../../python/signature.js';
import { typeName } from '../../python/value.js';
import type { Value } from '../../python/value.js';
import { filter } from '../../runtime/plugin.js';
import { ValueSet } from '../value-set.js';
import { flattenItems } from './flatten.js';

function without(items: Value[], others: Value[]): Value[] {
  const unwanted = new ValueSet(others);
  return toList(items).filter((item) => !unwanted.has(item));
}

/** For each `list_merge`, the lists that are joined. */
const LIST_MERGES = new Map<Value, (older: Value[], newer: Value[]) => Value[][]>([
  ['replace', (_, newer) => [newer]],
  ['keep', (older) => [older]],
  ['append', (older, newer) => [older, newer]],
  ['prepend', (older, newer) => [newer, older]],
  ['append_rp', (older, newer) => [without(older, newer), newer]],
  ['prepend_rp', (older, newer) => [newer, without(older, newer)]],
]);

/** A new dict with `newer` laid over `older`, as `combine` does it. */
export function mergeDicts(older: Value, newer: Value, recursive: boolean, listMerge: Value): Dict {
  const mergeLists =
    LIST_MERGES.get(listMerge) ??
    fail(`'list_merge' must be one of ${[...LIST_MERGES.keys()].map(repr).join(', ')}`);
  if (!(older instanceof Dict && newer instanceof Dict)) {
    fail(`only dicts can be combined, not ${typeName(older)} and ${typeName(newer)}`);
  }
  // Ansible does not merge equal dicts, so their lists are not doubled.
  if (older.size === 0 || equals(older, newer)) return new Dict(newer.entries());
  const merged = new Dict(older.entries());
  for (const [key, value] of newer.entries()) {
    const before = merged.get(key);
    if (recursive && before instanceof Dict && value instanceof Dict) {
      merged.set(
        key,
        nested(() => mergeDicts(before, value, recursive, listMerge)),
      );
    } else if (Array.isArray(before) && Array.isArray(value)) {
      const [first, second] = mergeLists(before, value);
      if (second) reserveList(first.length + second.length);
      merged.set(key, second ? first.concat(second) : first);
    } else merged.set(key, value);
  }
  return merged;
}

/**
 * Merges dicts, or lists of dicts; later ones win. `recursive` merges nested dicts too, and `list_merge` is
 * `replace`, `keep`, `append`, `prepend`, `append_rp` or `prepend_rp` (the last two drop older duplicates).
 * @example {'port': 80, 'tls': false} | combine({'tls': true}) => {'port': 80, 'tls': True}
 * @example {'log': {'to': ['file']}} | combine({'log': {'to': ['mail']}}, recursive=true, list_merge='append')
 * => {'log': {'to': ['file', 'mail']}}
 */
export const combine = filter(
  'combine',
  { terms: rest, recursive: truthy.default(false), list_merge: any.default('replace') },
  ({ terms, recursive, list_merge }) => {
    const dicts = flattenItems(terms, 1n);
    if (dicts.length === 0) return new Dict();
    if (dicts.length === 1 && dicts[0] instanceof Dict) return new Dict(dicts[0].entries());
    return dicts.reduceRight((newer, older) => mergeDicts(older, newer, recursive, list_merge));
  },
);
