import { compile } from '../../../python/stdlib/re/index.js';
import {
  Dict,
  compare,
  float,
  hashOf,
  isTruthy,
  lengthOf,
  nested,
  repr,
  reprItems,
  sorted,
  step,
  str,
  toFloat,
  toList,
  toStr,
  typeName,
  valueError,
} from '../../kit.js';
import type { Value } from '../../kit.js';
import { hasFormat } from './formats.js';
import { BrokenSchema, verbatim } from './types.js';
import type { Keyword, Site } from './types.js';

const TYPES = new Map<Value, readonly string[]>([
  ['null', ['NoneType']],
  ['boolean', ['bool']],
  ['integer', ['int']],
  ['number', ['int', 'float']],
  ['string', ['str']],
  ['array', ['list']],
  ['object', ['dict']],
]);

/** The width up to which Python's pprint leaves a value on one line. */
const ONE_LINE = 72;

export function complainIf(isBroken: boolean, instance: Value, complaint: string): string[] {
  return isBroken ? [`${repr(instance)} ${complaint}`] : [];
}

/** Text that is the same for values that JSON holds equal: 1 and 1.0, but not 1 and true. */
export function canonical(value: Value): string {
  step();
  if (Array.isArray(value)) return `[${reprItems(value, canonical)}]`;
  if (!(value instanceof Dict)) return repr(typeof value === 'number' ? hashOf(value) : value);
  return nested(() => `{${canonical(sorted(value.keys()).map((key) => [key, value.require(key)]))}}`);
}

function unknownType(type: Value, instance: Value, schema: Dict): never {
  const [shownSchema, shownInstance] = [repr(schema), repr(instance)];
  if (Math.max(shownSchema.length, shownInstance.length) > ONE_LINE)
    valueError(`the schema names an unknown type, ${repr(type)}`);
  throw new BrokenSchema(
    `Unknown type ${repr(type)} for validator with schema:\n    ${shownSchema}\n\nWhile checking instance:\n    ${shownInstance}`,
  );
}

function hasType(instance: Value, type: Value, site: Site): boolean {
  if (site.draft === 3 && (type === 'any' || type instanceof Dict))
    return type === 'any' || site.accepts(instance, type);
  if (type === 'integer' && site.draft >= 6 && Number.isInteger(instance)) return true;
  return (TYPES.get(type) ?? unknownType(type, instance, site.schema)).includes(typeName(instance));
}

function oneOrMany(value: Value): readonly Value[] {
  return toList(typeof value === 'string' ? [value] : value);
}

export const type: Keyword = (expected, instance, site) => {
  const types = oneOrMany(expected);
  if (types.some((each) => hasType(instance, each, site))) return [];
  const names = types.map((each) => (each instanceof Dict ? (each.get('name') ?? each) : each));
  return [`${repr(instance)} is not of type ${reprItems(names, repr)}`];
};

export const disallow: Keyword = (expected, instance, site) =>
  oneOrMany(expected)
    .filter((each) => hasType(instance, each, site))
    .map((each) => `${repr(each)} is disallowed for ${repr(instance)}`);

const enumerations = new WeakMap<readonly Value[], Set<string>>();

export const enumeration: Keyword = (expected, instance) => {
  const members = Array.isArray(expected) ? expected : verbatim(() => toList(expected));
  const allowed = enumerations.get(members) ?? new Set(members.map(canonical));
  enumerations.set(members, allowed);
  return allowed.has(canonical(instance)) ? [] : [`${repr(instance)} is not one of ${repr(expected)}`];
};

export const constant: Keyword = (expected, instance) =>
  complainIf(canonical(expected) !== canonical(instance), expected, 'was expected');

export const pattern: Keyword<string> = (expected, text) =>
  complainIf(
    !compile(str.coerce(expected, 'pattern')).search(text),
    text,
    `does not match ${repr(expected)}`,
  );

export const format: Keyword<string> = (expected, text, { formats }) =>
  complainIf(!!formats && !hasFormat(text, toStr(expected), formats), text, `is not a ${repr(expected)}`);

/** A lower or upper bound. Up to draft 4, a flag beside it makes it exclusive. */
export function bound(side: 'Minimum' | 'Maximum', isExclusive = false): Keyword {
  return (limit, number, { schema, draft }) => {
    const excludes = isExclusive || (draft <= 4 && isTruthy(schema.get(`exclusive${side}`) ?? false));
    const [operator, sign] = side === 'Minimum' ? ['<', -1] : ['>', 1];
    const excess = sign * verbatim(() => compare(number, limit, excludes ? `${operator}=` : operator));
    const relation = `${side === 'Minimum' ? 'less' : 'greater'} than${excludes ? ' or equal to' : ''}`;
    const complaint = `is ${relation} the ${side.toLowerCase()} of ${repr(limit)}`;
    return complainIf(excludes ? excess >= 0 : excess > 0, number, complaint);
  };
}

export const multipleOf: Keyword = (divisor, number) => {
  const size = float.coerce(divisor, 'multipleOf') || valueError("'multipleOf' must not be 0");
  const isExact = typeof number === 'bigint' && typeof divisor === 'bigint';
  const rest = isExact
    ? number % divisor
    : typeof divisor === 'number'
      ? (toFloat(number) / size) % 1
      : toFloat(number) % size;
  return complainIf(Boolean(rest), number, `is not a multiple of ${repr(divisor)}`);
};

export function minSize(complaint: string): Keyword {
  return (least, instance) =>
    complainIf(
      compare(BigInt(lengthOf(instance)), least) < 0,
      instance,
      least === 1n ? 'should be non-empty' : complaint,
    );
}

export function maxSize(complaint: string): Keyword {
  return (most, instance) =>
    complainIf(
      compare(BigInt(lengthOf(instance)), most) > 0,
      instance,
      most === 0n ? 'is expected to be empty' : complaint,
    );
}
