import { decode, toBytes } from '../../python/stdlib/codecs.js';
import { randomBytes } from '../../python/stdlib/random.js';
import { Vaulted, ciphertextOf, isVault } from '../../runtime/vault.js';
import { decrypt, encrypt } from '../../runtime/vault-cipher.js';
import {
  Bytes,
  any,
  filter,
  isTruthy,
  maybeUndefined,
  strOrBytes,
  toStr,
  truthy,
  valueError,
} from '../kit.js';

const SALT_BYTES = 32;
const vaultId = any.default('filter_default');

/**
 * Encrypts text as `ansible-vault` does. Without a `salt` the result differs on every run.
 * @keywords encrypt secret
 * @example ('s3cret' | vault('demo', salt='fixed', vault_id='prod')).splitlines() | first => '$ANSIBLE_VAULT;1.2;AES256;prod'
 */
export const vault = filter(
  'vault',
  {
    data: strOrBytes,
    secret: strOrBytes,
    salt: any.default(null),
    vault_id: vaultId,
    wrap_object: truthy.default(false),
  },
  ({ data, secret, salt, vault_id, wrap_object }, context) => {
    const plain = toBytes(data);
    if (isVault(plain.latin1)) valueError('the text is in a vault already');
    if (salt !== null && !isTruthy(salt)) valueError("'salt' must not be empty");
    const saltBytes = salt === null ? Bytes.from(randomBytes().slice(0, SALT_BYTES)) : toBytes(salt);
    const label = isTruthy(vault_id) && vault_id !== 'default' ? toStr(vault_id) : undefined;
    const ciphertext = encrypt(plain, toBytes(secret), saltBytes, label);
    if (!wrap_object) return ciphertext;
    context.warn('With wrap_object, Ansible gives the password in place of the vaulted text, by mistake.');
    return new Vaulted(decode(plain), ciphertext);
  },
);

/**
 * Decrypts a vault. Text that is no vault passes through.
 * @keywords decrypt secret
 * @example 's3cret' | vault('demo') | unvault('demo') => 's3cret'
 */
export const unvault = filter(
  'unvault',
  { vault: maybeUndefined, secret: strOrBytes, vault_id: vaultId },
  ({ vault, secret }) => {
    const text = ciphertextOf(vault) ?? decode(toBytes(strOrBytes.coerce(vault, 'vault')));
    return isVault(text) ? decrypt(text, secret) : text;
  },
);
