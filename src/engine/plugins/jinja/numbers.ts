import { round } from '../../python/ops/float-digits.js';
import {
  PyObject,
  any,
  filter,
  index,
  isNumber,
  operate,
  operateUnary,
  repr,
  toInt,
  typeError,
  typeName,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';

function numeric(value: Value): bigint | number {
  if (isNumber(value)) return typeof value === 'boolean' ? BigInt(value) : value;
  typeError(
    `needs a number, not ${typeName(value)}`,
    typeof value === 'string' ? 'Put | float before it.' : undefined,
  );
}

/**
 * Gives a number without its sign.
 * @keywords absolute value, magnitude, positive number
 * @example -3 | abs => 3
 */
export const abs = filter('abs', { x: any }, ({ x }) => operateUnary('abs', x));

/**
 * Rounds to `precision` places. A tie goes to the even digit, unless `method` is 'ceil' or 'floor'.
 * @keywords decimal places, ceiling, floor
 * @example 2.5 | round => 2.0
 * @example 3.141 | round(2, 'ceil') => 3.15
 */
export const roundFilter = filter(
  'round',
  { value: any, precision: any.default(0n), method: any.default('common') },
  ({ value, precision, method }) => {
    const own =
      method === 'common' && value instanceof PyObject ? value.toNumber?.('round', precision) : undefined;
    if (own !== undefined) return own;
    if (method === 'common') return round(numeric(value), index.orNone().coerce(precision, 'precision'));
    if (method !== 'ceil' && method !== 'floor')
      valueError(`'method' must be 'common', 'ceil' or 'floor', not ${repr(method)}`);
    const scale = operate('**', 10n, precision);
    const scaled = numeric(operate('*', numeric(value), scale));
    return operate('/', typeof scaled === 'bigint' ? scaled : toInt(Math[method](scaled)), scale);
  },
);
