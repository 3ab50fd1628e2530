import { checkLimit, nested, reserveList, reserveMemory } from '../python/budget.js';
import { Dict } from '../python/dict.js';
import { Fault } from '../python/errors.js';
import { fromPlain, scalarFromPlain } from '../python/plain.js';
import { Tuple } from '../python/tuple.js';
import { PyObject, hashOf } from '../python/value.js';
import type { Hash, Value } from '../python/value.js';
import { isTemplate } from '../syntax/options.js';
import { Deferred, DeferredJinja } from './deferred.js';

/** Variables as they were given: Python's values with `Deferred` parts, or a plain object. */
export type Data = Dict | Readonly<Record<string, unknown>>;

/** Works out a deferred value. `identity` is the same each time that the same one is asked for. */
export type Force = (deferred: Deferred, identity: unknown) => Value;

const ACCESSOR_BYTES = 400;

/** Stands in a dict's table for a value that has not been read. */
const unread = new Dict();

/** A private copy of a dict, made as it is read, so that a template changes nothing that it was given. */
export class LazyDict extends Dict {
  private isOpen = false;
  private readSoFar: Map<Hash, Value> | undefined = undefined;
  private readonly isPlain: boolean;

  constructor(
    private readonly data: Data,
    private readonly force: Force,
  ) {
    super();
    this.isPlain = !(data instanceof Dict);
  }

  protected override table(): Map<Hash, Value> {
    if (!this.isOpen) {
      this.isOpen = true;
      for (const key of this.data instanceof Dict ? this.data.keys() : Object.keys(this.data))
        this.set(key, unread);
      this.readSoFar?.forEach((value, hash) => super.table().set(hash, value));
    }
    return super.table();
  }

  override peek(key: Value): Value | undefined {
    const hash = hashOf(key);
    const known = this.isOpen ? super.peek(key) : this.readSoFar?.get(hash);
    if (this.isOpen ? known !== unread : known !== undefined) return known;
    const { data, isPlain } = this;
    const given = isPlain ? readProperty(data, key) : (data as Dict).peek(key);
    if (given === undefined) return undefined;
    const value = lazy(given, isPlain, this.force);
    if (this.isOpen) this.set(key, value);
    else if (typeof given === 'string' ? value !== given : typeof given === 'object') {
      (this.readSoFar ??= new Map()).set(hash, value);
    }
    return value;
  }

  override peekEntries(): [Value, Value][] {
    const entries = super.peekEntries();
    for (const entry of entries) if (entry[1] === unread) entry[1] = this.peek(entry[0]) as Value;
    return entries;
  }
}

/** An own property of a plain object, which may be a getter of the caller's. Undefined only if there is none. */
function readProperty(data: Data, name: Value): unknown {
  if (typeof name !== 'string' || !Object.hasOwn(data, name)) return undefined;
  try {
    return (data as Record<string, unknown>)[name] ?? null;
  } catch (cause) {
    const fault = new Fault('vars', `Reading '${name}' of the variables threw ${String(cause)}`);
    throw Object.assign(fault, { cause });
  }
}

function isDeferred(given: unknown, isPlain: boolean): boolean {
  return typeof given === 'string' ? isPlain && isTemplate(given) : given instanceof Deferred;
}

/** A list is a real array, so that all code can read it. An item that is deferred is an accessor until then. */
function lazyList(items: readonly unknown[], isPlain: boolean, force: Force): Value[] {
  reserveList(items.length, 16);
  const list: Value[] = [];
  for (const item of items) {
    if (!isDeferred(item, isPlain)) {
      list.push(lazy(item, isPlain, force));
      continue;
    }
    reserveMemory(ACCESSOR_BYTES);
    const at = list.length;
    const set = (value: Value): Value => Object.defineProperty(list, at, { value, writable: true })[at];
    const get = (): Value => set(lazy(item, isPlain, force));
    Object.defineProperty(list, at, { get, set, configurable: true, enumerable: true });
  }
  return list;
}

/** Data as a template sees it. In plain data, any string may be a template. */
export function lazy(given: unknown, isPlain: boolean, force: Force): Value {
  if (typeof given === 'string') {
    checkLimit('string', given.length);
    return isPlain && isTemplate(given)
      ? force(new DeferredJinja({ name: 'vars', text: given }), given)
      : given;
  }
  if (typeof given !== 'object' || given === null) return (isPlain ? scalarFromPlain(given) : given) as Value;
  if (Array.isArray(given)) return nested(() => lazyList(given, isPlain, force));
  if (given instanceof Dict || Object.getPrototypeOf(given) === Object.prototype) {
    return new LazyDict(given as Data, force);
  }
  if (given instanceof Deferred) return force(given, given);
  if (given.constructor === Tuple)
    return new Tuple(nested(() => lazyList((given as Tuple).items, false, force)));
  if (given instanceof PyObject) return given.copy?.() ?? given;
  if (given instanceof Set) return lazy([...given], true, force);
  if (given instanceof Map) {
    return nested(
      () => new Dict(Array.from(given, ([key, item]) => [fromPlain(key), lazy(item, true, force)])),
    );
  }
  return scalarFromPlain(given) ?? new LazyDict(given as Data, force);
}
