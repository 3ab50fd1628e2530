import {
  filter,
  isTruthy,
  nested,
  param,
  plainStr,
  sequenceItems,
  toList,
  toStr,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';
import { findQuery, normalised, wrap } from './address-queries.js';
import type { Query } from './address-queries.js';
import { asInt, asStr, bySpec } from './argument-spec.js';
import { parseNetwork, parseNumeric } from './netaddr.js';

const addresses = param((value, name) =>
  Array.isArray(value) || ['string', 'bigint', 'boolean'].includes(typeof value)
    ? value
    : wrongType(name, 'a string, an integer or a list', value),
);

/** The answer for one value: False unless it is an address or a network of that version. */
function ask(given: Value, query: Query, version: bigint | null = null): Value {
  const value = plainStr(given);
  if (!value || (typeof value !== 'string' && typeof value !== 'bigint')) return false;
  const text = toStr(value);
  const standard = parseNetwork(text);
  const network = standard ?? parseNumeric(text, version === 6n ? 6 : undefined);
  if (!network || (version && version !== BigInt(network.version))) return false;
  return query(network, { text: standard ? text : network.cidr, hasPrefix: text.includes('/') });
}

/** The same, and for a list the answers that are true. */
function select(value: Value, query: Query, version: bigint | null): Value {
  if (!sequenceItems(value)) return ask(value, query, version);
  return nested(() =>
    toList(value)
      .map((item) => select(item, query, version))
      .filter(isTruthy),
  );
}

function wrapAll(value: Value): Value {
  if (sequenceItems(value)) return nested(() => toList(value).map(wrapAll));
  return ask(value, wrap) || value;
}

/**
 * Checks an IP address or network, or answers a query about it. What is not an address gives False, and is dropped
 * from a list. A query is an index into the network, a network that the value must lie in, or one of these names.
 * Parts: `address` (`ip`), `host`, `address/prefix` (`host/prefix`, `gateway`, `gw`, `hostnet`, `router`),
 * `ip/prefix`, `ip_netmask`, `cidr`, `net`, `subnet` (`network/prefix`), `network` (`network_id`),
 * `network_netmask`, `network_wildcard`, `broadcast`, `prefix`, `netmask`, `hostmask` (`wildcard`).
 * Ranges: `size`, `size_usable`, `first_usable`, `last_usable`, `next_usable`, `previous_usable`, `range_usable`,
 * `peer`. Kinds: `bool`, `type`, `version`, `public`, `private`, `loopback` (`lo`), `link-local`, `multicast`,
 * `unicast`. Conversions: `int`, `ipv4`, `ipv6`, `6to4`, `revdns`, `wrap`.
 * @keywords IP address, CIDR, netmask, validate
 * @example ['10.4.0.9', 'db1', 'fd00::9'] | ansible.utils.ipaddr => ['10.4.0.9', 'fd00::9']
 * @example '10.4.0.9/22' | ansible.utils.ipaddr('netmask') => '255.255.252.0'
 * @example '10.4.0.0/22' | ansible.utils.ipaddr(-2) => '10.4.3.254/22'
 * @example ['10.4.0.9', '10.5.0.9'] | ansible.utils.ipaddr('10.4.0.0/16') => ['10.4.0.9']
 */
export const ipaddr = bySpec(
  filter(
    'ipaddr',
    { value: addresses, query: asStr.default(''), version: asInt.orNone(), alias: asStr.orNone() },
    ({ value, query, version }) => select(value, findQuery(query), version),
  ),
);

function ofVersion(version: bigint) {
  return bySpec(
    filter(`ipv${version}`, { value: addresses, query: asStr.default('') }, ({ value, query }) =>
      select(value, findQuery(query), version),
    ),
  );
}

/**
 * Does what `ipaddr` does, for IPv4 alone.
 * @example ['10.4.0.9/22', 'fd00::9/64'] | ansible.utils.ipv4('address') => ['10.4.0.9']
 */
export const ipv4 = ofVersion(4n);

/**
 * Does what `ipaddr` does, for IPv6 alone.
 * @example ['10.4.0.9/22', 'fd00::9/64'] | ansible.utils.ipv6('address') => ['fd00::9']
 */
export const ipv6 = ofVersion(6n);

/**
 * Puts IPv6 addresses in square brackets, as URLs need them, and leaves other values as they are.
 * @example ['fd00::9', '10.4.0.9', 'db1'] | ansible.utils.ipwrap => ['[fd00::9]', '10.4.0.9', 'db1']
 */
export const ipwrap = bySpec(
  filter('ipwrap', { value: addresses, query: asStr.default('') }, ({ value }) => {
    if (typeof value === 'bigint') wrongType('value', 'a string or a list', value);
    return wrapAll(ask(value, normalised) || value);
  }),
);
