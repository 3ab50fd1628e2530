import { checkLimit, reserveList, step } from '../../core/budget.js';
import { typeError, valueError } from '../../core/errors.js';
import { defined } from '../types/marker.js';
import { chargeSearch, plainStr, strLength } from '../types/str.js';
import { markAllRead } from '../types/unread-items.js';
import { PyObject, typeName } from '../types/value.js';
import type { Value } from '../types/value.js';
import { equals } from './compare.js';

export function isIterable(value: Value): boolean {
  return typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && !!value.iterate);
}

/** Python's `iter()`. Items may be markers; most filters want `toList`. */
export function iterate(value: Value): Iterable<Value> {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return toListWithMarkers(value);
  if (value instanceof PyObject && value.iterate) return value.iterate();
  typeError(`'${typeName(value)}' object is not iterable`);
}

/** The items, markers among them. A list is given back itself, not copied. */
export function toListWithMarkers(value: Value): readonly Value[] {
  if (Array.isArray(value)) {
    markAllRead(value);
    return value;
  }
  const items = iterate(value);
  if (Array.isArray(items)) return items as Value[];
  reserveList(typeof value === 'string' ? value.length : ((value as PyObject).length?.() ?? 0), 32);
  const list: Value[] = [];
  for (const item of items) checkLimit('list', list.push(item));
  return list;
}

/** The items as a plugin reads them: an undefined one is an error. A list is given back itself, not copied. */
export function toList(value: Value): readonly Value[] {
  const items = toListWithMarkers(value);
  step(items.length);
  for (const item of items) defined(item);
  return items;
}

/** `a, b = value`. */
export function unpack(value: Value, count: number): readonly Value[] {
  if (!isIterable(value)) typeError(`cannot unpack non-iterable ${typeName(value)} object`);
  const items = toListWithMarkers(value);
  if (items.length > count) valueError(`too many values to unpack (expected ${count})`);
  if (items.length < count)
    valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}

/** Python's `len()`. */
export function lengthOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === 'string') return strLength(value);
  if (value instanceof PyObject && value.length) return value.length();
  typeError(`object of type '${typeName(value)}' has no len()`);
}

/** Python's `item in container`. */
export function contains(container: Value, item: Value): boolean {
  if (container instanceof PyObject && container.contains) return container.contains(item);
  const text = plainStr(container);
  if (typeof text === 'string') {
    const part = plainStr(defined(item));
    if (typeof part !== 'string')
      typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
    chargeSearch(text, part);
    return text.includes(part);
  }
  if (!isIterable(container)) typeError(`argument of type '${typeName(container)}' is not iterable`);
  // Each of thousands of hosts may look for its name in a group. Comparing two names is far less than a step.
  const isName = typeof item === 'string' && item.length < 256;
  return toListWithMarkers(container).some((each, at) =>
    isName && typeof each === 'string' && at % 32 > 0 ? each === item : (step(), equals(each, item)),
  );
}
