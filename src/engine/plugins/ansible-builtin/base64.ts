import { b64decode, b64encode } from '../../python/stdlib/base64.js';
import { decode, toBytes } from '../../python/stdlib/codecs.js';
import { any, filter, str, truthy } from '../kit.js';

const PARAMS = { string: any, encoding: str.default('utf-8'), urlsafe: truthy.default(false) };

// Bytes that are not text travel as lone surrogates, so that decoding and encoding again loses nothing.
const ERRORS = 'surrogateescape';

/**
 * Encodes text as Base64. `urlsafe` writes `-` and `_` in place of `+` and `/`.
 * @keywords base64 encode
 * @example 'ada:secret' | b64encode => 'YWRhOnNlY3JldA=='
 * @example 'dir' | b64encode(encoding='utf-16-le') => 'ZABpAHIA'
 */
export const b64encodeFilter = filter('b64encode', PARAMS, ({ string, encoding, urlsafe }) =>
  b64encode(toBytes(string, encoding, ERRORS), urlsafe),
);

/**
 * Decodes Base64 to text.
 * @keywords base64 decode
 * @example 'YWRhOnNlY3JldA==' | b64decode => 'ada:secret'
 * @example 'YQBkAGEA' | b64decode(encoding='utf-16-le') => 'ada'
 */
export const b64decodeFilter = filter('b64decode', PARAMS, ({ string, encoding, urlsafe }) =>
  decode(b64decode(toBytes(string, 'utf-8', ERRORS), urlsafe), encoding, ERRORS),
);
