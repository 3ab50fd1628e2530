import type { Field } from './spec.js';

/** Whether a value from outside, such as a link's, is of a field's type. */
export function fits({ type }: Field, value: unknown): boolean {
  if (typeof type !== 'function') return type.includes(value as string);
  if (type !== Object) return typeof value === (type === String ? 'string' : 'boolean');
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord && Object.values(value).every((each) => typeof each === 'string');
}
