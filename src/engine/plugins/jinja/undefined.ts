/** @bundled */
import { LenientUndefined, Undefined, defined, maybeUndefined, test } from '../kit.js';
import type { Value } from '../kit.js';

export function isUndefined(value: Value): boolean {
  return value instanceof Undefined || defined(value) instanceof LenientUndefined;
}

/**
 * Whether a variable, key or attribute exists.
 * @keywords variable exists, is set
 * @example {'port': 80}.port is defined => True
 */
export const definedTest = test('defined', { value: maybeUndefined }, ({ value }) => !isUndefined(value));

/**
 * Whether a variable, key or attribute is missing.
 * @example {'port': 80}.host is undefined => True
 */
export const undefinedTest = test('undefined', { value: maybeUndefined }, ({ value }) => isUndefined(value));
