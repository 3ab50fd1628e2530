/* eslint-disable no-control-regex -- bytes and str disagree about control characters */
import { reserveList, reserveString } from '../../core/budget.js';
import { typeError, unsupported, valueError } from '../../core/errors.js';
import { contains, toList } from '../ops/iterate.js';
import { decode } from '../stdlib/codecs.js';
import { Bytes } from './bytes.js';
import { memberOf, method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { any, index, iterable, param, str, truthy, wrongType } from './signature.js';
import { joinStrings, repeat, replaceEach } from './str.js';
import { borrowStrMethod } from './str-like.js';
import { Tuple } from './tuple.js';
import { typeName } from './value.js';
import type { BinaryOperator, Value } from './value.js';

const bytes = param((value, name) =>
  value instanceof Bytes ? value.latin1 : wrongType(name, 'bytes', value),
);

function toByte(value: Value): string {
  const code = index.coerce(value, 'a byte');
  return code >= 0 && code < 256 ? String.fromCharCode(code) : valueError('a byte must be from 0 to 255');
}

/** Bytes, or any iterable of their values, as one character a byte. */
export function toLatin1(value: Value): string {
  return value instanceof Bytes ? value.latin1 : toList(value).map(toByte).join('');
}

export function toHex(latin1: string): string {
  reserveString(latin1.length * 2);
  return replaceEach(latin1, /./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
}

export function fromHex(hex: string): string {
  reserveString(hex.length);
  return replaceEach(hex, /([\da-f]{2})|[\t-\r ]|(.)/gis, (_, pair?: string, other?: string) =>
    other
      ? valueError(`'${other}' is not part of a hexadecimal byte`)
      : pair
        ? String.fromCharCode(parseInt(pair, 16))
        : '',
  );
}

function separatedHex(latin1: string, separator: string, every: number): string {
  if (separator.length !== 1 || separator > '\x7f') valueError('the separator must be one ASCII character');
  const size = Math.abs(every) || Infinity;
  const offset = every > 0 ? latin1.length : 0;
  return replaceEach(toHex(latin1), /../g, (pair, at: number) =>
    at > 0 && (offset - at / 2) % size === 0 ? separator + pair : pair,
  );
}

const OWN_METHODS: Members<string> = {
  decode: method({ encoding: str.default('utf-8'), errors: str.default('strict') }, (self: string, args) =>
    decode(new Bytes(self), args.encoding, args.errors),
  ),
  hex: method(
    { sep: any.optional(), bytes_per_sep: index.default(1) },
    (self: string, { sep, bytes_per_sep }) =>
      sep === undefined
        ? toHex(self)
        : separatedHex(self, sep instanceof Bytes ? sep.latin1 : str.coerce(sep, 'sep'), bytes_per_sep),
  ),
  fromhex: positionalMethod({ string: str }, (_: string, { string }) => new Bytes(fromHex(string))),
  isascii: method({}, (self: string) => !/[\x80-\xff]/.test(self)),
  join: positionalMethod(
    { items: iterable },
    (self: string, { items }) =>
      new Bytes(
        joinStrings(
          items.map((item) => bytes.coerce(item, 'each item')),
          self,
        ),
      ),
  ),
  splitlines: method({ keepends: truthy.default(false) }, (self: string, { keepends }) => {
    const lines = self.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
    reserveList(lines.length);
    return lines.map((line) => new Bytes(keepends ? line : line.replace(/\r?\n?$/, '')));
  }),
  maketrans: positionalMethod({ from: bytes, to: bytes }, (_: string, { from, to }) => {
    if (from.length !== to.length) valueError('the arguments must have equal length');
    const all = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
    return new Bytes(all.map((byte) => to[from.lastIndexOf(byte)] ?? byte).join(''));
  }),
  translate: method({ table: any, delete: bytes.default('') }, (self: string, args) => {
    const table = args.table === null ? undefined : bytes.coerce(args.table, 'table');
    if (table !== undefined && table.length !== 256) valueError('the table must be 256 bytes long');
    const dropped = new Set(args.delete);
    reserveString(self.length);
    return new Bytes(
      replaceEach(self, /./gs, (byte) => (dropped.has(byte) ? '' : (table?.[byte.charCodeAt(0)] ?? byte))),
    );
  }),
};

const ONLY_OF_STR = /^(casefold|encode|format.*|is(decimal|identifier|numeric|printable))$/;
const TAKES_A_BYTE = /^(count|r?find|r?index)$/;
const PRIVATE_USE = 0xe000;

/** Moves the bytes that are letters or spaces only in Unicode to where str's rules leave them alone. */
function disguise(latin1: string): string {
  return replaceEach(latin1, /[\x1c-\x1f\x80-\xff]/g, (byte) =>
    String.fromCharCode(PRIVATE_USE + byte.charCodeAt(0)),
  );
}

function reveal(text: string): Bytes {
  return new Bytes(
    replaceEach(text, /\p{Co}/gu, (point) => String.fromCharCode(point.charCodeAt(0) - PRIVATE_USE)),
  );
}

export function bytesAttribute({ latin1 }: Bytes, name: string): Value | undefined {
  const own = memberOf(OWN_METHODS, latin1, name);
  if (own !== undefined || ONLY_OF_STR.test(name)) return own;
  const convert = (value: Value, position?: number): Value => {
    if (value instanceof Tuple)
      return new Tuple(value.items.map((item) => disguise(bytes.coerce(item, 'each item'))));
    if (position === 0 && typeof value === 'bigint' && TAKES_A_BYTE.test(name))
      return disguise(toByte(value));
    return value instanceof Bytes || typeof value === 'string'
      ? disguise(bytes.coerce(value, 'the argument'))
      : value;
  };
  reserveString(latin1.length);
  return borrowStrMethod(disguise(latin1), name, convert, reveal);
}

export function bytesContain(self: Bytes, item: Value): boolean {
  if (item instanceof Bytes) return contains(self.latin1, item.latin1);
  if (typeof item !== 'bigint' && typeof item !== 'boolean')
    typeError(`a bytes-like object is required, not '${typeName(item)}'`);
  const code = Number(item);
  return code >= 0 && code < 256
    ? self.latin1.includes(String.fromCharCode(code))
    : valueError('a byte must be from 0 to 255');
}

export function operateOnBytes(
  self: Bytes,
  operator: BinaryOperator,
  other: Value,
  reflected: boolean,
): Value | undefined {
  if (operator === '%' && !reflected)
    unsupported('jinja-live does not format bytes with %.', 'Decode them first.');
  if (operator === '*' && (typeof other === 'bigint' || typeof other === 'boolean'))
    return new Bytes(repeat(self.latin1, Number(other)));
  if (operator !== '+' || !(other instanceof Bytes)) return undefined;
  reserveString(self.latin1.length + other.latin1.length);
  return new Bytes(self.latin1 + other.latin1);
}
