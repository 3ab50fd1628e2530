import { nested } from '../../core/budget.js';
import { typeError } from '../../core/errors.js';
import { toList } from '../ops/iterate.js';
import { toStr } from '../ops/repr.js';
import { dates } from '../stdlib/dates.js';
import { Bytes } from './bytes.js';
import { Dict } from './dict.js';
import { PyObject } from './value.js';
import type { Value } from './value.js';

/** The nearest JavaScript value. An int is a number where that is exact, and a dict's keys become text. */
export function toPlain(value: Value): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Dict) {
    return nested(() =>
      Object.fromEntries(value.entries().map(([key, item]) => [toStr(key), toPlain(item)])),
    );
  }
  if (value instanceof PyObject && (value.toPlain || !value.iterate)) return value.toPlain?.() ?? value.str();
  return nested(() => toList(value).map(toPlain));
}

/** A JavaScript value that holds no others, as Python's. A whole number is an int, unless boxed. Undefined for a container. */
export function scalarFromPlain(plain: unknown): Value | undefined {
  switch (typeof plain) {
    case 'string':
    case 'boolean':
    case 'bigint':
      return plain;
    case 'number':
      return Number.isSafeInteger(plain) ? BigInt(plain) : plain;
    case 'undefined':
      return null;
    case 'object':
      if (plain === null || plain instanceof PyObject) return plain;
      if (plain instanceof Number) return Number(plain);
      if (plain instanceof Date) return dates.get().DateTime.fromDate(plain);
      return plain instanceof Uint8Array ? Bytes.from(plain) : undefined;
    default:
      typeError(`a JavaScript ${typeof plain} is not data`);
  }
}

/** A JavaScript value as Python's. An object or a Map is a dict; an array or a Set is a list. */
export function fromPlain(plain: unknown): Value {
  const scalar = scalarFromPlain(plain);
  if (scalar !== undefined) return scalar;
  return nested(() => {
    if (Array.isArray(plain) || plain instanceof Set) return Array.from(plain, (item) => fromPlain(item));
    const type = Object.prototype.toString.call(plain).slice('[object '.length, -1);
    if (type !== 'Object' && type !== 'Map') typeError(`a JavaScript ${type} is not data`);
    const entries: [unknown, unknown][] = plain instanceof Map ? [...plain] : Object.entries(plain as object);
    return new Dict(entries.map(([key, item]) => [fromPlain(key), fromPlain(item)]));
  });
}
