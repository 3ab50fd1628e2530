import { SLOT_BYTES, checkLimit, nested, reserveList, reserveWorkingMemory, step } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { Dict } from '../python/types/dict.js';
import { fromPlain, scalarFromPlain } from '../python/types/plain.js';
import { Tuple } from '../python/types/tuple.js';
import { asUnread } from '../python/types/unread-items.js';
import { PyObject, hashOf } from '../python/types/value.js';
import type { Hash, Value } from '../python/types/value.js';
import { isTemplate } from '../syntax/options.js';
import { Deferred, DeferredJinja } from './deferred.js';
import { dialect } from './dialect.js';

/** Variables as they were given: Python's values with `Deferred` parts, or a plain object. */
export type Data = Dict | Readonly<Record<string, unknown>>;

/** Works out deferred values. */
export interface DeferredEvaluator {
  /** `identity` is the same each time that the same one is asked for. */
  evaluateDeferred(deferred: Deferred, identity: unknown): Value;
}

const ACCESSOR_BYTES = 400;
const COPY_ENTRY_BYTES = 48;

/** Stands in a dict's table for a value that has not been read. */
const unread = new Dict();

/** Where a LazyDict gets its keys and values. */
export interface DictReader {
  keys(): Value[];
  read(key: Value): Value | undefined;
  /** The data that it reads, while it has handed out nothing that a template could change. */
  readonly unchangedSource?: Data;
  /** Another reader of the same data, which shares only the values that were read so far. */
  fork?(): DictReader;
}

/** Reads a dict that was given. A key gives a private copy, and the same one each time. */
export class LazyCopier implements DictReader {
  private readonly isPlain: boolean;
  private copies: Map<Hash, Value> | undefined = undefined;

  constructor(
    private readonly data: Data,
    private readonly evaluator: DeferredEvaluator,
  ) {
    this.isPlain = !(data instanceof Dict);
  }

  get unchangedSource(): Data | undefined {
    return this.copies ? undefined : this.data;
  }

  fork(): LazyCopier {
    const fork = new LazyCopier(this.data, this.evaluator);
    if (this.copies) {
      step(this.copies.size);
      reserveWorkingMemory(COPY_ENTRY_BYTES * this.copies.size);
      fork.copies = new Map(this.copies);
    }
    return fork;
  }

  keys(): Value[] {
    if (this.data instanceof Dict) return this.data.keys();
    const keys = Object.keys(this.data);
    reserveList(keys.length);
    return keys;
  }

  read(key: Value): Value | undefined {
    const { data, isPlain } = this;
    const given = isPlain ? readProperty(data, key) : (data as Dict).peek(key);
    if (given === undefined) return undefined;
    return typeof given === 'object' || isDeferred(given, isPlain)
      ? this.copyOf(hashOf(key), given)
      : scalar(given, isPlain);
  }

  private copyOf(hash: Hash, given: unknown): Value {
    const known = this.copies?.get(hash);
    if (known !== undefined) return known;
    const value = dialect.copyData(given, this.isPlain, this.evaluator);
    reserveWorkingMemory(COPY_ENTRY_BYTES);
    (this.copies ??= new Map()).set(hash, value);
    return value;
  }
}

/** A private copy of a dict, made as it is read, so that a template changes nothing that it was given. */
export class LazyDict extends Dict {
  /** Set once it has a table of its own, which a change needs. Until then the reader answers. */
  private isOpen = false;

  constructor(private readonly reader: DictReader) {
    super();
  }

  /** The data that this is a copy of, while nothing can have changed the copy. */
  get unchangedSource(): Data | undefined {
    return this.isOpen ? undefined : this.reader.unchangedSource;
  }

  override lazyCopy(): LazyDict {
    const copy = new LazyDict(this.reader.fork?.() ?? this.reader);
    copy.isOpen = this.isOpen;
    if (this.isOpen) for (const [key, value] of super.peekEntries()) copy.set(key, value);
    return copy;
  }

  override get size(): number {
    const source = this.unchangedSource;
    return source instanceof Dict ? source.size : super.size;
  }

