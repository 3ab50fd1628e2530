import { didYouMean, parseFloating, parseInteger, repr, valueError } from '../kit.js';
import type { Value } from '../kit.js';
import {
  IPV4_MAPPED,
  Network,
  hex,
  inBlocks,
  isLoopback,
  isMulticast,
  isSixToFour,
  maskLength,
  networkOf,
  toParts,
} from './address.js';
import { parseNetwork } from './netaddr.js';

/** What a query knows of how its network was written. */
export interface Written {
  /** The input, which queries that only select give back. An integer has become CIDR notation. */
  readonly text: string;
  readonly hasPrefix: boolean;
}

export type Query = (network: Network, written: Written) => Value;

const isLinkLocal = inBlocks('169.254.0.0/16 fe80::/10');
// From IANA's registries of special-purpose addresses.
const isSpecial = inBlocks(`0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12
  192.0.0.0/24 192.0.2.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 240.0.0.0/4
  ::/127 ::ffff:0:0/96 64:ff9b:1::/48 100::/64 2001::/23 2001:db8::/32 2002::/16 fc00::/7 fe80::/10`);
const isSpecialButGlobal = inBlocks(`192.0.0.9/32 192.0.0.10/32
  2001:1::1/128 2001:1::2/128 2001:3::/32 2001:4:112::/48 2001:20::/28 2001:30::/28`);

function isPrivate(net: Network): boolean {
  return isSpecial(net) && !isSpecialButGlobal(net);
}

function isPublic(net: Network): boolean {
  return !isPrivate(net) && !isMulticast(net) && maskLength(net) === undefined;
}

function isAllMulticast(net: Network): boolean {
  return isMulticast(net.subnet) && isMulticast(net.at(net.last));
}

/** Whether the address is the network's own. Networks of one or two addresses have none. */
function isNetworkId(net: Network): boolean {
  return net.size > 2n && net.address === net.first;
}

/** Whether it is written as a network: more than one address, and no host bits. */
function isSubnet(net: Network): boolean {
  return net.size > 1n && net.address === net.first;
}

export function usableAddress(net: Network, address: bigint): string | null {
  const [first, last] = net.usable;
  return net.size > 1n && first <= address && address <= last ? net.show(address) : null;
}

function selecting(isWanted: (net: Network) => boolean): Query {
  return (net, { text }) => (isWanted(net) ? text : null);
}

function ofRange(query: (net: Network) => Value): Query {
  return (net, { text, hasPrefix }) => {
    if (!hasPrefix) valueError(`${repr(text)} is not a network`, 'Add a prefix length, such as /24.');
    return net.size > 1n ? query(net) : null;
  };
}

export const normalised: Query = (net, { hasPrefix }) => (hasPrefix ? net.cidr : net.show());
const address: Query = (net) => (net.version === 4 && isNetworkId(net) ? null : net.show());
const gateway: Query = (net) => (net.size === 1n || usableAddress(net, net.address) !== null) && net.cidr;
const hostmask: Query = (net) => net.show(net.hostmask);
const networkId: Query = (net) => net.show(net.first);
const subnet: Query = (net) => net.subnet.cidr;
const loopback = selecting(isLoopback);

export const wrap: Query = (net, { text, hasPrefix }) =>
  net.version === 4 ? text : `[${net.show()}]${hasPrefix ? `/${net.prefix}` : ''}`;

const sixToFour: Query = (net, { text }) => {
  if (isSubnet(net)) return false;
  if (net.version === 6) return isSixToFour(net) && text;
  if (!isPublic(net) && !isPrivate(net)) return false;
  return `2002:${hex(net.address >> 16n, 4)}:${hex(net.address & 0xffffn, 4)}::1/48`;
};

const toIpv4: Query = (net, { text }) => {
  if (net.version === 4) return text;
  const address = net.address >= IPV4_MAPPED ? net.address - IPV4_MAPPED : net.address;
  return networkOf(4, address, BigInt(net.prefix - 96))?.cidr ?? false;
};

