import { checkLimit } from '../../core/budget.js';
import { argumentError, failWith, valueError } from '../../core/errors.js';
import { integerRatio } from '../ops/float-digits.js';
import { repr } from '../ops/repr.js';
import { Bytes } from './bytes.js';
import { fromHex, toHex, toLatin1 } from './bytes-methods.js';
import { method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { bitLength, divide, parseFloating } from './numbers.js';
import { any, index, param, rest, str, truthy } from './signature.js';
import { strip } from './str.js';
import { Tuple } from './tuple.js';

const byteorder = param((value) =>
  value === 'big' || value === 'little' ? value : valueError("byteorder must be either 'little' or 'big'"),
).default('big');
const BYTE_OPTIONS = { byteorder, extra: rest, signed: truthy.default(false) };

function inOrder(bytes: string, order: string, extra: unknown[]): string {
  if (extra.length > 0) argumentError("'signed' must be given by keyword");
  return order === 'big' ? bytes : [...bytes].reverse().join('');
}

export const INT_MEMBERS: Members<bigint> = {
  real: (self) => self,
  imag: () => 0n,
  numerator: (self) => self,
  denominator: () => 1n,
  conjugate: method({}, (self: bigint) => self),
  is_integer: method({}, () => true),
  as_integer_ratio: method({}, (self: bigint) => new Tuple([self, 1n])),
  bit_length: method({}, (self: bigint) => BigInt(bitLength(self))),
  bit_count: method({}, (self: bigint) => BigInt(self.toString(2).replace(/[-0]/g, '').length)),
  to_bytes: method(
    { length: index.default(1), ...BYTE_OPTIONS },
    (self: bigint, { length, byteorder, extra, signed }) => {
      if (length < 0) valueError('the length must not be negative');
      checkLimit('integer', length * 8);
      if (BigInt[signed ? 'asIntN' : 'asUintN'](length * 8, self) !== self)
        failWith('arithmetic-error', `${self} does not fit in ${length} byte(s)`);
      const hex = length > 0 ? BigInt.asUintN(length * 8, self).toString(16) : '';
      return new Bytes(inOrder(fromHex(hex.padStart(length * 2, '0')), byteorder, extra));
    },
  ),
  from_bytes: method({ bytes: any, ...BYTE_OPTIONS }, (_: bigint, { bytes, byteorder, extra, signed }) => {
    const latin1 = inOrder(toLatin1(bytes), byteorder, extra);
    checkLimit('integer', latin1.length * 8);
    const value = BigInt(`0x0${toHex(latin1)}`);
    return signed ? BigInt.asIntN(latin1.length * 8, value) : value;
  }),
};

function floatToHex(value: number): string {
  if (!Number.isFinite(value)) return repr(value);
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const sign = bits >> 63n ? '-' : '';
  if (value === 0) return `${sign}0x0.0p+0`;
  const biased = Number((bits >> 52n) & 0x7ffn);
  const exponent = Math.max(biased, 1) - 1023;
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0');
  return `${sign}0x${biased ? 1 : 0}.${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

function floatFromHex(text: string): number {
  const parts = /^([+-]?)(?:0x)?(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(
    strip(text),
  );
  if (!parts)
    return (
      (/n/i.test(text) ? parseFloating(text) : undefined) ??
      valueError('invalid hexadecimal floating-point string')
    );
  const [, sign, whole, fraction = '', exponent = '0'] = parts;
  const shift = Number(exponent) - 4 * fraction.length;
  checkLimit('integer', Math.abs(shift) + 4 * text.length);
  const size = divide(
    BigInt(`0x${whole}${fraction}`) << BigInt(Math.max(shift, 0)),
    1n << BigInt(Math.max(-shift, 0)),
  );
  return sign === '-' ? -size : size;
}

export const FLOAT_MEMBERS: Members<number> = {
  real: (self) => self,
  imag: () => 0,
  conjugate: method({}, (self: number) => self),
  is_integer: method({}, (self: number) => Number.isInteger(self)),
  as_integer_ratio: method({}, (self: number) =>
    Number.isFinite(self)
      ? new Tuple(integerRatio(self))
      : valueError(`${repr(self)} is no ratio of integers`),
  ),
  hex: method({}, floatToHex),
  fromhex: positionalMethod({ string: str }, (_: number, { string }) => floatFromHex(string)),
};