  protected override table(): Map<Hash, Value> {
    if (!this.isOpen) {
      this.isOpen = true;
      for (const key of this.reader.keys()) this.set(key, unread);
    }
    return super.table();
  }

  override peek(key: Value): Value | undefined {
    if (!this.isOpen && typeof key === 'string') return this.reader.read(key);
    const known = super.peek(key);
    if (known !== unread) return known;
    const value = this.reader.read(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  override keys(): Value[] {
    return this.isOpen ? super.keys() : this.reader.keys();
  }

  override peekEntries(): [Value, Value][] {
    if (!this.isOpen) return this.keys().map((key) => [key, this.reader.read(key) as Value]);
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
    const fault = new Fault('invalid-vars', `Reading '${name}' of the variables threw ${String(cause)}`);
    throw Object.assign(fault, { cause });
  }
}

function isDeferred(given: unknown, isPlain: boolean): boolean {
  if (typeof given === 'string') return isPlain && isTemplate(given);
  return typeof given === 'object' && given instanceof Deferred;
}

/** A list is a real array, so that all code can read it. An item that is deferred is an accessor until then. */
function lazyList(items: readonly unknown[], isPlain: boolean, evaluator: DeferredEvaluator): Value[] {
  // A plain number becomes a bigint of its own.
  reserveList(items.length, isPlain ? 16 : SLOT_BYTES);
  let hasContainers = false;
  const list = [...items] as Value[];
  for (let at = 0; at < list.length; at++) {
    const item: unknown = list[at];
    hasContainers ||= typeof item === 'object';
    if (isDeferred(item, isPlain)) deferItem(list, at, item, isPlain, evaluator);
    else list[at] = typeof item === 'object' ? lazy(item, isPlain, evaluator) : scalar(item, isPlain);
  }
  return hasContainers ? asUnread(list) : list;
}

function deferItem(
  list: Value[],
  at: number,
  item: unknown,
  isPlain: boolean,
  evaluator: DeferredEvaluator,
): void {
  reserveWorkingMemory(ACCESSOR_BYTES);
  const set = (value: Value): Value => Object.defineProperty(list, at, { value, writable: true })[at];
  const get = (): Value => set(lazy(item, isPlain, evaluator));
  Object.defineProperty(list, at, { get, set, configurable: true, enumerable: true });
}

function scalar(given: unknown, isPlain: boolean): Value {
  if (typeof given !== 'string') return (isPlain ? scalarFromPlain(given) : given) as Value;
  checkLimit('string', given.length);
  return given;
}

/** Data as a template sees it. In plain data, any string may be a template. */
export function lazy(given: unknown, isPlain: boolean, evaluator: DeferredEvaluator): Value {
  if (typeof given === 'object' && given !== null) return lazyObject(given, isPlain, evaluator);
  const value = scalar(given, isPlain);
  if (!isDeferred(value, isPlain)) return value;
  return evaluator.evaluateDeferred(new DeferredJinja({ name: 'vars', text: value as string }), value);
}

function lazyObject(given: object, isPlain: boolean, evaluator: DeferredEvaluator): Value {
  if (Array.isArray(given)) return nested(() => lazyList(given, isPlain, evaluator));
  if (given instanceof Dict || Object.getPrototypeOf(given) === Object.prototype) {
    return new LazyDict(new LazyCopier(given as Data, evaluator));
  }
  if (given instanceof Deferred) return evaluator.evaluateDeferred(given, given);
  if (given.constructor === Tuple)
    return new Tuple(nested(() => lazyList((given as Tuple).items, false, evaluator)));
  if (given instanceof PyObject) return given.copy?.() ?? given;
  if (given instanceof Set) return lazy([...given], true, evaluator);
  if (given instanceof Map) {
    return nested(
      () => new Dict(Array.from(given, ([key, item]) => [fromPlain(key), lazy(item, true, evaluator)])),
    );
  }
  return scalarFromPlain(given) ?? new LazyDict(new LazyCopier(given as Data, evaluator));
}
