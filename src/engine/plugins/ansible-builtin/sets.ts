import { PySet } from '../../python/types/set.js';
import { any, attempt, contains, filter, operate, toList } from '../kit.js';
import type { Value } from '../kit.js';
import { ValueSet, distinct } from '../shared/value-set.js';

type Operation = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

const PARAMS = { a: any, b: any };

/** The result by Python's sets; undefined if there are lists or dicts among the items, which then keep their order. */
function bySets(operation: Operation, a: Value, b: Value): Value[] | undefined {
  return attempt(() => new PySet(a)[operation](new PySet(b)).values());
}

/** The distinct items that are in `others`, or those that are not. */
function sift(items: Value, others: Value, isIn: boolean): Value[] {
  const set = Array.isArray(others) && new ValueSet(toList(others));
  return distinct(toList(items).filter((item) => (set ? set.has(item) : contains(others, item)) === isIn));
}

/**
 * The items that are in either list, each once. Their order is not to be relied on: sort them.
 * @keywords merge lists, add lists, combine lists, concatenate lists
 * @example [80, 443] | union([22, 80]) | sort => [22, 80, 443]
 */
export const union = filter(
  'union',
  PARAMS,
  ({ a, b }) => bySets('union', a, b) ?? distinct(toList(operate('+', a, b))),
);

/**
 * The items that are in both lists, each once. Their order is not to be relied on.
 * @keywords common items, overlap
 * @example [80, 443] | intersect([22, 80]) => [80]
 */
export const intersect = filter(
  'intersect',
  PARAMS,
  ({ a, b }) => bySets('intersection', a, b) ?? sift(a, b, true),
);

/**
 * The items of the first list that are not in the second, each once. Their order is not to be relied on.
 * @keywords subtract lists, remove items
 * @example [80, 443] | difference([22, 80]) => [443]
 */
export const difference = filter(
  'difference',
  PARAMS,
  ({ a, b }) => bySets('difference', a, b) ?? sift(a, b, false),
);

/**
 * The items that are in one list but not in both, each once. Their order is not to be relied on: sort them.
 * @example [80, 443] | symmetric_difference([22, 80]) | sort => [22, 443]
 */
export const symmetricDifference = filter(
  'symmetric_difference',
  PARAMS,
  ({ a, b }) => bySets('symmetricDifference', a, b) ?? sift(operate('+', a, b), sift(a, b, true), false),
);
