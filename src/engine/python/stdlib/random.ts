import { sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkLimit, reserveList, step } from '../../core/budget.js';
import { typeError, valueError } from '../../core/errors.js';
import { currentRun } from '../../core/run.js';
import type { Run } from '../../core/run.js';
import { Bytes } from '../types/bytes.js';
import { bitLength, floorDivide } from '../types/numbers.js';
import { stableHash } from '../types/set-order.js';
import { plainStr } from '../types/str.js';
import { typeName } from '../types/value.js';
import type { Value } from '../types/value.js';
import { encode } from './codecs.js';

const WORDS = 624;
const SHIFT = 397;

function seedNumber(seed: Value): bigint {
  if (typeof seed === 'string') return seedNumber(encode(seed));
  if (seed instanceof Bytes) return BigInt(`0x${bytesToHex(seed.data)}${bytesToHex(sha512(seed.data))}`);
  if (typeof seed === 'number') return stableHash(seed) as bigint;
  if (typeof seed === 'bigint' || typeof seed === 'boolean') return BigInt(Number(seed) < 0 ? -seed : seed);
  typeError(`the seed must be a number or a string, not ${typeName(seed)}`);
}

/** How often each run with the option `seed` has asked for chance. */
const draws = new WeakMap<Run, number>();

/** Bytes that differ each time, or that the run's seed decides. All chance starts here. */
export function randomBytes(): Uint8Array {
  const { seed } = currentRun.clock;
  if (seed === undefined) return crypto.getRandomValues(new Uint8Array(64));
  const count = draws.get(currentRun) ?? 0;
  draws.set(currentRun, count + 1);
  return sha512(encode(`${seed} ${count}`).data);
}

/** The seed in 32-bit words, the lowest first. */
function seedWords(seed: Value): ArrayLike<number> {
  if (seed === null) return new Uint32Array(randomBytes().buffer);
  const hex = seedNumber(plainStr(seed)).toString(16);
  step(hex.length);
  return Array.from({ length: Math.ceil(hex.length / 8) }, (_, at) =>
    parseInt(hex.substring(hex.length - 8 * at - 8, hex.length - 8 * at), 16),
  );
}

/** Python's `random.Random`: the Mersenne Twister, and the ways in which Python draws from it. */
export class Random {
  private readonly state = new Uint32Array(WORDS);
  private at = 0;

  /** Without a seed, or with None, the numbers differ each time. */
  constructor(seed: Value = null) {
    const { state } = this;
    const key = seedWords(seed);
    const spread = (at: number, factor: number): number => Math.imul(state[at] ^ (state[at] >>> 30), factor);
    state[0] = 19650218;
    for (let at = 1; at < WORDS; at++) state[at] = spread(at - 1, 1812433253) + at;
    let at = 1;
    const mix = (factor: number, addend: number): void => {
      state[at] = (state[at] ^ spread(at - 1, factor)) + addend;
      if (++at === WORDS) [state[0], at] = [state[WORDS - 1], 1];
    };
    for (let round = 0; round < Math.max(WORDS, key.length); round++)
      mix(1664525, key[round % key.length] + (round % key.length));
    for (let round = 1; round < WORDS; round++) mix(1566083941, -at);
    state[0] = 0x80000000;
  }

  private word(): number {
    step();
    const { state, at } = this;
    this.at = (at + 1) % WORDS;
    const joined = (state[at] & 0x80000000) | (state[this.at] & 0x7fffffff);
    let word = (state[at] = state[(at + SHIFT) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0));
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  getrandbits(count: number): bigint {
    checkLimit('integer', count);
    let hex = '';
    for (let left = count; left > 0; left -= 32)
      hex = (this.word() >>> Math.max(0, 32 - left)).toString(16).padStart(8, '0') + hex;
    return BigInt(`0x0${hex}`);
  }

  /** A float from 0 up to but not including 1. */
  random(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  randrange(start: bigint, stop: bigint, stride = 1n): bigint {
    if (stride === 0n) valueError('the step must not be zero');
    const count = -floorDivide(start - stop, stride);
    if (count <= 0n) valueError(`the range from ${start} to ${stop} is empty`);
    const bits = bitLength(count);
    for (;;) {
      const drawn = this.getrandbits(bits);
      if (drawn < count) return start + drawn * stride;
    }
  }

  private below(count: number): number {
    return Number(this.randrange(0n, BigInt(count)));
  }

  choice<T>(items: ArrayLike<T>): T {
    return items.length > 0
      ? items[this.below(items.length)]
      : valueError('cannot choose from an empty sequence');
  }

  /** `count` items, which may repeat. */
  choices<T>(items: ArrayLike<T>, count: number): T[] {
    if (count > 0 && items.length === 0) valueError('cannot choose from an empty sequence');
    reserveList(count);
    return Array.from({ length: count }, () => items[Math.floor(this.random() * items.length)]);
  }

  /** Shuffles in place, and gives the same array. */
  shuffle<T>(items: T[]): T[] {
    for (let at = items.length - 1; at > 0; at--) {
      const other = this.below(at + 1);
      [items[at], items[other]] = [items[other], items[at]];
    }
    return items;
  }
}
