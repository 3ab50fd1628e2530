import { didYouMean, filter, parseInteger, repr, valueError } from '../kit.js';
import type { Value } from '../kit.js';
import { fromParts, hex, networkOf, toParts } from './address.js';
import { asStr, bySpec } from './argument-spec.js';
import { readNetwork } from './netaddr.js';

/** An EUI-48 or EUI-64 identifier. */
interface Eui {
  readonly value: bigint;
  readonly width: number;
}

const NOTATIONS: readonly [pattern: RegExp, width: number][] = [
  [/^\w\w?([:-])\w\w?(\1\w\w?){4}$/, 48],
  [/^\w{1,4}([:.-])\w{1,4}\1\w{1,4}$/, 48],
  [/^\w{5,6}[:-]\w{5,6}$/, 48],
  [/^\w{11,12}$/, 48],
  [/^\w\w?([:-])\w\w?(\1\w\w?){6}$/, 64],
  [/^\w{1,4}([:.-])\w{1,4}(\1\w{1,4}){2}$/, 64],
  [/^\w{16}$/, 64],
];

function parseEui(given: string): Eui | undefined {
  const text = given.replace(/\n$/, '');
  const width = /^[\da-f:.-]+$/i.test(text) && NOTATIONS.find(([pattern]) => pattern.test(text))?.[1];
  if (width) {
    const groups = text.split(/\W/);
    const digits = groups.map((group) => group.padStart(width / 4 / groups.length, '0'));
    return { value: BigInt(`0x${digits.join('')}`), width };
  }
  const value = parseInteger(text);
  return value === undefined || value >> 64n ? undefined : { value, width: value >> 48n ? 64 : 48 };
}

function inGroups({ value }: Eui, count: number, separator: string, digits = 12 / count): string {
  if (value >> 48n) valueError('an EUI-64 identifier cannot be written as a MAC address');
  return toParts(value, count, 48 / count)
    .map((group) => hex(group, digits))
    .join(separator);
}

const windows = (eui: Eui): string => inGroups(eui, 6, '-').toUpperCase();
const postgresql = (eui: Eui): string => inGroups(eui, 2, ':');

const QUERIES = new Map(
  Object.entries<(eui: Eui, text: string) => Value>({
    '': (_, text) => text,
    bare: (eui) => inGroups(eui, 1, '').toUpperCase(),
    bool: () => true,
    cisco: (eui) => inGroups(eui, 3, '.'),
    eui48: windows,
    int: ({ value }) => value,
    linux: (eui) => inGroups(eui, 6, ':'),
    pgsql: postgresql,
    postgresql,
    psql: postgresql,
    unix: (eui) => inGroups(eui, 6, ':', 1),
    win: windows,
  }),
);

function ask({ value, query }: { value: string; query: string }): Value {
  const eui = parseEui(value);
  if (!eui)
    return query === '' || query === 'bool' ? null : valueError(`${repr(value)} is not a hardware address`);
  const answer =
    QUERIES.get(query) ?? valueError(`${repr(query)} is not a query`, didYouMean(query, [...QUERIES.keys()]));
  return answer(eui, value);
}

/**
 * Checks a MAC address, giving None for anything else, or converts it. The queries are `bare`, `bool`, `cisco`,
 * `eui48` (`win`), `int`, `linux`, `pgsql` (`postgresql`, `psql`) and `unix`.
 * @keywords MAC address
 * @example '02:00:5e:0a:04:09' | ansible.utils.hwaddr('cisco') => '0200.5e0a.0409'
 */
export const hwaddr = bySpec(
  filter('hwaddr', { value: asStr, query: asStr.default(''), alias: asStr.default('hwaddr') }, ask),
);

/**
 * Does what `hwaddr` does.
 * @example '0200.5e0a.0409' | ansible.utils.macaddr('linux') => '02:00:5e:0a:04:09'
 */
export const macaddr = bySpec(filter('macaddr', { value: asStr, query: asStr.default('') }, ask));

const UNIVERSAL_BIT = 1n << 57n;

/**
 * The IPv6 address that a host with this MAC address gives itself in a network; False if either is invalid.
 * @example 'fd00:4::/64' | ansible.utils.slaac('52:54:00:0a:04:09') => 'fd00:4::5054:ff:fe0a:409'
 */
export const slaac = bySpec(
  filter('slaac', { value: asStr, query: asStr.default('') }, ({ value, query }) => {
    const network = readNetwork(value);
    const eui = parseEui(query);
    if (network?.version !== 6 || !eui) return false;
    const identifier =
      eui.width === 64 ? eui.value : fromParts(toParts(eui.value, 6, 8).toSpliced(3, 0, 0xff, 0xfe), 8);
    const host = networkOf(6, network.first + (identifier ^ UNIVERSAL_BIT));
    return host?.show() ?? valueError('the result is not an IPv6 address');
  }),
);
