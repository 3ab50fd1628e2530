/** @bundled */
import { any, compare, contains, equals, operate, raw, test, toList } from '../kit.js';

const pair = { a: any, b: any };

/**
 * Whether the two are equal, as with `==`.
 * @example [1, 2, 1.0] | select('eq', 1) => [1, 1.0]
 */
export const eq = test(['eq', 'equalto', '=='], pair, ({ a, b }) => equals(a, b));

/**
 * Whether the two differ, as with `!=`.
 * @example ['a', ''] | select('ne', '') => ['a']
 */
export const ne = test(['ne', '!='], pair, ({ a, b }) => !equals(a, b));

/**
 * Whether the value is less than the other, as with `<`.
 * @example [1, 2, 3] | select('lt', 2) => [1]
 */
export const lt = test(['lt', 'lessthan', '<'], pair, ({ a, b }) => compare(a, b, '<') < 0);

/**
 * Whether the value is at most the other, as with `<=`.
 * @example [1, 2, 3] | select('le', 2) => [1, 2]
 */
export const le = test(['le', '<='], pair, ({ a, b }) => compare(a, b, '<=') <= 0);

/**
 * Whether the value is greater than the other, as with `>`.
 * @example [1, 2, 3] | select('gt', 2) => [3]
 */
export const gt = test(['gt', 'greaterthan', '>'], pair, ({ a, b }) => compare(a, b, '>') > 0);

/**
 * Whether the value is at least the other, as with `>=`.
 * @example [1, 2, 3] | select('ge', 2) => [2, 3]
 */
export const ge = test(['ge', '>='], pair, ({ a, b }) => compare(a, b, '>=') >= 0);

/**
 * Whether the value is an item of a list, a key of a dict or a part of a string.
 * @example ['web', 'db'] | select('in', ['db', 'cache']) => ['db']
 */
export const isIn = test('in', { value: any, seq: any }, ({ value, seq }) =>
  contains(Array.isArray(seq) ? (toList(seq) as typeof seq) : seq, value),
);

/**
 * Whether the two are one and the same object. It is meant for true, false and none.
 * @example 0 is sameas false => False
 */
export const sameas = test('sameas', { value: raw, other: raw }, ({ value, other }) =>
  Object.is(value, other),
);

/**
 * Whether the number is odd.
 * @example 3 is odd => True
 */
export const odd = test('odd', { value: any }, ({ value }) => equals(operate('%', value, 2n), 1n));

/**
 * Whether the number is even.
 * @example 3 is even => False
 */
export const even = test('even', { value: any }, ({ value }) => equals(operate('%', value, 2n), 0n));

/**
 * Whether dividing by `num` leaves nothing over.
 * @example 12 is divisibleby 4 => True
 */
export const divisibleby = test('divisibleby', { value: any, num: any }, ({ value, num }) =>
  equals(operate('%', value, num), 0n),
);
