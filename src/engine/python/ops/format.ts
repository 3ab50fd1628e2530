import { reserveString } from '../../core/budget.js';
import { failWith, valueError } from '../../core/errors.js';
import { toFloat } from '../types/numbers.js';
import { plainStr, replaceEach, substring } from '../types/str.js';
import { pad } from '../types/str-layout.js';
import { PyObject, typeName } from '../types/value.js';
import type { Value } from '../types/value.js';
import { isNumber } from './compare.js';
import { floatDigits } from './float-digits.js';
import { escapeCodePoint, repr, toStr } from './repr.js';

/** The parts of a format spec. One that is absent is empty. */
export interface Spec {
  fill: string;
  align: string;
  sign: string;
  dropsNegativeZero?: boolean;
  alternate: boolean;
  width: number;
  grouping?: string;
  precision: number | undefined;
  type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(0?)(\d*)([,_]?)(?:\.(\d+))?(.?)$/su;
const RADIXES: Partial<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** Python's `ascii()`. */
export function ascii(value: Value): string {
  return replaceEach(repr(value), /\P{ASCII}/gu, escapeCodePoint);
}

/** Python's `chr()`. */
export function chr(code: bigint): string {
  return code >= 0n && code < 0x110000n
    ? String.fromCodePoint(Number(code))
    : valueError(`${code} is not a code point`);
}

/** Puts a separator between groups of digits, after adding zeros until all of it is `width` long. */
function group(digits: string, separator: string, size: number, width: number): string {
  reserveString(width);
  const padded = digits.padStart(width - Math.floor((width - 1) / (size + 1)), '0');
  const first = padded.length % size || size;
  return padded.slice(0, first) + padded.slice(first).replace(RegExp(`.{${size}}`, 'g'), `${separator}$&`);
}

function layOut(isNegative: boolean, prefix: string, whole: string, rest: string, spec: Spec): string {
  const { fill, align, width, grouping, type } = spec;
  const lead = (isNegative ? '-' : spec.sign.replace('-', '')) + prefix;
  const zeroFilled = fill === '0' && align === '=' ? width - lead.length - rest.length : 0;
  const body = (grouping && whole ? group(whole, grouping, RADIXES[type] ? 4 : 3, zeroFilled) : whole) + rest;
  return align === '='
    ? lead + pad(body, width - lead.length, '>', fill)
    : pad(lead + body, width, align, fill);
}

/** An int in the type `d`, `b`, `o`, `x` or `X`. The precision, which only `%` allows, is the least number of digits. */
export function formatInt(value: bigint, spec: Spec): string {
  const radix = RADIXES[spec.type];
  const size = value < 0n ? -value : value;
  const digits = pad(radix ? size.toString(radix) : repr(size), spec.precision ?? 0, '>', '0');
  const prefix = radix && spec.alternate ? `0${spec.type}` : '';
  return layOut(value < 0n, prefix, spec.type === 'X' ? digits.toUpperCase() : digits, '', spec);
}

/** A float in the type `e`, `f`, `g`, their capitals, `%` or none. */
export function formatFloat(value: number, spec: Spec): string {
  const { type, precision, alternate } = spec;
  let text: string;
  if (type === '%') text = `${floatDigits(value * 100, 'f', precision ?? 6, alternate)}%`;
  else if (type || precision !== undefined)
    text = floatDigits(value, type.toLowerCase() || 'r', precision ?? 6, alternate);
  else text = repr(Math.abs(value)).replace(/^\d(?=e)/, alternate ? '$&.' : '$&');
  if (/[EFG]/.test(type)) text = text.toUpperCase();
  const isNegative =
    (value < 0 || Object.is(value, -0)) && !(spec.dropsNegativeZero && !/[1-9i]/i.test(text));
  const wholeLength = text.search(/\D|$/);
  return layOut(isNegative, '', text.slice(0, wholeLength), text.slice(wholeLength), spec);
}

/** Undefined if the spec does not suit the value. */
function formatBySpec(value: string | bigint | number | boolean, spec: Spec): string | undefined {
  const { type, sign, alternate, grouping, precision, dropsNegativeZero } = spec;
  if (typeof value === 'string') {
    if (!/^s?$/.test(type) || sign || alternate || grouping || dropsNegativeZero || spec.align === '=')
      return undefined;
    return pad(substring(value, 0, precision), spec.width, spec.align, spec.fill);
  }
  if (grouping && (type === 'n' || type === 'c' || (grouping === ',' && RADIXES[type]))) return undefined;
  if (typeof value === 'number' ? /^[eEfFgG%n]?$/.test(type) : /[eEfFgG%]/.test(type))
    return formatFloat(toFloat(value), type === 'n' ? { ...spec, type: 'g' } : spec);
  if (typeof value === 'number' || precision !== undefined || dropsNegativeZero) return undefined;
  if (type === 'c') return sign || alternate ? undefined : layOut(false, '', '', chr(BigInt(value)), spec);
  return /^[dnboxX]?$/.test(type) ? formatInt(BigInt(value), spec) : undefined;
}

/** Python's `format(value, spec)`. */
export function format(given: Value, text = ''): string {
  const value = plainStr(given);
  if (value instanceof PyObject && value.format) return value.format(text);
  if (text === '') return toStr(value);
  const parts = SPEC.exec(text);
  let result: string | undefined;
  if (parts && (typeof value === 'string' || isNumber(value))) {
    const [, fill, align, sign, z, hash, zero, width, grouping, precision, type] = parts;
    const spec: Spec = {
      fill: fill ?? (zero || ' '),
      align: align ?? (typeof value === 'string' ? '<' : zero ? '=' : '>'),
      sign,
      dropsNegativeZero: z !== '',
      alternate: hash !== '',
      width: Number(width),
      grouping,
      precision: precision ? Number(precision) : undefined,
      type,
    };
    result = formatBySpec(value, spec);
  }
  return (
    result ??
    failWith('invalid-pattern', `the format ${repr(text)} does not suit a value of type '${typeName(value)}'`)
  );
}
