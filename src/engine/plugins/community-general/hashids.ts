import Hashids from 'hashids';
import { isSequence } from '../ansible-builtin/flatten.js';
import {
  any,
  attempt,
  bitLength,
  compare,
  equals,
  filter,
  int,
  isTruthy,
  joinStrings,
  plainStr,
  reserveString,
  step,
  str,
  toInt,
  toList,
  valueError,
} from '../kit.js';
import type { Arguments, Value } from '../kit.js';

const SETTINGS = { salt: any.default(null), alphabet: any.default(null), min_length: any.default(null) };
const SHORTEST_ALPHABET = 16;
const USUAL_ALPHABET = 62;

function characters(value: Value, name: string): string | undefined {
  return isTruthy(value) ? joinStrings(toList(value).map((each) => str.coerce(each, name))) : undefined;
}

/** A coder, once the work on an input of `size` is charged: it shuffles the alphabet for each part of it. */
function coder({ salt, alphabet, min_length }: Arguments<typeof SETTINGS>, size: number): Hashids {
  const letters = characters(alphabet, 'alphabet');
  if (letters && new Set(letters).size < SHORTEST_ALPHABET)
    valueError(`'alphabet' must have at least ${SHORTEST_ALPHABET} different characters`);
  const length = isTruthy(min_length) ? Math.max(0, Number(toInt(min_length))) : 0;
  reserveString(length);
  step((size + 1) * (letters?.length ?? USUAL_ALPHABET) + length ** 2 / 100);
  return new Hashids(characters(salt, 'salt'), length, letters);
}

function isNatural(value: Value): boolean {
  if (typeof plainStr(value) === 'string') return false;
  const whole = typeof value === 'number' ? attempt(() => toInt(value)) : toInt(value);
  return whole !== undefined && equals(whole, value) && compare(value, 0n) >= 0;
}

/**
 * A short id that stands for one or more whole numbers. Anything else gives an empty string.
 * @example [4, 2] | community.general.hashids_encode(salt='shop', min_length=6) => 'p9RTej'
 */
export const hashidsEncode = filter('hashids_encode', { nums: any, ...SETTINGS }, ({ nums, ...settings }) => {
  const values = isSequence(nums) ? toList(nums) : [nums];
  const numbers = values.every(isNatural) ? values.map((value) => int.coerce(value, 'each number')) : [];
  const size = numbers.reduce((total, number) => total + 1 + (bitLength(number) / 64) ** 2, 0);
  return coder(settings, size).encode(numbers);
});

/**
 * The numbers that an id from `hashids_encode` stands for. Anything else gives an empty list.
 * @example 42 | community.general.hashids_encode | community.general.hashids_decode => [42]
 */
export const hashidsDecode = filter(
  'hashids_decode',
  { hashid: any, ...SETTINGS },
  ({ hashid, ...settings }) => {
    const id = typeof hashid === 'string' ? hashid : '';
    const hashids = coder(settings, id.length + (id.length / 64) ** 2);
    return hashids.isValidId(id) ? hashids.decode(id).map(BigInt) : [];
  },
);
