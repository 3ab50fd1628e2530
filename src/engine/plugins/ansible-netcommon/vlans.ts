import { PySet } from '../../python/types/set.js';
import { asInt, asList, asStr, bySpec } from '../ansible-utils/argument-spec.js';
import {
  Tuple,
  compare,
  equals,
  filter,
  operate,
  param,
  repr,
  reserveList,
  sorted,
  toInt,
  toList,
  toStr,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';

const vlanList = param((value, name) =>
  value instanceof Tuple ? toList(value) : asList.coerce(value, name),
);

/** The VLANs in order, with three or more in a row as a range. */
function abbreviate(given: readonly Value[]): string[] {
  const runs: Value[][] = [];
  for (const vlan of sorted(toList(new PySet(given)))) {
    if (compare(vlan, 1n) < 0 || compare(vlan, 4094n) > 0)
      valueError(`a VLAN is from 1 to 4094, not ${repr(vlan)}`);
    const run = runs.at(-1);
    if (run && equals(operate('-', vlan, run[run.length - 1]), 1n)) run.push(vlan);
    else runs.push([vlan]);
  }
  return runs
    .map((run) => run.map(toStr))
    .flatMap((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run));
}

/**
 * Writes a list of VLANs as Cisco IOS does: sorted, in ranges, and in lines of a limited length.
 * @example [12, 10, 11, 40, 41] | ansible.netcommon.vlan_parser => ['10-12,40,41']
 * @example [100, 200, 300] | ansible.netcommon.vlan_parser(first_line_len=8) => ['100,200', '300']
 */
export const vlanParser = bySpec(
  filter(
    'vlan_parser',
    { data: vlanList, first_line_len: asInt.default(48n), other_line_len: asInt.default(44n) },
    ({ data, first_line_len, other_line_len }) => {
      const lines = [''];
      for (const piece of abbreviate(data)) {
        const last = lines.length - 1;
        const longer = lines[last] ? `${lines[last]},${piece}` : piece;
        if (longer.length > (last === 0 ? first_line_len : other_line_len)) lines.push(piece);
        else lines[last] = longer;
      }
      return lines.filter(Boolean);
    },
  ),
);

/**
 * Lists every VLAN of a text with ranges and commas, in order.
 * @example '30,5-8' | ansible.netcommon.vlan_expander => [5, 6, 7, 8, 30]
 */
export const vlanExpander = bySpec(
  filter('vlan_expander', { data: asStr }, ({ data }) => {
    const ranges = data.split(',').map((part) => {
      const [first, last = first, ...extra] = part.split('-').map(toInt);
      if (extra.length > 0) valueError(`${repr(part)} is not a range of VLANs`);
      return { first, length: Math.max(0, Number(last - first) + 1) };
    });
    reserveList(ranges.reduce((sum, { length }) => sum + length, 0));
    return sorted(
      ranges.flatMap(({ first, length }) => Array.from({ length }, (_, at) => first + BigInt(at))),
    );
  }),
);
