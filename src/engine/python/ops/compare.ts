import { chargeForScan, nested, step } from '../../core/budget.js';
import { typeError } from '../../core/errors.js';
import { compareStrings } from '../types/str.js';
import { PyObject, typeName } from '../types/value.js';
import type { Value } from '../types/value.js';

/** Python's `isinstance(value, numbers.Number)`: bool counts. */
export function isNumber(value: Value): value is bigint | number | boolean {
  return typeof value === 'bigint' || typeof value === 'number' || typeof value === 'boolean';
}

/** Python's `==`. */
export function equals(left: Value, right: Value): boolean {
  if (typeof left !== 'object' && typeof right !== 'object') {
    chargeForScan(left);
    if (typeof left === typeof right) return left === right;
    return isNumber(left) && isNumber(right) && left == right;
  }
  if (left instanceof PyObject && left.equals(right)) return true;
  // As in Python, an object of another type gets its say too.
  if (right instanceof PyObject) return left?.constructor !== right.constructor && right.equals(left);
  return Array.isArray(left) && Array.isArray(right) ? sequencesEqual(left, right) : left === right;
}

export function sequencesEqual(left: readonly Value[], right: readonly Value[]): boolean {
  if (left.length !== right.length) return false;
  return nested(() => left.every((item, at) => (step(), equals(item, right[at]))));
}

/** Negative, zero or positive as `left` sorts before, with or after `right`; NaN if neither, as with nan. */
export function compare(left: Value, right: Value, operator = '<'): number {
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  chargeForScan(left);
  if (isNumber(left) && isNumber(right))
    return left < right ? -1 : left > right ? 1 : left == right ? 0 : NaN;
  if (Array.isArray(left) && Array.isArray(right)) return compareSequences(left, right);
  const order = left instanceof PyObject ? left.compare?.(right) : undefined;
  if (order !== undefined) return order;
  const reflected = right instanceof PyObject ? right.compare?.(left) : undefined;
  if (reflected !== undefined) return -reflected;
  typeError(`'${operator}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`);
}

export function compareSequences(left: readonly Value[], right: readonly Value[]): number {
  for (let at = 0; at < left.length && at < right.length; at++) {
    step();
    if (!equals(left[at], right[at])) return nested(() => compare(left[at], right[at]));
  }
  return left.length - right.length;
}

/** Python's `sorted`: stable, also in reverse. */
export function sorted<T extends Value>(
  items: readonly T[],
  key: (item: T) => Value = (item) => item,
  reverse = false,
): T[] {
  const sign = reverse ? -1 : 1;
  return items
    .map((item) => (step(), { item, key: key(item) }))
    .sort((left, right) => (step(), sign * compare(left.key, right.key) || 0))
    .map(({ item }) => item);
}
