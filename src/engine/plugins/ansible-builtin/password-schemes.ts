// Password hashes, with the rules and the defaults of passlib, through which Ansible makes them.
import { decode, toBytes } from '../../python/stdlib/codecs.js';
import { CRYPT_DIGITS, md5Crypt, reserveSlowWork } from '../../python/stdlib/crypt.js';
import { Random } from '../../python/stdlib/random.js';
import { sha256Crypt, sha512Crypt } from '../../python/stdlib/sha-crypt.js';
import { Bytes, OnDemand, lengthOf, repr, valueError } from '../kit.js';
import type { Value } from '../kit.js';

export interface Scheme {
  longestSalt: number;
  /** Absent if the scheme takes no rounds. */
  rounds?: { least: number; usual: number; most: number };
  hash(password: Uint8Array, salt: string, rounds: number, ident: Value): string;
}

export interface HashSettings {
  salt: string;
  rounds?: number;
  ident: Value;
}

const LONGEST_PASSWORD = 4096;
const BCRYPT_SALT = 22;
const BCRYPT_PASSWORD = 72;
const BCRYPT_STEPS_PER_ROUND = 100;
const HASHES_KEPT = 100;

const bcryptjs = new OnDemand(() => import('bcryptjs'));

function bcrypt(password: Uint8Array, salt: string, cost: number, ident: Value): string {
  const version = ident === null ? '2b' : typeof ident === 'string' && /^(\$?)(2[aby]?)\1$/.exec(ident)?.[2];
  if (!version) valueError(`'ident' must be '2', '2a', '2b' or '2y', not ${repr(ident)}`);
  if (salt.length !== BCRYPT_SALT) valueError(`a bcrypt salt must have exactly ${BCRYPT_SALT} characters`);
  if (password.length > BCRYPT_PASSWORD)
    valueError(`bcrypt takes a password of at most ${BCRYPT_PASSWORD} bytes`);
  const { hashSync } = bcryptjs.get();
  reserveSlowWork(2 ** cost * BCRYPT_STEPS_PER_ROUND);
  return hashSync(decode(Bytes.from(password)), `$${version}$${String(cost).padStart(2, '0')}$${salt}`);
}

const SHA_ROUNDS = { least: 1000, most: 999_999_999 };

export const SCHEMES = new Map<Value, Scheme>([
  ['md5_crypt', { longestSalt: 8, hash: (password, salt) => md5Crypt(password, salt) }],
  ['apr_md5_crypt', { longestSalt: 8, hash: (password, salt) => md5Crypt(password, salt, '$apr1$') }],
  ['sha256_crypt', { longestSalt: 16, rounds: { ...SHA_ROUNDS, usual: 535_000 }, hash: sha256Crypt }],
  ['sha512_crypt', { longestSalt: 16, rounds: { ...SHA_ROUNDS, usual: 656_000 }, hash: sha512Crypt }],
  ['bcrypt', { longestSalt: BCRYPT_SALT, rounds: { least: 4, usual: 12, most: 31 }, hash: bcrypt }],
]);

export function randomSalt(length: number): string {
  return new Random().choices(CRYPT_DIGITS, length).join('');
}

/** A hash takes seconds, and an editor asks for the same one again on every keystroke. */
const made = new Map<string, string>();

export function hashPassword(
  secret: string | Bytes,
  scheme: Scheme,
  { salt, rounds, ident }: HashSettings,
): string {
  const password = toBytes(secret);
  if (lengthOf(secret) > LONGEST_PASSWORD)
    valueError(`a password may have at most ${LONGEST_PASSWORD} characters`);
  if (password.latin1.includes('\0')) valueError('a password may not hold a NUL character');
  if (/[^./\dA-Za-z]/.test(salt)) valueError(`the salt ${repr(salt)} may hold only letters, digits, . and /`);
  if (salt.length > scheme.longestSalt)
    valueError(`this scheme takes a salt of at most ${scheme.longestSalt} characters`);
  const { least = 0, usual = 0, most = 0 } = scheme.rounds ?? {};
  const count = rounds ?? usual;
  if (count < least || count > most)
    valueError(most ? `'rounds' must be from ${least} to ${most}` : 'this scheme takes no rounds');
  const id = repr([BigInt([...SCHEMES.values()].indexOf(scheme)), password, salt, count, ident]);
  const hash = made.get(id) ?? scheme.hash(password.data, salt, count, ident);
  if (made.size >= HASHES_KEPT) made.clear();
  made.set(id, hash);
  return hash;
}
