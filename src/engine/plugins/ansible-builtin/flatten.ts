import {
  any,
  checkLimit,
  compare,
  filter,
  nested,
  operate,
  plainStr,
  sequenceItems,
  toList,
  truthy,
  typeName,
} from '../kit.js';
import type { Value } from '../kit.js';

/** What Ansible takes for a sequence: a list, a tuple or a range, but no string. */
export function isSequence(value: Value): boolean {
  return sequenceItems(value) !== undefined || typeName(value) === 'range';
}

function isNull(value: Value): boolean {
  return value === null || value === 'None' || value === 'null';
}

/** The `flatten` filter. `levels` is a number, or None for all of them. */
export function flattenItems(list: Value, levels: Value = null, skipNulls = true): Value[] {
  const flat: Value[] = [];
  const add = (items: Value, left: Value): void => {
    for (const item of toList(items)) {
      if (skipNulls && isNull(plainStr(item))) continue;
      if (isSequence(item) && (left === null || compare(left, 1n, '>=') >= 0)) {
        nested(() => add(item, left === null ? null : operate('-', left, 1n)));
      } else checkLimit('list', flat.push(item));
    }
  };
  add(list, levels);
  return flat;
}

/**
 * Puts the items of nested lists into one list. None, `'None'` and `'null'` are left out unless `skip_nulls` is false.
 * @keywords nested lists, unnest
 * @example [1, [2, [3, none]]] | flatten => [1, 2, 3]
 * @example [1, [2, [3]]] | flatten(levels=1) => [1, 2, [3]]
 */
export const flatten = filter(
  'flatten',
  { mylist: any, levels: any.default(null), skip_nulls: truthy.default(true) },
  ({ mylist, levels, skip_nulls }) => flattenItems(mylist, levels, skip_nulls),
);
