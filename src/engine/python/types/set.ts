import { reserveList, step } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';
import { toList } from '../ops/iterate.js';
import { repr, reprItems } from '../ops/repr.js';
import { reserveEntry } from './dict.js';
import { memberOf } from './function.js';
import { SetOrder, stableHash } from './set-order.js';
import { PyObject, hashOf, unhashable } from './value.js';
import type { BinaryOperator, Hash, Value } from './value.js';

const methods = new OnDemand(() => import('./set-methods.js'));

/** Python's set. Members come out in CPython's order; where that is random, as for text, in the order added. */
export class PySet extends PyObject {
  private readonly members = new Map<Hash, Value>();
  private order: SetOrder | undefined = new SetOrder();

  /** Python's `set(items)`. */
  constructor(items: Value | readonly Value[] = []) {
    super();
    this.update(items as Value);
  }

  get typeName(): string {
    return 'set';
  }

  get size(): number {
    return this.members.size;
  }

  values(): Value[] {
    step(this.size);
    return this.order?.members().map((key) => this.members.get(key) as Value) ?? [...this.members.values()];
  }

  add(item: Value): void {
    const key = hashOf(item);
    if (this.members.has(key)) return;
    reserveEntry(this.size);
    this.members.set(key, item);
    const hash = this.order && stableHash(item);
    if (hash === undefined) this.order = undefined;
    else this.order?.add(key, hash);
  }

  delete(item: Value): boolean {
    const key = hashOf(item);
    if (!this.members.delete(key)) return false;
    this.order?.remove(key, stableHash(item) as bigint);
    return true;
  }

  override copy(): PySet {
    return new PySet(this);
  }

  clear(): void {
    this.members.clear();
    this.order = new SetOrder();
  }

  update(items: Value): this {
    if (items instanceof PySet) {
      this.order?.reserve(items.size);
      if (items.order && this.order?.adopt(items.order)) {
        reserveList(items.size, 100);
        items.members.forEach((item, key) => this.members.set(key, item));
        return this;
      }
    }
    for (const item of toList(items)) this.add(item);
    return this;
  }

  differenceUpdate(items: Value): this {
    for (const item of toList(items)) this.delete(item);
    this.order?.tidy();
    return this;
  }

  symmetricDifferenceUpdate(items: Value): this {
    for (const item of toSet(items).values()) if (!this.delete(item)) this.add(item);
    return this;
  }

  /** `self | other` for a set, and `self.union(other)` for any iterable. Likewise the next three. */
  union(other: Value): PySet {
    return new PySet(this).update(other);
  }

  intersection(other: Value): PySet {
    const [walked, probed] = other instanceof PySet && other.size > this.size ? [this, other] : [other, this];
    return new PySet(toList(walked).filter((item) => probed.contains(item)));
  }

  difference(other: Value): PySet {
    if (!(other instanceof PySet) || this.size >> 2 > other.size)
      return new PySet(this).differenceUpdate(other);
    return new PySet(this.values().filter((item) => !other.contains(item)));
  }

  symmetricDifference(other: Value): PySet {
    return new PySet(other).symmetricDifferenceUpdate(this);
  }

  isSubset(other: Value): boolean {
    const whole = toSet(other);
    return this.values().every((item) => whole.contains(item));
  }

  override attribute(name: string): Value | undefined {
    return memberOf(methods.get().SET_METHODS, this, name);
  }

  override repr(): string {
    return this.size > 0 ? `{${reprItems(this.values(), repr)}}` : 'set()';
  }

  override equals(other: Value): boolean {
    return other instanceof PySet && other.size === this.size && this.isSubset(other);
  }

  override hash(): Hash {
    return unhashable(this);
  }

  override compare(other: Value): number | undefined {
    if (!(other instanceof PySet)) return undefined;
    return this.isSubset(other) || other.isSubset(this) ? this.size - other.size : NaN;
  }

  override length(): number {
    return this.size;
  }

  override iterate(): Iterable<Value> {
    return this.values();
  }

  override contains(item: Value): boolean {
    return !(item instanceof PySet) && this.members.has(hashOf(item));
  }

  override operate(operator: BinaryOperator, other: Value): Value | undefined {
    return operator === '-' && other instanceof PySet ? this.difference(other) : undefined;
  }
}

function toSet(items: Value): PySet {
  return items instanceof PySet ? items : new PySet(items);
}
