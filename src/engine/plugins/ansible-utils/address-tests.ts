import { param, str, test, toList } from '../kit.js';
import { IPV4_MAPPED, Network, inBlocks, isLoopback, isMulticast, isSixToFour } from './address.js';
import { asList, asStr } from './argument-spec.js';
import { strictAddress, strictNetwork } from './ipaddress.js';

// The blocks of Python's ipaddress module, which are not those of the ipaddr filter.
const isSpecial = inBlocks(`0.0.0.0/8 10.0.0.0/8 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/29
  192.0.0.170/31 192.0.2.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 240.0.0.0/4
  ::/127 100::/64 2001::/23 2001:db8::/32 fc00::/7 fe80::/10`);
const isReserved = inBlocks(
  '240.0.0.0/4 ::/3 4000::/2 8000::/2 c000::/3 e000::/4 f000::/5 f800::/6 fe00::/9',
);
const isShared = inBlocks('100.64.0.0/10');
const isMapped = inBlocks('::ffff:0:0/96');

function isPrivate(host: Network): boolean {
  return isSpecial(isMapped(host) ? new Network(4, host.address - IPV4_MAPPED) : host);
}

function testing(read: (text: string) => Network | undefined) {
  return (name: string, holds: (network: Network) => boolean) =>
    test(name, { ip: asStr }, ({ ip }) => {
      const network = read(ip);
      return network !== undefined && holds(network);
    });
}

const networkTest = testing(strictNetwork);
const addressTest = testing(strictAddress);

/** Ansible tries a mask on 10.0.0.0, so one shorter than /7 is no mask to it. */
function isMask(text: string, kind: 'netmask' | 'hostmask'): boolean {
  const network = strictNetwork(`10.0.0.0/${text}`);
  return network?.show(network[kind]) === text;
}

function isWithin(inner: string, outer: string): boolean {
  const network = strictNetwork(inner);
  return network !== undefined && strictNetwork(outer)?.contains(network) === true;
}

/** The list is checked but not converted, so a string stands for its characters. */
const networkList = param((value, name) => {
  asList.coerce(value, name);
  return toList(value).map((item) => asStr.coerce(item, name));
});

/**
 * Whether it is an IP address, or a network without host bits.
 * @example '10.4.0.0/22' is ansible.utils.ip => True
 * @example '10.4.0.9/22' is ansible.utils.ip => False
 */
export const ip = networkTest('ip', () => true);

/**
 * Whether it is an IPv4 address, or an IPv4 network without host bits.
 * @example '10.4.0.0/22' is ansible.utils.ipv4 => True
 */
export const ipv4 = networkTest('ipv4', ({ version }) => version === 4);

/**
 * Whether it is an IPv6 address, or an IPv6 network without host bits.
 * @example 'fd00:4::/64' is ansible.utils.ipv6 => True
 */
export const ipv6 = networkTest('ipv6', ({ version }) => version === 6);

/**
 * Whether it is an IP address without a prefix.
 * @example '10.4.0.9' is ansible.utils.ip_address => True
 * @example '10.4.0.9/32' is ansible.utils.ip_address => False
 */
export const ipAddress = addressTest('ip_address', () => true);

/**
 * Whether it is an IPv4 address without a prefix.
 * @example '10.4.0.9' is ansible.utils.ipv4_address => True
 */
export const ipv4Address = addressTest('ipv4_address', ({ version }) => version === 4);

/**
 * Whether it is an IPv6 address without a prefix.
 * @example 'fe80::9%eth0' is ansible.utils.ipv6_address => True
 */
export const ipv6Address = addressTest('ipv6_address', ({ version }) => version === 6);

/**
 * Whether it is an IPv4 address mapped into IPv6.
 * @example '::ffff:10.4.0.9' is ansible.utils.ipv6_ipv4_mapped => True
 */
export const ipv6Ipv4Mapped = addressTest('ipv6_ipv4_mapped', isMapped);

/**
 * Whether it is a 6to4 address, in 2002::/16.
 * @example '2002:a04:9::1' is ansible.utils.ipv6_sixtofour => True
 */
export const ipv6Sixtofour = addressTest('ipv6_sixtofour', isSixToFour);

