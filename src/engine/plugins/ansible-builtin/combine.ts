import {
  Dict,
  any,
  equals,
  filter,
  nested,
  operate,
  repr,
  rest,
  toList,
  truthy,
  typeError,
  typeName,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';
import { ValueSet } from '../shared/value-set.js';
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

/** A new dict with each of these laid over those before it. As in Ansible, merging starts from the last. */
function mergeAll(dicts: readonly Value[], recursive: boolean, listMerge: Value): Dict {
  const mergeLists =
    LIST_MERGES.get(listMerge) ??
    valueError(`'list_merge' must be one of ${[...LIST_MERGES.keys()].map(repr).join(', ')}`);
  const mergeValues = (older: Value, newer: Value): Value => {
    if (recursive && older instanceof Dict && newer instanceof Dict) {
      return nested(() => mergeDicts(older, newer, recursive, listMerge));
    }
    if (!Array.isArray(older) || !Array.isArray(newer)) return newer;
    const [first, second] = mergeLists(older, newer);
    return second ? operate('+', first, second) : first;
  };
  const merged = new Dict();
  const keys: Value[][] = [];
  for (const older of dicts.toReversed()) {
    if (!(older instanceof Dict)) typeError(`only dicts can be combined, not ${typeName(older)}`);
    // Ansible does not merge equal dicts, so their lists are not doubled.
    if (equals(older, merged)) continue;
    keys.push(older.keys());
    for (const [key, value] of older.entries()) {
      merged.set(key, merged.has(key) ? mergeValues(value, merged.require(key)) : value);
    }
  }
  return new Dict(
    keys
      .reverse()
      .flat()
      .map((key) => [key, merged.require(key)]),
  );
}

/** A new dict with `newer` laid over `older`, as `combine` does it. */
export function mergeDicts(older: Value, newer: Value, recursive: boolean, listMerge: Value): Dict {
  return mergeAll([older, newer], recursive, listMerge);
}

/**
 * Merges dicts, or lists of dicts; later ones win. `recursive` merges nested dicts too, and `list_merge` is
 * `replace`, `keep`, `append`, `prepend`, `append_rp` or `prepend_rp` (the last two drop older duplicates).
 * @keywords merge dictionaries, merge nested, deep merge, update, override
 * @example {'port': 80, 'tls': false} | combine({'tls': true}) => {'port': 80, 'tls': True}
 * @example {'log': {'to': ['file']}} | combine({'log': {'to': ['mail']}}, recursive=true, list_merge='append')
 * => {'log': {'to': ['file', 'mail']}}
 */
export const combine = filter(
  'combine',
  { terms: rest, recursive: truthy.default(false), list_merge: any.default('replace') },
  ({ terms, recursive, list_merge }) => {
    const dicts = flattenItems(terms, 1n);
    // Ansible passes a lone value on, whatever it is.
    if (dicts.length === 1 && !(dicts[0] instanceof Dict)) return dicts[0];
    return mergeAll(dicts, recursive, dicts.length > 1 ? list_merge : 'replace');
  },
);
