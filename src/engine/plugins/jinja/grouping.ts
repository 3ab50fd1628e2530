import {
  LIST_BYTES,
  Tuple,
  any,
  compare,
  equals,
  failWith,
  filter,
  index,
  iterable,
  operate,
  raw,
  reserveList,
  sorted,
  toList,
  truthy,
} from '../kit.js';
import type { Arguments, Value } from '../kit.js';
import { keyGetter, pathGetter } from './attribute-path.js';

/**
 * Cuts the items into rows of `linecount`. `fill_with` pads the last row.
 * @keywords chunk, split a list
 * @example [1, 2, 3] | batch(2) => [[1, 2], [3]]
 * @example [1, 2, 3] | batch(2, 0) => [[1, 2], [3, 0]]
 */
export const batch = filter(
  'batch',
  { value: iterable, linecount: any, fill_with: raw.default(null) },
  ({ value, linecount, fill_with }) => {
    const rows: Value[][] = [];
    let row: Value[] = [];
    for (const item of value) {
      if (equals(BigInt(row.length), linecount)) {
        reserveList(1, LIST_BYTES);
        rows.push([...row]);
        row = [];
      }
      row.push(item);
    }
    if (row.length === 0) return rows;
    const length = BigInt(row.length);
    const isShort = fill_with !== null && compare(length, linecount) < 0;
    const padding = isShort ? toList(operate('*', [fill_with], operate('-', linecount, length))) : [];
    return [...rows, row.concat(padding)];
  },
);

/**
 * Cuts the items into `slices` columns. `fill_with` is added to each column that got no extra item.
 * @example [1, 2, 3, 4, 5] | slice(2) => [[1, 2, 3], [4, 5]]
 */
export const slice = filter(
  'slice',
  { value: iterable, slices: index, fill_with: raw.default(null) },
  ({ value, slices, fill_with }) => {
    if (slices === 0) failWith('zero-division', 'cannot cut into 0 slices');
    reserveList(slices, LIST_BYTES);
    const longer = value.length % slices;
    const startOf = (at: number): number => at * Math.floor(value.length / slices) + Math.min(at, longer);
    return Array.from({ length: slices }, (_, at) => {
      const column = value.slice(startOf(at), startOf(at + 1));
      if (fill_with !== null && at >= longer) column.push(fill_with);
      return column;
    });
  },
);

class Group extends Tuple {
  constructor(
    items: Value[],
    private readonly name: string,
  ) {
    super(items);
  }

  override get typeName(): string {
    return this.name;
  }

  override attribute(name: string): Value | undefined {
    return name === 'grouper' ? this.items[0] : name === 'list' ? this.items[1] : undefined;
  }
}

export const GROUPBY_PARAMS = {
  value: iterable,
  attribute: any,
  default: any.default(null),
  case_sensitive: truthy.default(false),
};

/** What Jinja's `groupby` and Ansible's share. `typeName` is that of the pairs. */
export function groupBy(args: Arguments<typeof GROUPBY_PARAMS>, typeName: string): Value[] {
  const read = pathGetter(args.attribute, args.default);
  const keyOf = keyGetter(args.attribute, args.case_sensitive, args.default);
  const groups: Value[][] = [];
  for (const item of sorted(args.value, keyOf)) {
    const group = groups.at(-1);
    if (group && equals(keyOf(group[0]), keyOf(item))) group.push(item);
    else groups.push([item]);
  }
  return groups.map((group) => new Group([read(group[0]), group], typeName));
}
