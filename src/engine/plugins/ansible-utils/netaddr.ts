// How the address filters read their input. The tests are stricter: see ipaddress.ts.
import { parseInteger, repr, step, valueError } from '../kit.js';
import { maskLength, networkOf, parseAddress } from './address.js';
import type { Network, Version } from './address.js';

const STEPS_PER_ADDRESS = 20;

export function isDigits(text: string): boolean {
  return /^\p{Nd}+$/u.test(text);
}

/** An address, with a prefix length, a netmask or a hostmask after a slash if any. Host bits are kept. */
export function parseNetwork(text: string): Network | undefined {
  step(STEPS_PER_ADDRESS);
  const [address, suffix, extra] = text.split('/', 3) as [string, string?, string?];
  const host = parseAddress(address);
  if (!host || extra !== undefined) return undefined;
  if (suffix === undefined) return host;
  const length = parseInteger(suffix);
  if (length !== undefined) return networkOf(host.version, host.address, length);
  const mask = parseAddress(suffix);
  const prefix = mask?.version === host.version ? maskLength(mask) : undefined;
  return prefix === undefined ? undefined : host.at(host.address, prefix);
}

/** An address written as an integer, perhaps with a prefix length. It is IPv4 if it fits, unless `version` is set. */
export function parseNumeric(text: string, version?: Version): Network | undefined {
  const parts = text.split('/', 3);
  if (parts.length === 1 ? !isDigits(text) : parts.length > 2) return undefined;
  const [address, prefix] = parts.map((part) => parseInteger(part) ?? -1n) as [bigint, bigint?];
  if (version && prefix === undefined) return networkOf(version, address);
  return networkOf(4, address, prefix) ?? networkOf(6, address, prefix);
}

/** Whatever the `ipaddr` filter takes for an address or a network. */
export function readNetwork(text: string): Network | undefined {
  return parseNetwork(text) ?? parseNumeric(text);
}

export function notAnAddress(text: string): never {
  valueError(
    `${repr(text)} is not an IP address`,
    text.includes('/') && parseNetwork(text) ? "Take the prefix off with ipaddr('address')." : undefined,
  );
}
