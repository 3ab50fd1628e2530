import {
  Dict,
  chargeForScan,
  equals,
  hashOf,
  isNumber,
  joinStrings,
  nested,
  plainStr,
  reserveEntry,
  sequenceItems,
  step,
  toList,
} from '../kit.js';
import type { Value } from '../kit.js';

/** Text that is the same for values that are equal, and seldom for others. */
function digest(given: Value): string {
  const value = plainStr(given);
  if (typeof value === 'string') return (chargeForScan(value), value);
  if (isNumber(value)) return joinStrings([(hashOf(value) as bigint | number).toString(16)]);
  const items = value instanceof Dict ? value.entries() : sequenceItems(value) && toList(value);
  if (!items) return '';
  const parts = nested(() => items.map(digest));
  return joinStrings(value instanceof Dict ? parts.sort() : parts, ',');
}

/** Python's `item in list` without the scan, for any values: lists and dicts too. */
export class ValueSet {
  private readonly buckets = new Map<string, Value[]>();

  constructor(items: readonly Value[] = []) {
    for (const item of items) this.add(item);
  }

  has(item: Value, key = digest(item)): boolean {
    return this.buckets.get(key)?.some((each) => (step(), equals(each, item))) ?? false;
  }

  /** Whether the item is new. */
  add(item: Value): boolean {
    const key = digest(item);
    if (this.has(item, key)) return false;
    reserveEntry(this.buckets.size);
    if (!this.buckets.get(key)?.push(item)) this.buckets.set(key, [item]);
    return true;
  }
}

/** The first of each group of equal items, in order. */
export function distinct(items: readonly Value[]): Value[] {
  const seen = new ValueSet();
  return items.filter((item) => seen.add(item));
}
