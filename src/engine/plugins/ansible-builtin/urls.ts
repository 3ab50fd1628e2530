import { unquotePlus, urlsplit } from '../../python/stdlib/urllib.js';
import type { SplitUrl } from '../../python/stdlib/urllib.js';
import {
  Dict,
  any,
  attempt,
  contains,
  filter,
  isTruthy,
  repr,
  str,
  test,
  toStr,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';

/**
 * Undoes percent-encoding, and reads `+` as a space.
 * @keywords decode URL
 * @example 'caf%C3%A9+menu' | urldecode => 'café menu'
 */
export const urldecode = filter('urldecode', { string: str }, ({ string }) => unquotePlus(string));

/**
 * A URL's `scheme`, `netloc`, `hostname`, `port`, `username`, `password`, `path`, `query` and `fragment` as a dict,
 * or the one that is named.
 * @keywords parse URL, hostname from URL
 * @example 'https://example.org:8443/docs?page=2' | urlsplit('port') => 8443
 */
export const urlsplitFilter = filter(
  'urlsplit',
  { value: str, query: any.default('') },
  ({ value, query }) => {
    const url = urlsplit(value);
    const parts = new Dict(
      Object.entries({ ...url, port: url.port() }).sort(([left], [right]) => left.localeCompare(right, 'en')),
    );
    if (!isTruthy(query)) return parts;
    if (!parts.has(query))
      valueError(`a URL has no part ${repr(query)}`, `The parts are ${parts.keys().map(toStr).join(', ')}.`);
    return parts.require(query);
  },
);

/** The URI's parts, if it has one of the schemes. Ansible reads any false value as an empty URI. */
function readUri(value: Value, schemes: Value): SplitUrl | undefined {
  return attempt(() => {
    const uri = urlsplit(isTruthy(value) ? str.coerce(value, 'value') : '');
    return !isTruthy(schemes) || contains(schemes, uri.scheme) ? uri : undefined;
  });
}

const PARAMS = { value: any, schemes: any.default(null) };

/**
 * Whether a value can be read as a URI, which nearly any text can. `schemes` narrows it down.
 * @example 'mailto:ada@example.org' is uri(['mailto', 'tel']) => True
 */
export const uri = test('uri', PARAMS, ({ value, schemes }) => readUri(value, schemes) !== undefined);

/**
 * Whether a value is a URL: one with a host, or a `file:` one. `schemes` narrows it down.
 * @example 'https://example.org' is url => True
 * @example 'example.org' is url => False
 */
export const url = test('url', PARAMS, ({ value, schemes }) => {
  const parts = readUri(value, schemes);
  return parts !== undefined && (parts.netloc !== '' || parts.scheme === 'file');
});

/**
 * Whether a value is a URI with the scheme `urn`.
 * @example 'urn:ietf:rfc:3986' is urn => True
 */
export const urn = test('urn', { value: any }, ({ value }) => readUri(value, ['urn']) !== undefined);