const peer: Query = (net) => {
  if (net.size === 2n) return net.show(net.address ^ 1n);
  if (net.size !== 4n)
    valueError(`${net.cidr} is not a point-to-point network`, 'Only a /30, /31, /126 or /127 is one.');
  return usableAddress(net, net.address ^ 3n) ?? valueError(`${net.cidr} is not a host, so it has no peer`);
};

const reverseDns: Query = (net) =>
  net.version === 4
    ? `${toParts(net.address, 4, 8).reverse().join('.')}.in-addr.arpa.`
    : `${[...hex(net.address, 32)].reverse().join('.')}.ip6.arpa.`;

const QUERIES = new Map(
  Object.entries<Query>({
    '': normalised,
    '6to4': sixToFour,
    address,
    'address/prefix': gateway,
    bool: () => true,
    broadcast: (net) => (net.size > 2n ? net.show(net.last) : null),
    cidr: (net) => net.cidr,
    first_usable: ofRange((net) => net.show(net.usable[0])),
    gateway,
    gw: gateway,
    host: (net) => (isNetworkId(net) ? null : net.cidr),
    'host/prefix': gateway,
    hostmask,
    hostnet: gateway,
    int: (net, { hasPrefix }) => (hasPrefix ? `${net.address}/${net.prefix}` : net.address),
    ip: address,
    'ip/prefix': (net) => (net.size === 1n || isNetworkId(net) ? null : net.cidr),
    ip_netmask: (net) =>
      net.size === 1n || isNetworkId(net) ? null : `${net.show()} ${net.show(net.netmask)}`,
    ipv4: toIpv4,
    ipv6: (net, { text }) =>
      net.version === 6 ? text : new Network(6, IPV4_MAPPED + net.address, net.prefix + 96).cidr,
    last_usable: ofRange((net) => net.show(net.usable[1])),
    'link-local': selecting(isLinkLocal),
    lo: loopback,
    loopback,
    multicast: selecting(isAllMulticast),
    net: (net) => (isSubnet(net) ? net.cidr : null),
    netmask: (net) => net.show(net.netmask),
    network: networkId,
    'network/prefix': subnet,
    network_id: networkId,
    network_netmask: (net) => `${net.show(net.first)} ${net.show(net.netmask)}`,
    network_wildcard: (net) => `${net.show(net.first)} ${net.show(net.hostmask)}`,
    next_usable: ofRange((net) => usableAddress(net, net.address + 1n)),
    peer,
    prefix: (net) => BigInt(net.prefix),
    previous_usable: ofRange((net) => usableAddress(net, net.address - 1n)),
    private: selecting(isPrivate),
    public: selecting(isPublic),
    range_usable: ofRange((net) => net.usable.map((end) => net.show(end)).join('-')),
    revdns: reverseDns,
    router: gateway,
    size: (net) => net.size,
    size_usable: (net) => (net.size === 1n ? 0n : net.usable[1] - net.usable[0] + 1n),
    subnet,
    type: (net) => (isSubnet(net) ? 'network' : 'address'),
    unicast: selecting((net) => !isAllMulticast(net)),
    version: (net) => BigInt(net.version),
    wildcard: hostmask,
    wrap,
  }),
);

function byIndex(index: bigint | undefined): Query {
  return (net, written) => {
    if (net.size === 1n) return normalised(net, written);
    const found = index === undefined ? undefined : net.nth(index);
    return found !== undefined && net.at(found).cidr;
  };
}

/** A query by its name, an index into the network, or a network that the input must lie in. */
export function findQuery(query: string): Query {
  const named = QUERIES.get(query);
  if (named) return named;
  if (parseFloating(query) !== undefined) return byIndex(parseInteger(query));
  const range = parseNetwork(query);
  if (range) return selecting((net) => range.contains(net));
  return () =>
    valueError(
      `${repr(query)} is not a query, an index or a network`,
      didYouMean(query, [...QUERIES.keys()]),
    );
}
