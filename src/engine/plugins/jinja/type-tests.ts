/** @bundled */
import { Dict, PyObject, any, isIterable, isNumber, test } from '../kit.js';
import type { Declaration, Value } from '../kit.js';

function typeTest(name: string, holds: (value: Value) => boolean): Declaration {
  return test(name, { value: any }, ({ value }) => holds(value));
}

/**
 * Whether the value is None.
 * @keywords null
 * @example none is none => True
 */
export const none = typeTest('none', (value) => value === null);

/**
 * Whether the value is true or false, and not merely something like it.
 * @example 'yes' is boolean => False
 */
export const boolean = typeTest('boolean', (value) => typeof value === 'boolean');

/**
 * Whether the value is the boolean true itself.
 * @example 1 is true => False
 */
export const isTrue = typeTest('true', (value) => value === true);

/**
 * Whether the value is the boolean false itself.
 * @example 0 is false => False
 */
export const isFalse = typeTest('false', (value) => value === false);

/**
 * Whether the value is an integer. A boolean is not.
 * @example 2.0 is integer => False
 */
export const integer = typeTest('integer', (value) => typeof value === 'bigint');

/**
 * Whether the value is a float.
 * @example (4 / 2) is float => True
 */
export const float = typeTest('float', (value) => typeof value === 'number');

/**
 * Whether the value is an integer, a float or a boolean.
 * @example '80' is number => False
 */
export const number = typeTest(
  'number',
  (value) => isNumber(value) || (value instanceof PyObject && value.toNumber?.('round') !== undefined),
);

/**
 * Whether the value is a string.
 * @example '80' is string => True
 */
export const string = typeTest('string', (value) => typeof value === 'string');

/**
 * Whether the value is a dict.
 * @keywords is a dictionary
 * @example {'port': 80} is mapping => True
 */
export const mapping = typeTest('mapping', (value) => value instanceof Dict);

/**
 * Whether a loop can run over the value. It can over strings and dicts too.
 * @example 'abc' is iterable => True
 */
export const iterable = typeTest('iterable', isIterable);

/**
 * Whether the value has a length and can be indexed. Strings and dicts can too.
 * @keywords range of numbers, count
 * @example {'port': 80} is sequence => True
 */
export const sequence = typeTest('sequence', (value) =>
  value instanceof PyObject ? Boolean(value.length && value.item) : isIterable(value),
);

/**
 * Whether the value can be called, as a macro or a method can.
 * @example 'abc'.upper is callable => True
 */
export const callable = typeTest('callable', (value) => value instanceof PyObject && Boolean(value.call));
