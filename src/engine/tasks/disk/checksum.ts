import { md5, sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { step } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';

const otherHashes = new OnDemand(() => import('../../python/stdlib/hashlib.js'));

export function checksum(data: string, algorithm = 'sha1'): string {
  const hash =
    algorithm === 'sha1' ? sha1 : algorithm === 'md5' ? md5 : otherHashes.get().hashNamed(algorithm);
  step(data.length / 16);
  const bytes = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) bytes[at] = data.charCodeAt(at);
  return bytesToHex(hash(bytes));
}
