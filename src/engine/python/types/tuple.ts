import { nested, reserveMemory } from '../../core/budget.js';
import { compareSequences, sequencesEqual } from '../ops/compare.js';
import { repr, reprItems } from '../ops/repr.js';
import { operateOnItems } from '../ops/sequence.js';
import { itemAt, sliceItems } from '../ops/subscript.js';
import { PyObject, contentHash, hashOf } from './value.js';
import type { BinaryOperator, Hash, Value } from './value.js';

export class Tuple extends PyObject {
  constructor(readonly items: readonly Value[]) {
    super();
    reserveMemory(8 * items.length);
  }

  get typeName(): string {
    return 'tuple';
  }

  override repr(): string {
    return `(${reprItems(this.items, repr)}${this.items.length === 1 ? ',' : ''})`;
  }

  override equals(other: Value): boolean {
    return other instanceof Tuple && sequencesEqual(this.items, other.items);
  }

  override hash(): Hash {
    return nested(() => contentHash('tuple', reprItems(this.items.map(hashOf), repr)));
  }

  override compare(other: Value): number | undefined {
    return other instanceof Tuple ? compareSequences(this.items, other.items) : undefined;
  }

  override length(): number {
    return this.items.length;
  }

  override iterate(): Iterable<Value> {
    return this.items;
  }

  override item(key: Value): Value | undefined {
    return itemAt(this.items, key);
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    return new Tuple(sliceItems(this.items, start, stop, stride));
  }

  override operate(operator: BinaryOperator, other: Value): Value | undefined {
    const items = operateOnItems(
      operator,
      this.items,
      other,
      other instanceof Tuple ? other.items : undefined,
    );
    return items && new Tuple(items);
  }
}

/** The items of a list or a tuple; undefined for anything else, strings and dicts too. */
export function sequenceItems(value: Value): readonly Value[] | undefined {
  return Array.isArray(value) ? value : value instanceof Tuple ? value.items : undefined;
}
