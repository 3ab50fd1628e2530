import { isSequence } from '../ansible-builtin/flatten.js';
import { filter, operate, rest, toList, truthy } from '../kit.js';
import type { Value } from '../kit.js';
import { ValueSet, distinct } from '../shared/value-set.js';
import { listsIn } from './sequence.js';

/** The distinct items of `list` that are in `other`, or those that are not. */
function sift(list: Value, other: Value, wanted: boolean): Value[] {
  const others = new ValueSet(toList(other));
  return distinct(toList(list)).filter((item) => others.has(item) === wanted);
}

function setOperation(name: string, combine: (left: Value, right: Value) => Value) {
  return filter(name, { lists: rest, flatten: truthy.default(false) }, ({ lists, flatten }) => {
    const operands = flatten ? listsIn(lists, isSequence) : lists;
    return operands.length > 0 ? operands.reduce(combine) : [];
  });
}

/**
 * The distinct items of several lists, in their order. With `flatten`, the input is a list of those lists.
 * @example ['b', 'a', 'b'] | community.general.lists_union(['c', 'a']) => ['b', 'a', 'c']
 */
export const listsUnion = setOperation('lists_union', (left, right) =>
  distinct(toList(operate('+', left, right))),
);

/**
 * The distinct items that all the lists have, in the order of the first.
 * @example [443, 22, 80] | community.general.lists_intersect([80, 443]) => [443, 80]
 */
export const listsIntersect = setOperation('lists_intersect', (left, right) => sift(left, right, true));

/**
 * The distinct items of the first list that no other has, in their order.
 * @example [443, 22, 80, 21] | community.general.lists_difference([80], [443]) => [22, 21]
 */
export const listsDifference = setOperation('lists_difference', (left, right) => sift(left, right, false));

/**
 * The distinct items that only one of two lists has, in their order. Further lists are taken in turn.
 * @example [22, 80] | community.general.lists_symmetric_difference([80, 443]) => [22, 443]
 */
export const listsSymmetricDifference = setOperation('lists_symmetric_difference', (left, right) =>
  sift(operate('+', left, right), sift(left, right, true), false),
);