/**
 * Whether it is a Teredo address, in 2001::/32.
 * @example '2001:0:a04:9::1' is ansible.utils.ipv6_teredo => True
 */
export const ipv6Teredo = addressTest('ipv6_teredo', inBlocks('2001::/32'));

/**
 * Whether it is a loopback address.
 * @example '127.4.0.9' is ansible.utils.loopback => True
 */
export const loopback = addressTest('loopback', isLoopback);

/**
 * Whether it is a multicast address.
 * @example 'ff02::fb' is ansible.utils.multicast => True
 */
export const multicast = addressTest('multicast', isMulticast);

/**
 * Whether it is an address for private or special use. A network never is.
 * @example '172.20.0.9' is ansible.utils.private => True
 */
export const privateTest = addressTest('private', isPrivate);

/**
 * Whether it is an address for use on the Internet. Carrier-grade NAT addresses are neither public nor private.
 * @example '9.9.9.9' is ansible.utils.public => True
 * @example '100.64.0.9' is ansible.utils.public => False
 */
export const publicTest = addressTest('public', (host) => !isPrivate(host) && !isShared(host));

/**
 * Whether it is an address that the IETF holds in reserve.
 * @example '250.4.0.9' is ansible.utils.reserved => True
 */
export const reserved = addressTest('reserved', isReserved);

/**
 * Whether it is the address of all zeros.
 * @example '::' is ansible.utils.unspecified => True
 */
export const unspecified = addressTest('unspecified', ({ address }) => address === 0n);

/**
 * Whether it is an IPv4 netmask.
 * @example '255.255.252.0' is ansible.utils.ipv4_netmask => True
 */
export const ipv4Netmask = test('ipv4_netmask', { mask: asStr }, ({ mask }) => isMask(mask, 'netmask'));

/**
 * Whether it is an IPv4 hostmask, also called a wildcard mask.
 * @example '0.0.3.255' is ansible.utils.ipv4_hostmask => True
 */
export const ipv4Hostmask = test('ipv4_hostmask', { ip: asStr }, ({ ip }) => isMask(ip, 'hostmask'));

/**
 * Whether an address or a network lies within a network. Neither may have host bits beside a prefix.
 * @example '10.4.3.9' is ansible.utils.in_network('10.4.0.0/22') => True
 */
export const inNetwork = test('in_network', { ip: asStr, network: asStr }, ({ ip, network }) =>
  isWithin(ip, network),
);

/**
 * Whether an address or a network lies within any of the networks.
 * @example '10.4.3.9' is ansible.utils.in_any_network(['10.4.0.0/22', 'fd00::/8']) => True
 */
export const inAnyNetwork = test('in_any_network', { ip: asStr, networks: networkList }, ({ ip, networks }) =>
  networks.some((network) => isWithin(ip, network)),
);

/**
 * Whether an address or a network lies within exactly one of the networks.
 * @example '10.4.3.9' is ansible.utils.in_one_network(['10.4.0.0/22', '10.4.3.0/24']) => False
 */
export const inOneNetwork = test(
  'in_one_network',
  { ip: asStr, networks: networkList },
  ({ ip, networks }) => networks.filter((network) => isWithin(ip, network)).length === 1,
);

/**
 * Whether a network is part of another, or the same.
 * @example '10.4.3.0/24' is ansible.utils.subnet_of('10.4.0.0/22') => True
 */
export const subnetOf = test(
  'subnet_of',
  { network_a: asStr, network_b: asStr },
  ({ network_a, network_b }) => isWithin(network_a, network_b),
);

/**
 * Whether a network holds another, or is the same.
 * @example '10.4.0.0/22' is ansible.utils.supernet_of('10.4.3.0/24') => True
 */
export const supernetOf = test(
  'supernet_of',
  { network_a: asStr, network_b: asStr },
  ({ network_a, network_b }) => isWithin(network_b, network_a),
);

const MAC = /^(([\da-f]{2}[:-]){5}[\da-f]{2}|([\da-f]{4}\.){2}[\da-f]{4}|[\da-f]{12})\n?$/i;

/**
 * Whether it is a MAC address: in pairs with colons or hyphens, in fours with dots, or bare.
 * @example '0200.5e0a.0409' is ansible.utils.mac => True
 */
export const mac = test('mac', { mac: str }, ({ mac }) => MAC.test(mac));
