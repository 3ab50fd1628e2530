import { exactLog } from '../../python/ops/float-power.js';
import { any, bitLength, failWith, filter, float, floatArithmetic, toFloat } from '../kit.js';
import type { Value } from '../kit.js';

/** The C library's steps, which decide the last digit. */
function log10(value: number): number {
  if (!Number.isFinite(value)) return value;
  let twos = Math.floor(Math.log2(value));
  if (2 ** twos > value) twos--;
  if (twos < 0) twos++;
  return (
    twos * 3.694239077158931e-13 +
    0.4342944819032518 * exactLog(value / 2 ** twos) +
    twos * 0.30102999566361177
  );
}

/** Like Python's, it takes an int that is too big for a float. */
function logarithm(value: Value, name: string, of = exactLog): number {
  if (typeof value === 'bigint' && Number(value) === Infinity) {
    const bits = bitLength(value);
    return of(Number(value >> BigInt(bits - 64)) / 2 ** 64) + of(2) * bits;
  }
  const number = float.coerce(value, name);
  return number <= 0 ? failWith('arithmetic-error', 'a logarithm needs a number above zero') : of(number);
}

/**
 * The logarithm of a number: the natural one, unless a `base` is given.
 * @keywords natural logarithm
 * @example 1024 | log(2) => 10.0
 */
export const log = filter('log', { x: any, base: any.default(Math.E) }, ({ x, base }) =>
  base === 10n || base === 10
    ? logarithm(x, 'x', log10)
    : floatArithmetic('/', logarithm(x, 'x'), logarithm(base, 'base')),
);

/**
 * A number raised to a power, always as a float.
 * @keywords power, exponent
 * @example 2 | pow(10) => 1024.0
 */
export const pow = filter('pow', { x: float, y: float }, ({ x, y }) => floatArithmetic('**', x, y));

/**
 * The square root of a number, or the root of another degree.
 * @example 81 | root => 9.0
 * @example 81 | root(4) => 3.0
 */
export const root = filter('root', { x: float, base: any.default(2n) }, ({ x, base }) => {
  if (base !== 2n && base !== 2) return floatArithmetic('**', x, floatArithmetic('/', 1, toFloat(base)));
  return x < 0 ? failWith('arithmetic-error', 'a negative number has no square root') : Math.sqrt(x);
});
