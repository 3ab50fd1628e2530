import { encode } from '../../python/stdlib/codecs.js';
import { CRYPT_DIGITS, md5Crypt } from '../../python/stdlib/crypt.js';
import { Random } from '../../python/stdlib/random.js';
import { asBool, asStr, bySpec } from '../ansible-utils/argument-spec.js';
import { filter, repr, valueError } from '../kit.js';

const CISCO_SALT_LENGTH = 4;

function hash(password: string, salt: string): string {
  if (!/^[./\dA-Za-z]{0,8}$/.test(salt))
    valueError(`a salt is at most 8 letters, digits, dots and slashes, not ${repr(salt)}`);
  if (password.includes('\0')) valueError('a password cannot hold a NUL character');
  return md5Crypt(
    encode(password).data,
    salt || new Random().choices(CRYPT_DIGITS, CISCO_SALT_LENGTH).join(''),
  );
}

function saltOf(hashed: string): string {
  const parts = hashed.split('$');
  return parts.length === 4
    ? parts[2]
    : valueError(`${repr(hashed)} is not a hash of the form $1$salt$digest`);
}

/**
 * Hashes a password as Cisco's type 5, which is MD5 crypt. Without a salt, a random one is used.
 * @example 'tiger' | ansible.netcommon.type5_pw('Ab12') => '$1$Ab12$zfjEPwLQQfjyOrmd10bdZ.'
 */
export const type5Pw = bySpec(
  filter('type5_pw', { password: asStr, salt: asStr.default('') }, ({ password, salt }) =>
    hash(password, salt),
  ),
);

/**
 * The salt of a hashed password.
 * @example '$1$Ab12$zfjEPwLQQfjyOrmd10bdZ.' | ansible.netcommon.hash_salt => 'Ab12'
 */
export const hashSalt = bySpec(filter('hash_salt', { password: asStr }, ({ password }) => saltOf(password)));

/**
 * Whether a password is the one in a type 5 hash. With `return_original`, a match gives the hash instead of True.
 * @example 'tiger' | ansible.netcommon.comp_type5('$1$Ab12$zfjEPwLQQfjyOrmd10bdZ.') => True
 */
export const compType5 = bySpec(
  filter(
    'comp_type5',
    { unencrypted_password: asStr, encrypted_password: asStr, return_original: asBool.default(false) },
    ({ unencrypted_password, encrypted_password, return_original }) =>
      hash(unencrypted_password, saltOf(encrypted_password)) === encrypted_password &&
      (!return_original || encrypted_password),
  ),
);
