import { chargeForScan, reserveMemory } from '../../core/budget.js';
import { typeError } from '../../core/errors.js';

/** A Python value: None, bool, int, float, str, list, or an object such as a dict or a tuple. */
export type Value = null | boolean | bigint | number | string | Value[] | PyObject;

/** Keyword arguments, in the order given. */
export type Keywords = ReadonlyMap<string, Value>;

/** A JavaScript Map key that is the same for values that Python holds equal. */
export type Hash = string | bigint | number | null | PyObject;

export type BinaryOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**';

export const OBJECT_BYTES = 100;

/** Python's data model. A template reaches an object only through these methods. */
export abstract class PyObject {
  constructor(reserve = reserveMemory) {
    reserve(OBJECT_BYTES);
  }

  abstract get typeName(): string;

  repr(): string {
    return `<${this.typeName} object>`;
  }

  str(): string {
    return this.repr();
  }

  truthy(): boolean {
    return this.length?.() !== 0;
  }

  equals(other: Value): boolean {
    return this === other;
  }

  hash(): Hash {
    return this;
  }

  /** Negative, zero or positive; NaN if unordered; undefined if the types do not compare. */
  compare?(other: Value): number | undefined;
  length?(): number;
  iterate?(): Iterable<Value>;
  contains?(item: Value): boolean;
  /** `self[key]`, or undefined if there is none. */
  item?(key: Value): Value | undefined;
  slice?(start: Value, stop: Value, stride: Value): Value;
  /** `self.name`, or undefined if there is none. */
  attribute?(name: string): Value | undefined;
  call?(args: readonly Value[], keywords?: Keywords): Value;
  /** `self op other`, or `other op self` if `reflected`; undefined if the types do not combine. */
  operate?(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined;
  unary?(operator: '-' | '+' | 'abs'): Value;
  /** `int(self)`, `float(self)` or `round(self, digits)`, for a plugin's own kind of number; undefined if it has none. */
  toNumber?(how: 'int' | 'float' | 'round', ...args: Value[]): Value | undefined;
  /** Only for a type whose values can be changed. */
  copy?(): PyObject;
  /** A copy that shares with this only the lists and dicts that have been read from it. See unread-items.ts. */
  lazyCopy?(): PyObject;
  /** `format(self, spec)`. */
  format?(spec: string): string;
  /** The nearest JavaScript value. Only types that Ansible can store in a variable have one. */
  toPlain?(): unknown;
}

export function typeName(value: Value): string {
  switch (typeof value) {
    case 'string':
      return 'str';
    case 'bigint':
      return 'int';
    case 'number':
      return 'float';
    case 'boolean':
      return 'bool';
    default:
      return value === null ? 'NoneType' : Array.isArray(value) ? 'list' : value.typeName;
  }
}

export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object') return typeof value === 'number' ? value !== 0 : Boolean(value);
  return value !== null && (Array.isArray(value) ? value.length > 0 : value.truthy());
}

export function hashOf(value: Value): Hash {
  chargeForScan(value);
  if (typeof value === 'string' || typeof value === 'bigint' || value === null) return value;
  if (typeof value === 'boolean') return value ? 1n : 0n;
  if (typeof value === 'number') return Number.isInteger(value) ? BigInt(value) : value;
  return Array.isArray(value) ? unhashable(value) : value.hash();
}

export function unhashable(value: Value): never {
  typeError(`unhashable type: '${typeName(value)}'`);
}

/** The hash of an object that is equal to others by content. Its lone surrogate keeps it apart from any text. */
export function contentHash(type: string, content: string): Hash {
  return `\udfff${type}:${content}`;
}
