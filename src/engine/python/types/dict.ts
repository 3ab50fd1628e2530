import { checkLimit, nested, reserveWorkingMemory, step } from '../../core/budget.js';
import { attempt, failWith } from '../../core/errors.js';
import { equals } from '../ops/compare.js';
import { toList, unpack } from '../ops/iterate.js';
import { repr, reprItems } from '../ops/repr.js';
import { defined } from './marker.js';
import { OBJECT_BYTES, PyObject, hashOf, unhashable } from './value.js';
import type { Hash, Value } from './value.js';

const TABLE_BYTES = 160;
const ENTRY_BYTES = 48;

/** What a dict of this size takes. */
export function dictBytes(size: number): number {
  return OBJECT_BYTES + TABLE_BYTES + ENTRY_BYTES * size;
}

/** Charges for one more entry in a dict or a set of `size`. */
export function reserveEntry(size: number): void {
  checkLimit('list', size + 1);
  step();
  reserveWorkingMemory(ENTRY_BYTES);
}

/** Python's dict: ordered, with any hashable key. Reading an undefined value is an error, except by `peek`. */
export class Dict extends PyObject {
  private stored?: Map<Hash, Value>;
  /** The keys that are not their own hash, such as `True`, `1.0` and tuples. */
  private originalKeys?: Map<Hash, Value>;

  constructor(entries?: Iterable<readonly [Value, Value]>) {
    super(reserveWorkingMemory);
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  /** A dict with these fixed keys. */
  static of(record: Record<string, Value>): Dict {
    return new Dict(Object.entries(record));
  }

  /** Python's `dict(value)`: from a dict or from pairs. */
  static from(value: Value): Dict {
    if (value instanceof Dict) return value.copy();
    return new Dict(toList(value).map((pair) => unpack(pair, 2) as [Value, Value]));
  }

  protected table(): Map<Hash, Value> {
    return (this.stored ??= (reserveWorkingMemory(TABLE_BYTES), new Map()));
  }

  get typeName(): string {
    return 'dict';
  }

  get size(): number {
    return this.table().size;
  }

  has(key: Value): boolean {
    return this.table().has(hashOf(key));
  }

  /** The value, which may be a marker. */
  peek(key: Value): Value | undefined {
    return this.table().get(hashOf(key));
  }

  /** The value, or undefined if the key is absent. None is `null`, so compare with undefined rather than use `??`. */
  get(key: Value): Value | undefined {
    return defined(this.peek(key));
  }

  /** `self[key]`: an absent key is Python's KeyError. */
  require(key: Value): Value {
    const value = this.get(key);
    return value === undefined ? failWith('missing-key', `there is no key ${repr(key)}`) : value;
  }

  set(key: Value, value: Value): this {
    const hash = hashOf(key);
    const table = this.table();
    if (hash !== key && !table.has(hash)) (this.originalKeys ??= new Map()).set(hash, key);
    const { size } = table;
    if (table.set(hash, value).size > size) reserveEntry(size);
    return this;
  }

  delete(key: Value): boolean {
    const hash = hashOf(key);
    const found = this.table().delete(hash);
    this.originalKeys?.delete(hash);
    return found;
  }

  clear(): void {
    this.table().clear();
    this.originalKeys = undefined;
  }

  keys(): Value[] {
    const hashes = [...this.table().keys()];
    step(hashes.length);
    const originals = this.originalKeys;
    return originals ? hashes.map((hash) => originals.get(hash) ?? hash) : hashes;
  }

  values(): Value[] {
    return this.entries().map(([, value]) => value);
  }

  entries(): [Value, Value][] {
    const entries = this.peekEntries();
    for (const entry of entries) defined(entry[1]);
    return entries;
  }

  /** The entries, whose values may be markers. */
  peekEntries(): [Value, Value][] {
    const entries: [Value, Value][] = [...this.table()];
    step(entries.length);
    const originals = this.originalKeys;
    if (originals) for (const entry of entries) entry[0] = originals.get(entry[0] as Hash) ?? entry[0];
    return entries;
  }

  override copy(): Dict {
    return new Dict(this.peekEntries());
  }

  override repr(): string {
    return `{${reprItems(this.entries(), ([key, value]) => `${repr(key)}: ${repr(value)}`)}}`;
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Dict) || other.size !== this.size) return false;
    return nested(() =>
      this.entries().every(([key, value]) => other.has(key) && equals(value, other.require(key))),
    );
  }

  override hash(): Hash {
    return unhashable(this);
  }

  override length(): number {
    return this.size;
  }

  override iterate(): Iterable<Value> {
    return this.keys();
  }

  override contains(key: Value): boolean {
    return this.has(key);
  }

  override item(key: Value): Value | undefined {
    const isUnhashable =
      typeof key === 'object' && defined(key) !== null && attempt(() => hashOf(key)) === undefined;
    return isUnhashable ? undefined : this.peek(key);
  }
}
