// An outcome's data as plain JavaScript. It is made on first use, as most callers read only the transcript.
import { withoutLimits } from '../core/run.js';
import { toStr } from '../python/ops/repr.js';
import { decode } from '../python/stdlib/codecs.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { sequenceItems } from '../python/types/tuple.js';
import type { PyObject, Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';

/** The items of a loop that adds to a fact share most of their data, and so do their copies. */
const copies = new WeakMap<object, unknown>();

/** What JSON has for an object that is no list or dict. */
export function asText(value: PyObject): Value {
  if (value instanceof DeferredJinja) return value.source.text;
  if (value instanceof Bytes) return decode(value, 'utf-8', 'replace');
  return (value.attribute?.('isoformat') as PyObject | undefined)?.call?.([]) ?? value.str();
}

export function keyText(key: Value): string {
  return typeof key === 'boolean' ? String(key) : toStr(key);
}

/** A dict's entries without Ansible's internal ones. */
export function publicEntries(dict: Dict): [Value, Value][] {
  return dict.entries().filter(([key]) => !toStr(key).startsWith('_ansible_'));
}

/** An integer that a number cannot hold becomes text, so that JSON can hold the whole. */
export function plainData(value: Value): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (!copies.has(value))
    copies.set(
      value,
      value instanceof Dict
        ? Object.fromEntries(publicEntries(value).map(([key, item]) => [keyText(key), plainData(item)]))
        : (sequenceItems(value)?.map(plainData) ?? asText(value as PyObject)),
    );
  return copies.get(value);
}

/** Adds a property that is made when it is first read. As it is an own one, it survives JSON and postMessage. */
export function defineLazily<T extends object, Key extends keyof T>(
  owner: T,
  key: Key,
  make: () => T[Key],
): void {
  const set = (value: T[Key]): T[Key] => Object.defineProperty(owner, key, { value, writable: true })[key];
  const get = (): T[Key] => set(withoutLimits(make));
  Object.defineProperty(owner, key, { get, set, enumerable: true, configurable: true });
}
