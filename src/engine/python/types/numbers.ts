import { chargeForScan, checkLimit, reserveMemory, step } from '../../core/budget.js';
import { failWith, typeError, valueError } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import { repr } from '../ops/repr.js';
import { plainStr, replaceEach, strip } from './str.js';
import { typeName } from './value.js';
import type { BinaryOperator, Value } from './value.js';

const EXACT = 2n ** 53n;
const power = new OnDemand(() => import('../ops/float-power.js'));

export function bitLength(value: bigint): number {
  chargeForScan(value);
  const hex = (value < 0n ? -value : value).toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

export function floorDivide(left: bigint, right: bigint): bigint {
  return (left - modulo(left, right)) / right;
}

/** Python's `%`: the result has the divisor's sign. */
export function modulo(left: bigint, right: bigint): bigint {
  if (right === 0n) failWith('zero-division', 'integer division or modulo by zero');
  const rest = left % right;
  return rest !== 0n && rest < 0n !== right < 0n ? rest + right : rest;
}

function isSmall(value: bigint): boolean {
  return value < EXACT && value > -EXACT;
}

/** Charges for `count` integers of the size of this one. */
export function reserveIntegers(value: bigint, count = 1): void {
  if (isSmall(value)) return;
  const bits = bitLength(value);
  checkLimit('integer', bits);
  step((count * bits) / 1024);
  reserveMemory((count * bits) / 8);
}

/** `int / int`, rounded once, however big the two are. */
export function divide(left: bigint, right: bigint): number {
  if (right === 0n) failWith('zero-division', 'division by zero');
  if (left === 0n || (isSmall(left) && isSmall(right))) return Number(left) / Number(right);
  const shift = 66 - bitLength(left) + bitLength(right);
  const [top, bottom] = shift > 0 ? [left << BigInt(shift), right] : [left, right << BigInt(-shift)];
  const quotient = top / bottom;
  // A remainder must still break a tie in the rounding.
  const marked = top % bottom === 0n ? quotient : quotient < 0n ? -(-quotient | 1n) : quotient | 1n;
  const result = Number(marked) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  return Number.isFinite(result)
    ? result
    : failWith('arithmetic-error', 'integer division result too large for a float');
}

export function intArithmetic(operator: BinaryOperator, left: bigint, right: bigint): bigint | number {
  reserveIntegers(left);
  reserveIntegers(right);
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      if (!isSmall(left) || !isSmall(right)) checkLimit('integer', bitLength(left) + bitLength(right));
      return left * right;
    case '/':
      return divide(left, right);
    case '//':
      return floorDivide(left, right);
    case '%':
      return modulo(left, right);
    case '**': {
      if (right < 0n) return floatArithmetic(operator, toFloat(left), toFloat(right));
      if (left >= -1n && left <= 1n) return left ** (right && 2n - (right % 2n));
      checkLimit(
        'integer',
        (isSmall(left) ? Math.log2(Math.abs(Number(left))) : bitLength(left)) * Number(right),
      );
      const result = left ** right;
      reserveIntegers(result);
      return result;
    }
  }
}

export function floatArithmetic(operator: BinaryOperator, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '**':
      return floatPower(left, right);
  }
  if (right === 0) failWith('zero-division', 'float division by zero');
  if (operator === '/') return left / right;
  const rest = left % right;
  const wraps = rest !== 0 && rest < 0 !== right < 0;
  if (operator === '%') return wraps ? rest + right : rest === 0 ? 0 * Math.sign(right) : rest;
  return Math.round((left - rest) / right - Number(wraps)) || 0 * (left / right);
}

function floatPower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const finite = Number.isFinite(base) && Number.isFinite(exponent);
  if (finite && base === 0 && exponent < 0)
    failWith('zero-division', '0.0 cannot be raised to a negative power');
  const result = base ** exponent;
  if (finite && Number.isNaN(result))
    failWith('arithmetic-error', 'the result is a complex number, which Ansible cannot store');
  if (finite && !Number.isFinite(result)) failWith('arithmetic-error', 'Numerical result out of range');
  if (!finite || result === 0 || base === 0) return result;
  return Math.sign(result) * power.get().exactPower(Math.abs(base), exponent);
}

/** Python reads the decimal digits of every script. Each script's ten stand in order. */
function asciiNumeral(text: string): string {
  return replaceEach(strip(text), /(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let first = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
    return String((code - first) % 10);
  });
}

/** Python's `int(text, base)`, or undefined where that raises ValueError. */
export function parseInteger(text: string, base = 10): bigint | undefined {
  step();
  if (base === 10 && /^\d{1,30}$/.test(text)) return BigInt(text);
  const numeral = asciiNumeral(text).toLowerCase();
  let digits = numeral.replace(/^[+-]/, '');
  const prefixBase = /^0[box]/.test(digits) ? { b: 2, o: 8, x: 16 }[digits[1]] : undefined;
  const radix = base || (prefixBase ?? 10);
  if (radix === prefixBase) digits = digits.replace(/^0._?/, '');
  else if (base === 0 && /^0.*[1-9]/.test(digits)) return undefined;
  if (radix < 2 || radix > 36 || /^$|^_|_$|__|[^\w]/.test(digits)) return undefined;
  digits = digits.replaceAll('_', '');
  if (digits.length > 4300 && (radix & (radix - 1)) !== 0) return undefined;
  checkLimit('integer', digits.length * Math.log2(radix));
  const values = Array.from(digits, (digit) => parseInt(digit, radix));
  if (values.some(Number.isNaN)) return undefined;
  const join = (from: number, to: number): bigint => {
    const middle = (from + to) >> 1;
    if (middle === from) return BigInt(values[from]);
    return join(from, middle) * BigInt(radix) ** BigInt(to - middle) + join(middle, to);
  };
  return join(0, values.length) * (numeral.startsWith('-') ? -1n : 1n);
}

/** Python's `float(text)`, or undefined where that raises ValueError. */
export function parseFloating(text: string): number | undefined {
  const numeral = asciiNumeral(text)
    .toLowerCase()
    .replace(/(?<=\d)_(?=\d)/g, '');
  if (/^[+-]?nan$/.test(numeral)) return NaN;
  if (/^[+-]?inf(inity)?$/.test(numeral)) return numeral.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(numeral) ? Number(numeral) : undefined;
}

/** Python's `int(value)`. */
export function toInt(given: Value): bigint {
  const value = plainStr(given);
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string') {
    return parseInteger(value) ?? valueError(`invalid literal for int() with base 10: ${repr(value)}`);
  }
  if (typeof value !== 'number')
    typeError(`int() argument must be a string or a number, not '${typeName(value)}'`);
  return Number.isFinite(value)
    ? BigInt(Math.trunc(value))
    : failWith('arithmetic-error', `cannot convert float ${repr(value)} to integer`);
}

/** Python's `float(value)`. */
export function toFloat(given: Value): number {
  const value = plainStr(given);
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') {
    return parseFloating(value) ?? valueError(`could not convert string to float: ${repr(value)}`);
  }
  if (typeof value !== 'bigint')
    typeError(`float() argument must be a string or a number, not '${typeName(value)}'`);
  return Number.isFinite(Number(value))
    ? Number(value)
    : failWith('arithmetic-error', 'int too large to convert to float');
}
