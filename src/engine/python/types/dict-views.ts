import { typeError } from '../../core/errors.js';
import { contains, isIterable } from '../ops/iterate.js';
import { repr } from '../ops/repr.js';
import type { Dict } from './dict.js';
import { PySet } from './set.js';
import { Tuple } from './tuple.js';
import { PyObject, unhashable } from './value.js';
import type { BinaryOperator, Hash, Value } from './value.js';

export type ViewKind = 'keys' | 'values' | 'items';

/** What `keys()`, `values()` and `items()` give in Python: no list, but a live view of the dict. */
export class DictView extends PyObject {
  constructor(
    private readonly dict: Dict,
    private readonly kind: ViewKind,
  ) {
    super();
  }

  get typeName(): string {
    return `dict_${this.kind}`;
  }

  private get isSet(): boolean {
    return this.kind !== 'values';
  }

  override iterate(): Value[] {
    if (this.kind === 'keys') return this.dict.keys();
    return this.dict.peekEntries().map((entry) => (this.kind === 'items' ? new Tuple(entry) : entry[1]));
  }

  override repr(): string {
    return `${this.typeName}(${repr(this.iterate())})`;
  }

  override length(): number {
    return this.dict.size;
  }

  override contains(item: Value): boolean {
    return this.kind === 'keys' ? this.dict.has(item) : contains(this.iterate(), item);
  }

  override equals(other: Value): boolean {
    if (!this.isSet || !(other instanceof PySet || (other instanceof DictView && other.isSet)))
      return this === other;
    return other.length() === this.length() && this.iterate().every((item) => contains(other, item));
  }

  override hash(): Hash {
    return this.isSet ? unhashable(this) : this;
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '+')
      typeError(`A ${this.typeName} cannot be added to anything.`, `Put | list after .${this.kind}().`);
    if (operator !== '-' || !this.isSet || !isIterable(other)) return undefined;
    return reflected
      ? new PySet(other).difference(new PySet(this))
      : new PySet(this).difference(new PySet(other));
  }
}
