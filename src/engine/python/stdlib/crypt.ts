import { md5 } from '@noble/hashes/legacy.js';
import { concatBytes } from '@noble/hashes/utils.js';
import type { CHash } from '@noble/hashes/utils.js';
import { extendTime, step } from '../../core/budget.js';
import { Bytes } from '../types/bytes.js';

/** The 64 digits in which crypt writes salts and hashes. */
export const CRYPT_DIGITS = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

const STEPS_PER_BLOCK = 2;
/** Many times what a block takes, so that a slow phone finishes too. */
const MILLISECONDS_PER_STEP = 0.01;
/** The rounds repeat their layout after 2 × 3 × 7. */
const CYCLE = 42;
const NOTHING = new Uint8Array();
const MD5_ORDER = [0, 6, 12, 1, 7, 13, 2, 8, 14, 3, 9, 15, 4, 10, 5, 11];

/** Charges for a hash that is slow by design. The steps limit bounds it, and the time limit makes room. */
export function reserveSlowWork(steps: number): void {
  step(steps);
  extendTime(steps * MILLISECONDS_PER_STEP);
}

export function repeatedTo(bytes: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, at) => bytes[at % bytes.length]);
}

/** One part for each bit of `length`, the lowest first. */
export function partsForBits(length: number, one: Uint8Array, zero: Uint8Array): Uint8Array[] {
  const parts = [];
  for (let bits = length; bits > 0; bits >>= 1) parts.push(bits & 1 ? one : zero);
  return parts;
}

/** The rounds that MD5-crypt and SHA-crypt share. Each hashes the last digest with the password and the salt. */
export function stretch(
  hash: CHash,
  digest: Uint8Array,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
): Uint8Array {
  const messages = Array.from({ length: CYCLE }, (_, round) => {
    const middle = [round % 3 ? salt : NOTHING, round % 7 ? password : NOTHING];
    return round % 2 ? concatBytes(password, ...middle, digest) : concatBytes(digest, ...middle, password);
  });
  reserveSlowWork(rounds * Math.ceil(messages[1].length / hash.blockLen) * STEPS_PER_BLOCK);
  // Each round writes its digest straight into the next one's message, and no round allocates.
  const slots = messages.map((message, round) =>
    round % 2 ? message.subarray(-digest.length) : message.subarray(0, digest.length),
  );
  const fresh = hash.create();
  const state = hash.create();
  for (let round = 0; round < rounds; round++) {
    fresh._cloneInto(state);
    state.update(messages[round % CYCLE]).digestInto(slots[(round + 1) % CYCLE]);
  }
  return slots[rounds % CYCLE];
}

/** A digest in crypt's digits: its bytes are taken in `order`, three at a time. */
export function cryptDigits(digest: Uint8Array, order: readonly number[]): string {
  let text = '';
  for (let at = 0; at < order.length; at += 3) {
    const group = order.slice(at, at + 3);
    const bits = group.reduce((sum, index) => (sum << 8) | digest[index], 0);
    for (let digit = 0; digit <= group.length; digit++) text += CRYPT_DIGITS[(bits >> (6 * digit)) & 63];
  }
  return text;
}

/** `$1$salt$hash`, or with the `prefix` `$apr1$` Apache's variant. The caller checks the salt. */
export function md5Crypt(password: Uint8Array, salt: string, prefix = '$1$'): string {
  const saltBytes = new Bytes(salt).data;
  const alternate = md5(concatBytes(password, saltBytes, password));
  const first = concatBytes(
    password,
    new Bytes(prefix + salt).data,
    repeatedTo(alternate, password.length),
    ...partsForBits(password.length, Uint8Array.of(0), password.subarray(0, 1)),
  );
  return `${prefix}${salt}$${cryptDigits(stretch(md5, md5(first), password, saltBytes, 1000), MD5_ORDER)}`;
}
