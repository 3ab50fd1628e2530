import { filter, joinStrings, valueError } from '../kit.js';
import { hex, parseAddress, toParts } from './address.js';
import { asInt, asStr, bySpec, choice } from './argument-spec.js';
import { strictAddress } from './ipaddress.js';
import { notAnAddress } from './netaddr.js';

/**
 * Writes an IPv4 address in hexadecimal, as PXE boot files and DHCP options need it.
 * @example '10.4.0.255' | ansible.utils.ip4_hex(':') => '0a:04:00:ff'
 */
export const ip4Hex = bySpec(
  filter('ip4_hex', { arg: asStr, delimiter: asStr.default('') }, ({ arg, delimiter }) => {
    const { version, address } = parseAddress(arg) ?? notAnAddress(arg);
    if (version === 6) valueError(`${arg} is not an IPv4 address`);
    return joinStrings(
      toParts(address, 4, 8).map((octet) => hex(octet, 2)),
      delimiter,
    );
  }),
);

/**
 * The first bits of an address, or with a negative amount its last.
 * @example 'fd00:4:5:6::9' | ansible.utils.ipcut(48) => 'fd00:4:5'
 * @example '10.4.0.9' | ansible.utils.ipcut(-16) => '0.9'
 */
export const ipcut = bySpec(
  filter('ipcut', { value: asStr, amount: asInt }, ({ value, amount }) => {
    const { version, address, width } = parseAddress(value) ?? notAnAddress(value);
    const bits = address.toString(2).padStart(width, '0');
    const kept = amount < 0n ? bits.slice(Number(amount)) : bits.slice(0, Number(amount));
    const parts = (kept.match(version === 4 ? /.{1,8}/g : /.{1,16}/g) ?? []).map((part) => parseInt(part, 2));
    return version === 4 ? parts.join('.') : parts.map((part) => hex(part)).join(':');
  }),
);

/**
 * Writes an IPv6 address in its shortest form (`compress`), in full (`expand`), or with every group but no leading
 * zeros (`x509`).
 * @example 'fd00::9' | ansible.utils.ipv6form('expand') => 'fd00:0000:0000:0000:0000:0000:0000:0009'
 * @example 'fd00::9' | ansible.utils.ipv6form('x509') => 'fd00:0:0:0:0:0:0:9'
 */
export const ipv6form = bySpec(
  filter('ipv6form', { value: asStr, format: choice('compress', 'expand', 'x509') }, ({ value, format }) => {
    if (format === 'compress')
      return (strictAddress(value) ?? notAnAddress(value)).compressed() + value.replace(/^[^%]*/, '');
    const { version, address } = parseAddress(value) ?? notAnAddress(value);
    if (version === 4) return format === 'expand' ? value : valueError(`${value} is not an IPv6 address`);
    return toParts(address, 8, 16)
      .map((group) => hex(group, format === 'expand' ? 4 : 1))
      .join(':');
  }),
);
