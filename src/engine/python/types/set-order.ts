import { nested, step } from '../../core/budget.js';
import { modulo } from './numbers.js';
import { Tuple } from './tuple.js';
import { hashOf } from './value.js';
import type { Hash, Value } from './value.js';

const MODULUS = 2n ** 61n - 1n;
const [PRIME_1, PRIME_2, PRIME_5] = [11400714785074694791n, 14029467366897019727n, 2870177450012600261n];
const LINEAR_PROBES = 9;
const SMALLEST_TABLE = 8;

const word = (value: bigint): bigint => BigInt.asUintN(64, value);

function tupleHash(items: readonly Value[]): bigint | undefined {
  let sum = PRIME_5;
  for (const item of items) {
    const lane = stableHash(item);
    if (lane === undefined) return undefined;
    sum = word(sum + lane * PRIME_2);
    sum = word(((sum << 31n) | (sum >> 33n)) * PRIME_1);
  }
  return word(sum + (BigInt(items.length) ^ PRIME_5 ^ 3527539n));
}

/** CPython's `hash()` as an unsigned word; undefined where it changes from run to run, as for text. */
export function stableHash(value: Value): bigint | undefined {
  if (value instanceof Tuple) return nested(() => tupleHash(value.items));
  let number = hashOf(value);
  if (number === null) return 0xfca86420n;
  let halvings = 0n;
  if (typeof number === 'number') {
    if (!Number.isFinite(number)) return word(number > 0 ? 314159n : -314159n);
    for (; !Number.isInteger(number); halvings++) number *= 2;
    number = BigInt(number);
  }
  if (typeof number !== 'bigint') return undefined;
  const hash = (number << modulo(-halvings, 61n)) % MODULUS;
  return word(hash === -1n ? -2n : hash);
}

/** Where CPython's hash table puts a set's members, which decides the order that they come out in. */
export class SetOrder {
  /** A member with its hash; null where one was removed. */
  private slots = new Array<readonly [Hash, bigint] | null | undefined>(SMALLEST_TABLE);
  private used = 0;
  /** Slots that are or were in use. */
  private filled = 0;

  members(): Hash[] {
    step(this.slots.length);
    return this.slots.flatMap((slot) => (slot ? [slot[0]] : []));
  }

  /** Adds a member that is not there yet. */
  add(member: Hash, hash: bigint): void {
    this.place([member, hash]);
    if (this.isCrowded(0)) this.grow();
  }

  remove(member: Hash, hash: bigint): void {
    this.slots[this.probe(hash, (at) => this.slots[at]?.[0] === member)] = null;
    this.used--;
  }

  /** Makes room for another set's or dict's members at once. */
  reserve(count: number): void {
    if (this.isCrowded(count)) this.resize((this.used + count) * 2);
  }

  /** Takes over another's layout, if CPython would. */
  adopt(other: SetOrder): boolean {
    if (this.filled > 0 || other.filled > other.used || other.slots.length !== this.slots.length)
      return false;
    [this.slots, this.used, this.filled] = [other.slots.slice(), other.used, other.used];
    return true;
  }

  /** Clears away the traces of removed members, once there are many. */
  tidy(): void {
    if (this.filled - this.used > (this.slots.length - 1) >> 2) this.grow();
  }

  private isCrowded(extra: number): boolean {
    return (this.filled + extra) * 5 >= (this.slots.length - 1) * 3;
  }

  private grow(): void {
    this.resize(this.used * (this.used > 50_000 ? 2 : 4));
  }

  private resize(above: number): void {
    let size = SMALLEST_TABLE;
    while (size <= above) size *= 2;
    const old = this.slots;
    [this.slots, this.used, this.filled] = [new Array<undefined>(size), 0, 0];
    for (const slot of old) if (slot) this.place(slot);
  }

  private place(slot: readonly [Hash, bigint]): void {
    let vacated: number | undefined;
    const free = this.probe(slot[1], (at) => {
      if (this.slots[at] === null) vacated = at;
      return this.slots[at] === undefined;
    });
    this.slots[vacated ?? free] = slot;
    this.used++;
    if (vacated === undefined) this.filled++;
  }

  private probe(hash: bigint, isWanted: (at: number) => boolean): number {
    const mask = this.slots.length - 1;
    for (let start = 0, first = true; ; hash >>= 5n, first = false) {
      step();
      start = ((first ? 0 : start * 5 + 1) + Number(hash & BigInt(mask))) & mask;
      const last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
      for (let at = start; at <= last; at++) if (isWanted(at)) return at;
    }
  }
}
