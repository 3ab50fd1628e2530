import { decode, toBytes } from '../../python/stdlib/codecs.js';
import { any, filter, index, int, isTruthy, repr, str, strOrBytes, toInt, valueError } from '../kit.js';
import { SCHEMES, hashPassword, randomSalt } from './password-schemes.js';

/**
 * A hash of a password, as /etc/shadow and the `user` module hold it. `hashtype` is `sha512`, `sha256`, `md5`
 * or `bcrypt`. Without a `salt` a random one is used, so the hash differs on every run.
 * @keywords crypt, user password, bcrypt, sha512
 * @example 'opensesame' | password_hash('sha256', 'fixedsalt', rounds=5000)
 * => '$5$fixedsalt$R2wyzu.WliT4h3S8ZXc3PTif3JacmyLuG4FAqg9NZ78'
 * @example 'opensesame' | password_hash('bcrypt', 'TwentyTwoCharacterSalu', rounds=4, ident='2y')
 * => '$2y$04$TwentyTwoCharacterSaluWPdWK9uenYI31J49g8wuIrUFJrKnU9u'
 */
export const passwordHash = filter(
  'password_hash',
  {
    password: strOrBytes,
    hashtype: str.default('sha512'),
    salt: any.default(null),
    salt_size: index.orNone(),
    rounds: any.default(null),
    ident: any.default(null),
  },
  ({ password, hashtype, salt, salt_size, rounds, ident }, context) => {
    const name = hashtype.replace('blowfish', 'bcrypt').replace(/^(md5|sha256|sha512)$/, '$1_crypt');
    const scheme = name === 'apr_md5_crypt' ? undefined : SCHEMES.get(name);
    if (!scheme)
      valueError(
        `Ansible has no hashtype ${repr(hashtype)}`,
        'It takes sha512, sha256, md5, and bcrypt or blowfish.',
      );
    const size = salt_size || scheme.longestSalt;
    if (size < 0 || size > scheme.longestSalt)
      valueError(`'salt_size' must be from 0 to ${scheme.longestSalt}`);
    if (name === 'bcrypt' && size !== scheme.longestSalt)
      valueError(`with bcrypt, 'salt_size' must be ${scheme.longestSalt}`);
    const hash = hashPassword(password, scheme, {
      salt: isTruthy(salt) ? decode(toBytes(salt)) : randomSalt(size),
      rounds: isTruthy(rounds)
        ? Number(typeof rounds === 'string' ? toInt(rounds) : int.coerce(rounds, 'rounds'))
        : undefined,
      ident: isTruthy(ident) ? ident : null,
    });
    if (isTruthy(salt)) {
      context.warn(
        'password_hash keeps the given salt here, as Ansible does with passlib.',
        'A control node with libxcrypt re-encodes the salt, and so gives another hash of the same password.',
      );
    }
    return hash;
  },
);
