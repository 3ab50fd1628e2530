/** @bundled */
import {
  Bytes,
  LenientUndefined,
  PyObject,
  any,
  filter,
  isNumber,
  parseFloating,
  parseInteger,
  raw,
  reserveString,
  toFloat,
  toInt,
} from '../kit.js';
import type { Value } from '../kit.js';
import { softText } from './soft-text.js';

function numeralOf(value: Value): string | undefined {
  if (value instanceof LenientUndefined) value.refuse();
  const numeral = value instanceof Bytes ? value.latin1 : value;
  if (typeof numeral !== 'string') return undefined;
  reserveString(numeral.length);
  return numeral;
}

/**
 * Converts to an integer, cutting off any fraction. What is no number gives `default`.
 * @keywords string to number, cast, parse integer
 * @example '42.9' | int => 42
 * @example 'ff' | int(base=16) => 255
 * @example 'many' | int(-1) => -1
 */
export const int = filter(
  'int',
  { value: any, default: raw.default(0n), base: any.default(10n) },
  ({ value, default: fallback, base }) => {
    if (isNumber(value)) return Number.isNaN(value) ? fallback : toInt(value);
    if (value instanceof PyObject && value.toNumber) return value.toNumber('int') ?? fallback;
    const numeral = numeralOf(value);
    if (numeral === undefined) return fallback;
    const radix = typeof value === 'string' ? base : 10n;
    const isRadix = typeof radix === 'bigint' || typeof radix === 'boolean';
    const whole = isRadix ? parseInteger(numeral, Number(radix)) : undefined;
    if (whole !== undefined) return whole;
    const fractional = parseFloating(numeral) ?? NaN;
    return Number.isFinite(fractional) ? toInt(fractional) : fallback;
  },
);

/**
 * Converts to a float. What is no number gives `default`.
 * @keywords string to number, cast, decimal
 * @default default=0.0
 * @example '2.50' | float => 2.5
 */
export const float = filter(
  'float',
  { value: any, default: raw.default(0) },
  ({ value, default: fallback }) => {
    if (value instanceof PyObject && value.toNumber) return value.toNumber('float') ?? fallback;
    return isNumber(value) ? toFloat(value) : (parseFloating(numeralOf(value) ?? '') ?? fallback);
  },
);

/**
 * Converts to a string, as Python prints the value.
 * @keywords number to text, cast
 * @example [1, true] | string => '[1, True]'
 */
export const string = filter('string', { value: softText }, ({ value }) => value);
