// A host as an inventory writes it: a name that may hold ranges and end in a port.
import { reserveList } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { Dict } from '../python/types/dict.js';
import type { Group, Host, Inventory } from './inventory.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const HOST_BYTES = 1000;
const LONGEST_NAME = 1000;

interface Range {
  readonly count: number;
  at(index: number): string;
}

function refuse(range: string, why: string): never {
  const hint = 'Write a range as [1:9], [01:20], [a:f], or with a step as [1:9:2].';
  failWith('invalid-inventory', `The range [${range}] ${why}.`, hint);
}

function readRange(range: string): Range {
  const [, start, end, stride = '1'] =
    /^(\d*|[a-z]):(\d+|[a-z])(?::(0*[1-9]\d*))?$/i.exec(range) ?? refuse(range, 'cannot be read');
  const isLetters = /\D/.test(end);
  if (isLetters !== /\D/.test(start)) refuse(range, 'mixes letters and numbers');
  const [first, last] = [start, end].map((bound) => (isLetters ? LETTERS.indexOf(bound) : Number(bound)));
  if (isLetters && first > last) refuse(range, 'ends before it starts');
  const width = /^0./.test(start) ? start.length : 0;
  if (width && end.length !== width) refuse(range, 'has a leading zero, so both ends need the same length');
  return {
    count: Math.max(0, Math.floor((last - first) / Number(stride)) + 1),
    at(index) {
      const value = first + index * Number(stride);
      return isLetters ? LETTERS[value] : String(value).padStart(width, '0');
    },
  };
}

function expandRanges(pattern: string): string[] {
  // The ranges are at the odd indexes.
  const parts = pattern.split(/\[([^[\]]*)\]/);
  const ranges = parts.map((part, at) => (at % 2 ? readRange(part) : { count: 1, at: () => part }));
  if (parts.some((part) => part.includes('['))) refuse(pattern.split('[')[1], 'has no closing bracket');
  if (ranges.some(({ count }) => count === 0)) return [];
  reserveList(
    ranges.reduce((total, { count }) => total * count, 1),
    HOST_BYTES,
  );
  return ranges.reduce(
    (names, { count, at }) => names.flatMap((name) => Array.from({ length: count }, (_, i) => name + at(i))),
    [''],
  );
}

/** Divides `name:22` or `[2001:db8::1]:22`. */
export function splitPort(written: string): { name: string; port?: bigint } {
  const found = /^\[(.+)\]:(\d+)$/.exec(written) ?? /^((?:[\w.-]|\[[^\]]*\])+):(\d+)$/.exec(written);
  return found ? { name: found[1], port: BigInt(found[2]) } : { name: written };
}

/** Adds the hosts that one entry of an inventory names. `origin` holds `inventory_file` and `inventory_dir`. */
export function addHosts(inventory: Inventory, written: string, group: Group, origin: Dict): Host[] {
  if (!written || written.length > LONGEST_NAME)
    failWith('invalid-inventory', `A host's name must have 1 to ${LONGEST_NAME} characters.`);
  const { name, port } = splitPort(written);
  const firstVariables = port === undefined ? [origin] : [origin, Dict.of({ ansible_port: port })];
  return expandRanges(name).map((each) => inventory.addHost(each, group, firstVariables));
}
