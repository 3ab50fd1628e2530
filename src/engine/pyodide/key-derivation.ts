// The two functions of Python's hashlib that come from OpenSSL, which Pyodide lacks.
import { pbkdf2 as noblePbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt as nobleScrypt } from '@noble/hashes/scrypt.js';
import type { CHash } from '@noble/hashes/utils.js';
import { reserveMemory, reserveString, step } from '../core/budget.js';
import { unsupported } from '../core/errors.js';
import { hashNamed } from '../python/stdlib/hashlib.js';

export function pbkdf2(
  name: string,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length?: number,
): Uint8Array {
  const hash = hashNamed(name) as CHash;
  if (!hash.outputLen) unsupported(`jinja-live does not have PBKDF2 with ${name}.`);
  const dkLen = length ?? hash.outputLen;
  reserveString(dkLen);
  step(iterations * Math.ceil(dkLen / hash.outputLen));
  return noblePbkdf2(hash, password, salt, { c: iterations, dkLen });
}

export function scrypt(password: Uint8Array, salt: Uint8Array, [N, r, p, dkLen]: number[]): Uint8Array {
  reserveString(dkLen);
  reserveMemory(128 * r * (N + p));
  step(N * r * p);
  return nobleScrypt(password, salt, { N, r, p, dkLen });
}
