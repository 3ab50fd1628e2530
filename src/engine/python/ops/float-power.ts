import { step } from '../../core/budget.js';
import { bitLength, divide } from '../types/numbers.js';
import { integerRatio } from './float-digits.js';

/** Binary places of the fixed-point numbers here. */
const PLACES = 160n;
const ONE = 1n << PLACES;
const STEPS_PER_POWER = 200;

/** `ln(top / bottom)` for a ratio from 1 to 2. */
function logarithm(top: bigint, bottom: bigint): bigint {
  const ratio = ((top - bottom) << PLACES) / (top + bottom);
  const square = (ratio * ratio) >> PLACES;
  let sum = 0n;
  for (let term = ratio, odd = 1n; term > 0n; term = (term * square) >> PLACES, odd += 2n) sum += term / odd;
  return 2n * sum;
}

function exponential(value: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, count = 1n; term !== 0n; term = (term * value) / (count++ * ONE)) sum += term;
  return sum;
}

const LN_2 = logarithm(2n, 1n);

function fixedLog(value: number): bigint {
  const [top, bottom] = integerRatio(value);
  const bits = bitLength(top);
  return logarithm(top, 1n << BigInt(bits - 1)) + BigInt(bits - bitLength(bottom)) * LN_2;
}

/** A positive number's natural logarithm, rounded once, as JavaScript's is not. */
export function exactLog(value: number): number {
  step(STEPS_PER_POWER);
  return Number.isFinite(value) ? divide(fixedLog(value), ONE) : value;
}

/** A positive base's finite power, rounded once. JavaScript's `**` is often wrong in the last digit, as for `10 ** -5`. */
export function exactPower(base: number, exponent: number): number {
  step(STEPS_PER_POWER);
  const [top, bottom] = integerRatio(base);
  // A small whole power may fall exactly between two floats, as `10 ** 23` does. C then mostly takes the greater.
  if (Number.isInteger(exponent) && exponent > 0 && exponent < 64)
    return divide(top ** BigInt(exponent) * ONE + 1n, bottom ** BigInt(exponent) * ONE);
  const [times, over] = integerRatio(exponent);
  const logOfResult = (fixedLog(base) * times) / over;
  const doublings = logOfResult / LN_2;
  const rest = exponential(logOfResult % LN_2);
  return doublings < 0n ? divide(rest, ONE << -doublings) : divide(rest << doublings, ONE);
}
