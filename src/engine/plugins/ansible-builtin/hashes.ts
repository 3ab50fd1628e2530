import { md5, sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { toBytes } from '../../python/stdlib/codecs.js';
import { OnDemand, filter, param, repr, reserveString, str, strip, valueError } from '../kit.js';

const hashlib = new OnDemand(() => import('../../python/stdlib/hashlib.js'));

const hashable = param((value) => {
  const bytes = toBytes(value);
  reserveString(bytes.latin1.length);
  return bytes.data;
});

/**
 * The hash of a value's text, in hex. `hashtype` is `md5`, `sha1`, `sha224`, `sha256`, `sha384`, `sha512`,
 * `sha512_224`, `sha512_256`, `sha3_224`, `sha3_256`, `sha3_384`, `sha3_512`, `blake2b`, `blake2s` or `ripemd160`.
 * @keywords digest, sha256, checksum
 * @example ('nginx.conf' | hash('sha256'))[:12] => '1f91f64bfa3f'
 */
export const hash = filter('hash', { data: hashable, hashtype: str.default('sha1') }, ({ data, hashtype }) =>
  bytesToHex(hashlib.get().hashNamed(hashtype)(data)),
);

/**
 * The SHA-1 hash of a value's text, in hex: the checksum that the `stat` and `copy` modules report.
 * @example 'nginx.conf' | checksum => 'ed8b45da44d73de79bd7c1c203a419d6ee7d6fde'
 */
export const sha1Filter = filter(['sha1', 'checksum'], { data: hashable }, ({ data }) =>
  bytesToHex(sha1(data)),
);

/**
 * The MD5 hash of a value's text, in hex.
 * @example 'nginx.conf' | md5 => 'daaf2fceca49ed034eace91c4e875653'
 */
export const md5Filter = filter('md5', { data: hashable }, ({ data }) => bytesToHex(md5(data)));

/**
 * A version 5 UUID: always the same one for the same text and namespace.
 * @keywords GUID, identifier
 * @example 'cache01' | to_uuid => '2a6f0888-3f64-5c0a-8bf8-5efb7223fa03'
 */
export const toUuid = filter(
  'to_uuid',
  { string: hashable, namespace: str.default('361E6D51-FAEC-444A-9079-341386DA8E2E') },
  ({ string, namespace }) => {
    const digits = strip(namespace.replace(/urn:|uuid:/g, ''), '{}').replaceAll('-', '');
    if (!/^[\da-f]{32}$/i.test(digits)) valueError(`the namespace ${repr(namespace)} is not a UUID`);
    const uuid = sha1(concatBytes(hexToBytes(digits), string)).subarray(0, 16);
    uuid[6] = (uuid[6] & 0x0f) | 0x50;
    uuid[8] = (uuid[8] & 0x3f) | 0x80;
    return bytesToHex(uuid).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  },
);
