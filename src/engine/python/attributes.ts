import { PyObject } from './value.js';
import type { Value } from './value.js';

/** Python's `getattr(value, name)`, or undefined if it has no such attribute. */
export function getAttribute(value: Value, name: string): Value | undefined {
  return value instanceof PyObject ? value.attribute?.(name) : undefined;
}
