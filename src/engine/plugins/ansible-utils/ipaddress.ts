// How Python's ipaddress module reads addresses. The filters are more lenient: see netaddr.ts.
import { step } from '../kit.js';
import { maskLength, networkOf, parseAddress } from './address.js';
import type { Network } from './address.js';

/** A lone address. An IPv6 one may name a zone, as in `fe80::1%eth0`. */
export function strictAddress(text: string): Network | undefined {
  step();
  const [address, zone, extra] = text.split('%', 3) as [string, string?, string?];
  if (zone === undefined) return parseAddress(address);
  const isZone = extra === undefined && /^[^/]+$/.test(zone) && address.includes(':');
  return isZone ? parseAddress(address) : undefined;
}

/** An address, or a network without host bits. Only IPv4 may have a mask in place of a prefix length. */
export function strictNetwork(text: string): Network | undefined {
  const [address, suffix, extra] = text.split('/', 3) as [string, string?, string?];
  const host = strictAddress(address);
  if (!host || extra !== undefined) return undefined;
  if (suffix === undefined) return host;
  const mask = host.version === 4 && !suffix.includes(':') ? parseAddress(suffix) : undefined;
  const prefix = mask ? maskLength(mask) : /^0*\d{1,3}$/.test(suffix) ? Number(suffix) : undefined;
  const network = prefix === undefined ? undefined : networkOf(host.version, host.address, BigInt(prefix));
  return network?.first === host.address ? network : undefined;
}
