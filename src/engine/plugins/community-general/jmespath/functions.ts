import { sum } from '../../../python/ops/sum.js';
import { dumps } from '../../../python/stdlib/json/dumps.js';
import {
  Dict,
  PyObject,
  argumentError,
  compare,
  contains,
  didYouMean,
  failWith,
  getSlice,
  joinStrings,
  lengthOf,
  operate,
  operateUnary,
  parseFloating,
  parseInteger,
  plainStr,
  sorted,
  toInt,
  toList,
  toStr,
  typeError,
  typeName,
} from '../../kit.js';
import type { Value } from '../../kit.js';

/** `&expression`: what a function such as `sort_by` applies to each item. */
export class Reference extends PyObject {
  constructor(readonly apply: (item: Value) => Value) {
    super();
  }

  get typeName(): string {
    return 'expression';
  }
}

const TYPES = new Map([
  ['NoneType', 'null'],
  ['bool', 'boolean'],
  ['int', 'number'],
  ['float', 'number'],
  ['str', 'string'],
  ['list', 'array'],
  ['dict', 'object'],
]);

/** JMESPath's name for a value's type, or Python's where JSON has none. */
export function typeOf(value: Value): string {
  const name = typeName(plainStr(value));
  return TYPES.get(name) ?? name;
}

function isOfType(value: Value, type: string): boolean {
  if (!type.endsWith('[]')) return type === 'any' || typeOf(value) === type;
  return Array.isArray(value) && toList(value).every((item) => typeOf(item) === type.slice(0, -2));
}

function extreme(items: Value[], sign: number, keys = items): Value {
  let best = 0;
  keys.forEach((key, at) => {
    if (sign * compare(key, keys[best]) > 0) best = at;
  });
  return items[best] ?? null;
}

function keysFor(items: Value[], key: Reference): Value[] {
  const keys = toList(items).map(key.apply);
  if (isOfType(keys, 'number[]') || isOfType(keys, 'string[]')) return keys;
  typeError(
    `the keys to order by must be all numbers or all strings, not ${[...new Set(keys.map(typeOf))].join(' and ')}`,
  );
}

function sortBy(items: Value[], key: Reference): Value[] {
  const keys = keysFor(items, key);
  return sorted([...items.keys()], (at) => keys[at]).map((at) => items[at]);
}

function toNumber(value: Value): Value {
  if (typeof value === 'string') return parseInteger(value) ?? parseFloating(value) ?? null;
  return typeOf(value) === 'number' ? value : null;
}

function rounder(round: (value: number) => number) {
  return (value: bigint | number): Value => toInt(typeof value === 'number' ? round(value) : value);
}

/** A function's parameter types, of which a last one with `...` may repeat, and its body. */
type Definition = [signature: string, body: (...args: never[]) => Value];

const FUNCTIONS = new Map(
  Object.entries<Definition>({
    abs: ['number', (value: Value) => operateUnary('abs', value)],
    avg: [
      'number[]',
      (items: Value[]) => (items.length ? operate('/', sum(items), BigInt(items.length)) : null),
    ],
    ceil: ['number', rounder(Math.ceil)],
    contains: ['array|string any', contains],
    ends_with: ['string string', (text: string, end: string) => text.endsWith(end)],
    floor: ['number', rounder(Math.floor)],
    join: ['string string[]', (glue: string, items: Value[]) => joinStrings(items.map(toStr), glue)],
    keys: ['object', (object: Dict) => object.keys()],
    length: ['string|array|object', (value: Value) => BigInt(lengthOf(value))],
    map: ['expression array', (each: Reference, items: Value[]) => toList(items).map(each.apply)],
    max: ['number[]|string[]', (items: Value[]) => extreme(items, 1)],
    max_by: ['array expression', (items: Value[], key: Reference) => extreme(items, 1, keysFor(items, key))],
    merge: [
      'object any...',
      (...objects: Value[]) => new Dict(objects.flatMap((object) => Dict.from(object).entries())),
    ],
    min: ['number[]|string[]', (items: Value[]) => extreme(items, -1)],
    min_by: ['array expression', (items: Value[], key: Reference) => extreme(items, -1, keysFor(items, key))],
    not_null: ['any any...', (...values: Value[]) => values.find((value) => value !== null) ?? null],
    reverse: ['array|string', (value: Value) => getSlice(value, null, null, -1n)],
    sort: ['number[]|string[]', (items: Value[]) => sorted(items)],
    sort_by: ['array expression', sortBy],
    starts_with: ['string string', (text: string, start: string) => text.startsWith(start)],
    sum: ['number[]', (items: Value[]) => sum(items)],
    to_array: ['any', (value: Value) => (Array.isArray(value) ? value : [value])],
    to_number: ['any', toNumber],
    to_string: [
      'any',
      (value: Value) =>
        typeof value === 'string' ? value : dumps(value, { separators: [',', ':'], fallback: toStr }),
    ],
    type: ['any', (value: Value) => TYPES.get(typeName(value)) ?? null],
    values: ['object', (object: Dict) => object.values()],
  }),
);

export function callFunction(name: string, args: Value[]): Value {
  const [signature, body] =
    FUNCTIONS.get(name) ??
    failWith('invalid-pattern', `JMESPath has no function ${name}()`, didYouMean(name, FUNCTIONS.keys()));
  const required = signature.split(' ').filter((types) => !types.endsWith('...'));
  const takesMore = signature.endsWith('...');
  if (args.length < required.length || (args.length > required.length && !takesMore)) {
    argumentError(
      `${name}() takes ${takesMore ? 'at least ' : ''}${required.length} argument(s), not ${args.length}`,
    );
  }
  required.forEach((types, at) => {
    if (types.split('|').some((type) => isOfType(args[at], type))) return;
    const hint =
      args[at] === null
        ? "A key that is absent gives null. Give a fallback with ||, as in name || ''."
        : undefined;
    typeError(
      `argument ${at + 1} of ${name}() must be ${types.replaceAll('|', ' or ')}, not ${typeOf(args[at])}`,
      hint,
    );
  });
  return body(...(args as never[]));
}
