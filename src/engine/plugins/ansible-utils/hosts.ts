import { Dict, argumentError, filter, parseInteger, repr, reserveList, step, valueError } from '../kit.js';
import { networkOf } from './address.js';
import { usableAddress } from './address-queries.js';
import { asInt, asStr, bySpec } from './argument-spec.js';
import { strictNetwork } from './ipaddress.js';
import { notAnAddress, parseNetwork, readNetwork } from './netaddr.js';

/**
 * Adds to an address, or subtracts from it. A prefix is dropped, and does not bound the result.
 * @example '10.4.0.250' | ansible.utils.ipmath(10) => '10.4.1.4'
 */
export const ipmath = bySpec(
  filter('ipmath', { value: asStr, amount: asInt }, ({ value, amount }) => {
    const { version, address } = parseNetwork(value) ?? notAnAddress(value);
    return (
      networkOf(version, address + amount)?.show() ?? valueError(`the result is not an IPv${version} address`)
    );
  }),
);

/**
 * The address at an index of a network, counted from the end if negative; False past the end.
 * @example '10.4.0.0/22' | ansible.utils.nthhost(300) => '10.4.1.44'
 */
export const nthhost = bySpec(
  filter('nthhost', { value: asStr, query: asStr.default('') }, ({ value, query }) => {
    const network = readNetwork(value);
    const index = parseInteger(query);
    if (!network || index === undefined || index >= network.size) return false;
    return network.show(network.nth(index) ?? valueError(`${network.cidr} has no address at index ${index}`));
  }),
);

function nthUsable(name: string, direction: bigint) {
  return bySpec(
    filter(name, { value: asStr, offset: asInt.orNone() }, ({ value, offset }) => {
      const network = readNetwork(value);
      if (!network) return false;
      if (offset === null) argumentError("missing the required argument 'offset'");
      return usableAddress(network, network.address + direction * offset);
    }),
  );
}

/**
 * The address that lies `offset` after this one, or None if a host of the network cannot have it.
 * @example '10.4.0.9/24' | ansible.utils.next_nth_usable(3) => '10.4.0.12'
 */
export const nextNthUsable = nthUsable('next_nth_usable', 1n);

/**
 * The address that lies `offset` before this one, or None if a host of the network cannot have it.
 * @example '10.4.0.9/24' | ansible.utils.previous_nth_usable(3) => '10.4.0.6'
 */
export const previousNthUsable = nthUsable('previous_nth_usable', -1n);

/**
 * Lists every address of a network, its first and last among them, and counts them.
 * @example '10.4.0.8/31' | ansible.utils.usable_range => {'usable_ips': ['10.4.0.8', '10.4.0.9'], 'number_of_ips': 2}
 */
export const usableRange = filter('usable_range', { ip: asStr }, ({ ip }) => {
  const network =
    strictNetwork(ip) ??
    valueError(
      `${repr(ip)} is not a network`,
      parseNetwork(ip) && "Clear its host bits with ipaddr('subnet').",
    );
  reserveList(network.size);
  const addresses = Array.from({ length: Number(network.size) }, (_, at) => {
    step();
    return network.compressed(network.address + BigInt(at));
  });
  return Dict.of({ usable_ips: addresses, number_of_ips: network.size });
});
