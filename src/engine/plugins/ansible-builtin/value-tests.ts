import {
  any,
  contains,
  hashOf,
  isTruthy,
  iterable,
  step,
  test,
  toList,
  toListWithMarkers,
  truthy,
} from '../kit.js';
import type { Value } from '../kit.js';
import { readBoolean } from '../shared/boolean.js';

/**
 * Whether every item is true.
 * @example [1, 'yes', []] is all => False
 */
export const all = test('all', { iterable: any }, ({ iterable }) =>
  toListWithMarkers(iterable).every((item) => (step(), isTruthy(item))),
);

/**
 * Whether at least one item is true.
 * @example [0, '', 'yes'] is any => True
 */
export const anyTest = test('any', { iterable: any }, ({ iterable }) =>
  toListWithMarkers(iterable).some((item) => (step(), isTruthy(item))),
);

/**
 * Whether a list, a dict or a string holds a value: `in` the other way round, for `select` and `selectattr`.
 * @keywords includes, has
 * @example [[22, 80], [443]] | select('contains', 80) => [[22, 80]]
 */
export const containsTest = test('contains', { seq: any, value: any }, ({ seq, value }) =>
  contains(Array.isArray(seq) ? [...toList(seq)] : seq, value),
);

const TRUTH = { value: any, convert_bool: truthy.default(false) };

function isTrue(value: Value, readsWords: boolean): boolean {
  return (readsWords ? readBoolean(value) : undefined) ?? isTruthy(value);
}

/**
 * Whether Python takes a value for true. With `convert_bool`, words such as `no` and `off` are false.
 * @example 'no' is truthy => True
 * @example 'no' is truthy(convert_bool=true) => False
 */
export const truthyTest = test('truthy', TRUTH, ({ value, convert_bool }) => isTrue(value, convert_bool));

/**
 * Whether Python takes a value for false. With `convert_bool`, words such as `no` and `off` are false too.
 * @example [] is falsy => True
 */
export const falsy = test('falsy', TRUTH, ({ value, convert_bool }) => !isTrue(value, convert_bool));

/**
 * Whether a value is the float that stands for "not a number".
 * @example 'nan' | float is nan => True
 */
export const nan = test(['nan', 'isnan'], { x: any }, ({ x }) => Number.isNaN(x));

function isSubset(part: readonly Value[], whole: readonly Value[]): boolean {
  const hashes = new Set(whole.map(hashOf));
  return part.map(hashOf).every((hash) => hashes.has(hash));
}

/**
 * Whether every item of the first list is in the second.
 * @example ['web'] is subset(['web', 'db']) => True
 */
export const subset = test(['subset', 'issubset'], { a: iterable, b: iterable }, ({ a, b }) =>
  isSubset(a, b),
);

/**
 * Whether the first list has every item of the second.
 * @example ['web', 'db'] is superset(['db']) => True
 */
export const superset = test(['superset', 'issuperset'], { a: iterable, b: iterable }, ({ a, b }) =>
  isSubset(b, a),
);
