import { reserveString } from '../../core/budget.js';
import { valueError } from '../../core/errors.js';
import { repr } from '../ops/repr.js';
import { Bytes } from '../types/bytes.js';
import { replaceEach } from '../types/str.js';
import { decode, encode } from './codecs.js';

/** Python's `urllib.parse.quote`. */
export function quote(value: string | Bytes, safe = '/'): string {
  const { latin1 } = typeof value === 'string' ? encode(value) : value;
  const quoted = replaceEach(latin1, /[^\w.~-]/g, (byte) =>
    byte < '\x80' && safe.includes(byte)
      ? byte
      : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
  reserveString(quoted.length);
  return quoted;
}

export function quotePlus(value: string | Bytes, safe = ''): string {
  return quote(value, `${safe} `).replaceAll(' ', '+');
}

/** Python's `urllib.parse.unquote`: bytes that are not UTF-8 become U+FFFD. */
export function unquote(text: string): string {
  reserveString(text.length);
  return replaceEach(text, /(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = replaceEach(run, /%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decode(new Bytes(bytes), 'utf-8', 'replace');
  });
}

export function unquotePlus(text: string): string {
  return unquote(text.replaceAll('+', ' '));
}

export interface SplitUrl {
  scheme: string;
  netloc: string;
  path: string;
  query: string;
  fragment: string;
  username: string | null;
  password: string | null;
  hostname: string | null;
  /** As in Python, a port that is no number from 0 to 65535 is an error only when it is asked for. */
  port(): bigint | null;
}

/** What stands before and after the first `separator`. */
function cut(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function isBracketedHost(host: string): boolean {
  if (host.startsWith('v')) return /^v[\da-fA-F]+\../.test(host);
  const address = /^([\da-f:.]+)(%[^%]+)?$/i.exec(host);
  try {
    return address !== null && Boolean(new URL(`http://[${address[1]}]`));
  } catch {
    return false;
  }
}

function checkNetloc(netloc: string): void {
  const bracketed = cut(netloc, '[')[1];
  const isValid =
    bracketed === undefined
      ? !netloc.includes(']')
      : netloc.includes(']') && isBracketedHost(cut(bracketed, ']')[0]);
  if (!isValid) valueError(`${repr(netloc)} does not hold a valid IPv6 address in brackets`);
  if (/[/?#@:]/.test(netloc.replace(/[@:]/g, '').normalize('NFKC')))
    valueError(`${repr(netloc)} holds characters that are invalid under NFKC normalization`);
}

function parsePort(port: string | undefined): bigint | null {
  if (!port) return null;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    valueError(`the port ${repr(port)} is not a number from 0 to 65535`);
  return BigInt(port);
}

const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)\??([^#]*)#?(.*)/is;

/** Python's `urllib.parse.urlsplit`. */
export function urlsplit(url: string): SplitUrl {
  reserveString(url.length);
  const cleaned = url.replace(/^[\0- ]+|[\t\r\n]/g, '');
  const [, scheme = '', netloc = '', path, query, fragment] = URL_PARTS.exec(cleaned) as RegExpExecArray;
  checkNetloc(netloc);
  const at = netloc.lastIndexOf('@');
  const [username = null, password = null] = at < 0 ? [] : cut(netloc.slice(0, at), ':');
  const address = netloc.slice(at + 1);
  const bracketed = cut(address, '[')[1];
  const [host, after = ''] = bracketed === undefined ? cut(address, ':') : cut(bracketed, ']');
  return {
    scheme: scheme.toLowerCase(),
    netloc,
    path,
    query,
    fragment,
    username,
    password,
    // An IPv6 zone keeps its case.
    hostname: host.replace(/^[^%]*/, (name) => name.toLowerCase()) || null,
    port: () => parsePort(bracketed === undefined ? after : cut(after, ':')[1]),
  };
}
