import { ctr } from '@noble/ciphers/aes.js';
import { hmac } from '@noble/hashes/hmac.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { reserveString } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { decode, toBytes } from '../python/stdlib/codecs.js';
import { reserveSlowWork } from '../python/stdlib/crypt.js';
import { Bytes } from '../python/types/bytes.js';
import { VAULT_HEADER } from './vault.js';

const CIPHER = 'AES256';
const BLOCK = 16;
const KEY_ROUNDS = 10_000;
const KEY_STEPS = 6 * KEY_ROUNDS;
const KEYS_KEPT = 100;

/** Deriving a key is slow by design, and an editor opens the same vaults on every keystroke. */
const derived = new Map<string, Uint8Array>();

function keysFor(password: Bytes | string, salt: Uint8Array) {
  const secret = toBytes(password);
  const id = `${bytesToHex(salt)} ${secret.latin1}`;
  let keys = derived.get(id);
  if (!keys) {
    reserveSlowWork(KEY_STEPS);
    keys = pbkdf2(sha256, secret.data, salt, { c: KEY_ROUNDS, dkLen: 80 });
    if (derived.size >= KEYS_KEPT) derived.clear();
    derived.set(id, keys);
  }
  const signingKey = keys.slice(32, 64);
  return {
    aes: ctr(keys.slice(0, 32), keys.slice(64)),
    sign: (data: Uint8Array): string => bytesToHex(hmac(sha256, signingKey, data)),
  };
}

function damaged(): never {
  failWith(
    'vault-error',
    'The vault is damaged.',
    'After its first line come only lines of hex digits, with no spaces around them.',
  );
}

function fromHex(text: string): Uint8Array {
  return text.length % 2 || /[^\da-f]/i.test(text) ? damaged() : hexToBytes(text);
}

/** Ansible's vault format: 1.2 if there is a `label`, else 1.1. */
export function encrypt(plain: Bytes, password: Bytes, salt: Bytes, label?: string): string {
  reserveString(4 * (plain.latin1.length + salt.latin1.length));
  const { aes, sign } = keysFor(password, salt.data);
  const padding = BLOCK - (plain.latin1.length % BLOCK);
  const data = aes.encrypt(concatBytes(plain.data, new Uint8Array(padding).fill(padding)));
  const body = bytesToHex(new Bytes([bytesToHex(salt.data), sign(data), bytesToHex(data)].join('\n')).data);
  const header = label ? [VAULT_HEADER, '1.2', CIPHER, label] : [VAULT_HEADER, '1.1', CIPHER];
  return `${header.join(';')}\n${body.replace(/.{1,80}/g, '$&\n')}`;
}

export function decrypt(vault: string, password: Bytes | string): string {
  reserveString(vault.length);
  const [header, ...lines] = vault.split(/[\r\n]/);
  if (header.split(';')[2]?.trim() !== CIPHER)
    failWith('vault-error', `A vault's first line must be as in ${VAULT_HEADER};1.1;${CIPHER}.`);
  const parts = Bytes.from(fromHex(lines.join(''))).latin1.split('\n');
  const [salt, signature, data] = parts.length === 3 ? parts.map(fromHex) : damaged();
  const { aes, sign } = keysFor(password, salt);
  if (sign(data) !== bytesToHex(signature)) failWith('vault-error', 'The password does not open this vault.');
  const padded = aes.decrypt(data);
  return decode(Bytes.from(padded.subarray(0, -(padded.at(-1) ?? 0))));
}
