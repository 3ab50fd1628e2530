import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import type { CHash } from '@noble/hashes/utils.js';
import { Bytes } from '../types/bytes.js';
import { cryptDigits, partsForBits, repeatedTo, reserveSlowWork, stretch } from './crypt.js';

/** The number of rounds that a hash need not state. */
const IMPLIED_ROUNDS = 5000;

/** The output takes a byte from each third of the digest, and turns their order by `turn` each time. */
function byteOrder(third: number, turn: number, rest: number[]): number[] {
  const groups = Array.from({ length: third }, (_, at) =>
    [0, 1, 2].map((part) => at + third * ((part + at * turn) % 3)),
  );
  return [...groups.flat(), ...rest];
}

function digestOfRepeats(hash: CHash, bytes: Uint8Array, times: number): Uint8Array {
  reserveSlowWork((bytes.length * times) / hash.blockLen);
  const state = hash.create();
  for (let count = 0; count < times; count++) state.update(bytes);
  return repeatedTo(state.digest(), bytes.length);
}

function shaCrypt(prefix: string, hash: CHash, order: number[]) {
  return (password: Uint8Array, salt: string, rounds: number): string => {
    const saltBytes = new Bytes(salt).data;
    const alternate = hash(concatBytes(password, saltBytes, password));
    const tail = partsForBits(password.length, alternate, password);
    const first = hash(concatBytes(password, saltBytes, repeatedTo(alternate, password.length), ...tail));
    const mixedPassword = digestOfRepeats(hash, password, password.length);
    const mixedSalt = digestOfRepeats(hash, saltBytes, 16 + first[0]);
    const digits = cryptDigits(stretch(hash, first, mixedPassword, mixedSalt, rounds), order);
    return `${prefix}${rounds === IMPLIED_ROUNDS ? '' : `rounds=${rounds}$`}${salt}$${digits}`;
  };
}

export const sha256Crypt = shaCrypt('$5$', sha256, byteOrder(10, 2, [31, 30]));
export const sha512Crypt = shaCrypt('$6$', sha512, byteOrder(21, 1, [63]));
