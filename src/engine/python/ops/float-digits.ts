import { failWith } from '../../core/errors.js';
import { floorDivide } from '../types/numbers.js';
import { repeat } from '../types/str.js';

/** No float has a digit other than 0 beyond this many places. */
const MOST_PLACES = 1100;

/** `float.as_integer_ratio`: the exact value of a finite float, in lowest terms. */
export function integerRatio(value: number): [bigint, bigint] {
  let halvings = 0n;
  for (; !Number.isInteger(value); halvings++) value *= 2;
  return [BigInt(value), 1n << halvings];
}

/** The quotient, where a tie goes to the even one. */
function divideToNearest(top: bigint, bottom: bigint): bigint {
  const quotient = floorDivide(top, bottom);
  const twiceRest = 2n * (top - quotient * bottom);
  return twiceRest > bottom || (twiceRest === bottom && quotient & 1n) ? quotient + 1n : quotient;
}

/** The digits of `abs(value) * 10 ** places`, rounded once. JavaScript's own methods round a tie upwards. */
function scaledDigits(value: number, places: number): string {
  if (places > MOST_PLACES) return scaledDigits(value, MOST_PLACES) + repeat('0', places - MOST_PLACES);
  const [top, bottom] = integerRatio(Math.abs(value));
  const scale = 10n ** BigInt(Math.min(Math.abs(places), MOST_PLACES));
  return String(places < 0 ? divideToNearest(top, bottom * scale) : divideToNearest(top * scale, bottom));
}

/** Python's `round(value, places)` for an int or a float. Without `places`, the result is an int. */
export function round(value: bigint | number, places: number | null = null): bigint | number {
  if (typeof value === 'bigint') {
    if (places === null || places >= 0) return value;
    if (-places > value.toString(16).length * 2) return 0n;
    const unit = 10n ** BigInt(-places);
    return divideToNearest(value, unit) * unit;
  }
  if (places === null)
    return Number.isFinite(value)
      ? divideToNearest(...integerRatio(value))
      : failWith('arithmetic-error', 'cannot round nan or infinity to an integer');
  if (!Number.isFinite(value) || value === 0 || places > MOST_PLACES) return value;
  const rounded =
    Math.sign(value) * Number(`${scaledDigits(value, places)}e${Math.min(-places, MOST_PLACES)}`);
  return Number.isFinite(rounded)
    ? rounded
    : failWith('arithmetic-error', 'rounded value too large to represent');
}

function fixed(value: number, places: number): string {
  const digits = scaledDigits(value, places).padStart(places + 1, '0');
  return `${digits.slice(0, digits.length - places)}.${digits.slice(digits.length - places)}`;
}

function scientific(value: number, places: number): [mantissa: string, exponent: number] {
  let exponent = Number(value.toExponential(30).split('e')[1]);
  const digits = value === 0 ? repeat('0', places + 1) : scaledDigits(value, places - exponent);
  if (digits.length > places + 1) exponent++;
  return [`${digits[0]}.${digits.slice(1, places + 1)}`, exponent];
}

/**
 * A float without its sign in the style `e`, `f` or `g`. The style `r` is that of a format spec with a precision and
 * no type. `alternate` keeps a bare point and trailing zeros.
 */
export function floatDigits(value: number, style: string, precision: number, alternate = false): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  const isGeneral = style === 'g' || style === 'r';
  const places = isGeneral ? Math.max(precision - 1, 0) : precision;
  let [digits, exponent]: [string, number?] =
    style === 'f' ? [fixed(value, places)] : scientific(value, places);
  if (isGeneral && exponent !== undefined && exponent >= -4 && exponent <= places - Number(style === 'r'))
    [digits, exponent] = [fixed(value, places - exponent), undefined];
  if (!alternate) {
    let end = digits.length;
    while (isGeneral && digits[end - 1] === '0') end--;
    digits = digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
  }
  if (exponent === undefined) return style === 'r' && !digits.includes('.') ? `${digits}.0` : digits;
  return `${digits}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
