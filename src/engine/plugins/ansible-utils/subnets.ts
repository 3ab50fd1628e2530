import { filter, repr, step, toInt, valueError } from '../kit.js';
import type { Network } from './address.js';
import { asInt, asStr, bySpec, choice, listOf } from './argument-spec.js';
import { isDigits, notAnAddress, parseNetwork, readNetwork } from './netaddr.js';

/** One of the networks around an address: index 0 has `prefix`, and each next one is half the size. */
function supernet(host: Network, prefix: number, index: bigint): string | false {
  const count = BigInt(host.width - prefix);
  if (index < -count) return false;
  if (index >= count) valueError(`only ${count} networks from /${prefix} down hold ${host.show()} and more`);
  return host.at(host.address, prefix + Number(index < 0n ? index + count : index)).subnet.cidr;
}

/** One of the parts that a network divides into, or without an index their number. */
function divide(network: Network, prefix: number, index: bigint | null): string | false {
  const first = network.at(network.first, prefix);
  const count = network.size / first.size;
  if (index === null) return String(count || valueError(`${network.cidr} is smaller than a /${prefix}`));
  const at = index < 0n ? index + count : index;
  return (index === 0n || (at >= 0n && at < count)) && first.at(network.first + at * first.size).cidr;
}

/** Which part of `whole` a network is, counted from 1. */
function position(network: Network, whole: Network): string {
  if (!whole.contains(network)) valueError(`${network.cidr} is not in ${whole.subnet.cidr}`);
  return String((network.first - whole.first) / network.size + 1n);
}

/**
 * Divides a network. With a prefix length it counts the subnets of that size, and with an index too it gives one of
 * them. For a lone address it gives the network of that size around it. With a larger network as the query, it
 * gives the position in that one, from 1.
 * @keywords split a network, subnetting
 * @example '10.4.0.0/22' | ansible.utils.ipsubnet(24) => '4'
 * @example '10.4.0.0/22' | ansible.utils.ipsubnet(24, -1) => '10.4.3.0/24'
 * @example '10.4.3.9' | ansible.utils.ipsubnet(22) => '10.4.0.0/22'
 * @example '10.4.3.0/24' | ansible.utils.ipsubnet('10.4.0.0/22') => '4'
 */
export const ipsubnet = bySpec(
  filter(
    'ipsubnet',
    { value: asStr, query: asStr.default(''), index: asInt.orNone() },
    ({ value, query, index }) => {
      const network = readNetwork(value)?.subnet;
      if (!network || query === '') return network?.cidr ?? false;
      if (!isDigits(query))
        return position(
          network,
          readNetwork(query) ?? valueError(`${repr(query)} is neither a prefix length nor a network`),
        );
      const prefix = Number(toInt(query));
      if (prefix > network.width) return false;
      return network.size === 1n ? supernet(network, prefix, index ?? 0n) : divide(network, prefix, index);
    },
  ),
);

/** Ansible compares these as plain numbers, whatever their version, and takes what is no address for 0. */
function rangeOf(text: string, part: 'whole' | 'usable' = 'whole'): [first: bigint, last: bigint] {
  const network = readNetwork(text);
  if (!network) return [0n, 0n];
  if (part === 'usable') return network.usable;
  // A /31 or /127 has no broadcast address, so Ansible ends it where it starts.
  return [network.first, network.size > 2n ? network.last : network.first];
}

function liesIn(text: string, [lowest, highest]: [bigint, bigint]): boolean {
  const [first, last] = rangeOf(text);
  return lowest <= first && last <= highest;
}

/**
 * Whether an address or a network lies within this network.
 * @example '10.4.0.0/22' | ansible.utils.network_in_network('10.4.3.0/24') => True
 */
export const networkInNetwork = bySpec(
  filter('network_in_network', { value: asStr, test: asStr.default('') }, ({ value, test }) =>
    liesIn(test, rangeOf(value)),
  ),
);

/**
 * Whether an address or a network lies within the addresses that hosts of this network may have.
 * @example '10.4.0.0/22' | ansible.utils.network_in_usable('10.4.3.255') => False
 */
export const networkInUsable = bySpec(
  filter('network_in_usable', { value: asStr, test: asStr.default('') }, ({ value, test }) =>
    liesIn(test, rangeOf(value, 'usable')),
  ),
);

/**
 * Keeps the addresses and networks that lie within a network.
 * @example ['10.4.0.9', '10.9.0.4'] | ansible.utils.reduce_on_network('10.4.0.0/22') => ['10.4.0.9']
 */
export const reduceOnNetwork = bySpec(
  filter('reduce_on_network', { value: listOf(asStr), network: asStr.default('') }, ({ value, network }) => {
    const range = rangeOf(network);
    return value.filter((item) => liesIn(item, range));
  }),
);

function inOrder(networks: readonly Network[]): Network[] {
  return networks.toSorted(
    (a, b) => (step(), a.version - b.version || Number(a.first - b.first) || a.prefix - b.prefix),
  );
}

/** The fewest networks that cover the same addresses. One that merges with no other keeps its host bits. */
function merge(networks: readonly Network[]): Network[] {
  const merged: Network[] = [];
  for (let network of inOrder(networks)) {
    const previous = merged.at(-1);
    if (previous?.version === network.version && network.first <= previous.last + 1n) {
      merged[merged.length - 1] = previous.subnet;
      if (previous.contains(network)) continue;
      network = network.subnet;
    }
    for (let last = merged.at(-1); last && areHalves(last, network); last = merged.at(-1)) {
      merged.pop();
      network = last.at(last.first, last.prefix - 1);
    }
    merged.push(network);
  }
  return merged;
}

function areHalves(low: Network, high: Network): boolean {
  return low.version === high.version && low.prefix === high.prefix && (low.first ^ high.first) === low.size;
}

/** As netaddr does it: the network that starts last is widened until it reaches the one that starts first. */
function span(networks: readonly Network[]): Network | undefined {
  if (networks.length < 2) return networks[0];
  const ordered = inOrder(networks);
  const [low, high] = [ordered[0], ordered[ordered.length - 1]];
  if (low.version !== high.version) valueError('one network cannot span both IPv4 and IPv6');
  let spanning = high.at(high.last);
  while (spanning.prefix > 0 && spanning.address > low.first)
    spanning = high.at(high.last, spanning.prefix - 1).subnet;
  return spanning.subnet;
}

/**
 * Merges addresses and networks into the fewest networks that cover just them, or with `span` into a single one.
 * @example ['10.4.0.0/24', '10.4.1.0/24', '10.4.3.0/24'] | ansible.utils.cidr_merge => ['10.4.0.0/23', '10.4.3.0/24']
 * @example ['10.4.0.0/24', '10.4.3.0/24'] | ansible.utils.cidr_merge('span') => '10.4.0.0/22'
 */
export const cidrMerge = bySpec(
  filter(
    'cidr_merge',
    { value: listOf(asStr), action: choice('merge', 'span').default('merge') },
    ({ value, action }) => {
      const networks = value.map((item) => parseNetwork(item) ?? notAnAddress(item));
      return action === 'span' ? (span(networks)?.cidr ?? null) : merge(networks).map(({ cidr }) => cidr);
    },
  ),
);
