import { valueError } from '../../core/errors.js';
import { equals } from '../ops/compare.js';
import { repr, reprItems } from '../ops/repr.js';
import { sliceIndices } from '../ops/subscript.js';
import { reserveIntegers } from './numbers.js';
import { PyObject, contentHash, hashOf } from './value.js';
import type { Hash, Value } from './value.js';

export class Range extends PyObject {
  private readonly count: bigint;

  constructor(
    private readonly start: bigint,
    private readonly stop: bigint,
    private readonly stride: bigint,
  ) {
    super();
    if (stride === 0n) valueError('range() arg 3 must not be zero');
    for (const bound of [start, stop, stride]) reserveIntegers(bound);
    const count = (stop - start + stride - (stride > 0n ? 1n : -1n)) / stride;
    this.count = count > 0n ? count : 0n;
  }

  get typeName(): string {
    return 'range';
  }

  override repr(): string {
    return `range(${reprItems([this.start, this.stop, ...(this.stride === 1n ? [] : [this.stride])], repr)})`;
  }

  override equals(other: Value): boolean {
    return other instanceof Range && other.hash() === this.hash();
  }

  override hash(): Hash {
    return contentHash(
      'range',
      [this.count, this.item(0n), this.item(1n)].map((part) => part?.toString(16)).join(),
    );
  }

  override length(): number {
    return Number(this.count);
  }

  override *iterate(): Iterable<Value> {
    for (let left = Number(this.count), value = this.start; left > 0; left--, value += this.stride) {
      reserveIntegers(value);
      yield value;
    }
  }

  override contains(item: Value): boolean {
    const number = Array.isArray(item) || item instanceof PyObject ? equals(item, 0n) : hashOf(item);
    if (typeof number !== 'bigint' || (number - this.start) % this.stride !== 0n) return false;
    const at = (number - this.start) / this.stride;
    return at >= 0n && at < this.count;
  }

  override item(key: Value): Value | undefined {
    if (typeof key !== 'bigint' && typeof key !== 'boolean') return undefined;
    const at = BigInt(key) < 0n ? BigInt(key) + this.count : BigInt(key);
    return at >= 0n && at < this.count ? this.start + at * this.stride : undefined;
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    const [from, to, by] = sliceIndices(this.length(), start, stop, stride).map(
      (at) => BigInt(at) * this.stride,
    );
    return new Range(this.start + from, this.start + to, by);
  }

  override attribute(name: string): Value | undefined {
    return name === 'start'
      ? this.start
      : name === 'stop'
        ? this.stop
        : name === 'step'
          ? this.stride
          : undefined;
  }
}
