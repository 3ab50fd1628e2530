import { blake2b, blake2s } from '@noble/hashes/blake2.js';
import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { unsupported, valueError } from '../../core/errors.js';
import { didYouMean } from '../../core/spelling.js';
import { repr } from '../ops/repr.js';

type Digest = (data: Uint8Array) => Uint8Array;

/** Python's name for each hash, then OpenSSL's names, which Python takes too and in any case. */
const HASHES: [string, RegExp, Digest][] = [
  ['md5', /^(ssl3-)?md5$/, md5],
  ['sha1', /^(sha-?1|ssl3-sha1)$/, sha1],
  ['md5-sha1', /^md5-sha1$/, (data) => concatBytes(md5(data), sha1(data))],
  ['sha224', /^sha(2?-)?224$/, sha224],
  ['sha256', /^sha(2?-)?256$/, sha256],
  ['sha384', /^sha(2?-)?384$/, sha384],
  ['sha512', /^sha(2?-)?512$/, sha512],
  ['sha512_224', /^sha(2?-512\/|512[-_])224$/, sha512_224],
  ['sha512_256', /^sha(2?-512\/|512[-_])256$/, sha512_256],
  ['sha3_224', /^sha3-224$/, sha3_224],
  ['sha3_256', /^sha3-256$/, sha3_256],
  ['sha3_384', /^sha3-384$/, sha3_384],
  ['sha3_512', /^sha3-512$/, sha3_512],
  ['blake2b', /^blake2b-?512$/, blake2b],
  ['blake2s', /^blake2s-?256$/, blake2s],
  ['ripemd160', /^(ripemd(-?160)?|rmd160)$/, ripemd160],
];

/** Python's `hashlib.new(name)`. */
export function hashNamed(name: string): Digest {
  const lower = name.toLowerCase();
  const found = HASHES.find(([python, openssl]) => name === python || openssl.test(lower));
  if (found) return found[2];
  if (lower === 'sm3') unsupported('jinja-live does not have the hash sm3.');
  if (lower.startsWith('shake')) valueError(`${name} needs a length, and there is no way to give one`);
  const names = HASHES.map(([python]) => python);
  valueError(
    `there is no hash named ${repr(name)}`,
    didYouMean(name, names) ?? 'For a hash that a login can check, use password_hash.',
  );
}
