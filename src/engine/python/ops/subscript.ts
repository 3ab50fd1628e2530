import { step } from '../../core/budget.js';
import { typeError, valueError } from '../../core/errors.js';
import { defined } from '../types/marker.js';
import { codePoints } from '../types/str.js';
import { markItemRead, separateUnread } from '../types/unread-items.js';
import { PyObject, typeName } from '../types/value.js';
import type { Value } from '../types/value.js';

/** `items[key]` with Python's negative indices; undefined if the key is no int or out of range. */
export function itemAt<T>(items: ArrayLike<T>, key: Value): T | undefined {
  if (typeof key !== 'bigint' && typeof key !== 'boolean') return undefined;
  const at = Number(key);
  return items[at < 0 ? at + items.length : at];
}

/** Python's `value[key]`, or undefined where Python raises KeyError, IndexError or TypeError. */
export function getItem(value: Value, key: Value): Value | undefined {
  if (value instanceof PyObject) return value.item?.(key);
  if (typeof value === 'string') return itemAt(codePoints(value), key);
  if (!Array.isArray(value)) return undefined;
  const item = itemAt(value, key);
  markItemRead(value, item);
  return item;
}

function sliceBound(bound: Value): number | undefined {
  if (bound === null) return undefined;
  if (typeof defined(bound) === 'bigint' || typeof bound === 'boolean') return Number(bound);
  typeError('slice indices must be integers or None', 'Use // to divide, or convert with the int filter.');
}

/** Python's `slice(start, stop, stride).indices(length)`. */
export function sliceIndices(
  length: number,
  start: Value,
  stop: Value,
  stride: Value,
): [number, number, number] {
  const by = sliceBound(stride) ?? 1;
  if (by === 0) valueError('slice step cannot be zero');
  const [low, high] = by > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: Value, absent: number): number => {
    const at = sliceBound(bound);
    return at === undefined ? absent : at < 0 ? Math.max(at + length, low) : Math.min(at, high);
  };
  return [clamp(start, by > 0 ? low : high), clamp(stop, by > 0 ? high : low), by];
}

export function sliceItems<T>(items: ArrayLike<T>, start: Value, stop: Value, stride: Value): T[] {
  const [from, to, by] = sliceIndices(items.length, start, stop, stride);
  const picked: T[] = [];
  step(Math.max(0, (to - from) / by));
  for (let at = from; by > 0 ? at < to : at > to; at += by) picked.push(items[at]);
  return picked;
}

/** Python's `value[start:stop:stride]`. */
export function getSlice(value: Value, start: Value, stop: Value, stride: Value): Value {
  if (Array.isArray(value)) return separateUnread(sliceItems(value, start, stop, stride), value);
  if (value instanceof PyObject && value.slice) return value.slice(start, stop, stride);
  if (typeof value !== 'string') typeError(`'${typeName(value)}' object cannot be sliced`);
  const points = codePoints(value);
  const [from, to, by] = sliceIndices(points.length, start, stop, stride);
  return by === 1 && points === value
    ? value.slice(from, to)
    : sliceItems(points, start, stop, stride).join('');
}
