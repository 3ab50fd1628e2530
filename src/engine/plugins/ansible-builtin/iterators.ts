import {
  LIST_BYTES,
  Rest,
  Tuple,
  any,
  filter,
  index,
  iterable,
  reserveList,
  step,
  truthy,
  valueError,
} from '../kit.js';
import type { Value } from '../kit.js';

type Items = readonly Value[];

const lists = new Rest(iterable);

/** Charges for `count` rows of `width` items. */
function reserveRows(count: number, width: number): void {
  reserveList(count, LIST_BYTES + 8 * width);
  step(count * width);
}

function rows(columns: readonly Items[], count: number, filler: Value): Value[][] {
  reserveRows(count, columns.length);
  return Array.from({ length: count }, (_, at) =>
    columns.map((items) => (at < items.length ? items[at] : filler)),
  );
}

export function zipLongest(columns: readonly Items[], filler: Value = null): Value[][] {
  return rows(
    columns,
    columns.reduce((most, items) => Math.max(most, items.length), 0),
    filler,
  );
}

export function cartesianProduct(pools: readonly Items[]): Value[][] {
  if (pools.some((pool) => pool.length === 0)) return [];
  const count = pools.reduce((total, pool) => total * pool.length, 1);
  reserveRows(count, pools.length);
  return Array.from({ length: count }, (_, at) => {
    let period = count;
    return pools.map((pool) => pool[Math.floor(at / (period /= pool.length)) % pool.length]);
  });
}

const toTuple = (items: Items): Tuple => new Tuple(items);

/**
 * Pairs up the items of several lists, as far as the shortest goes. With `strict`, unequal lengths are an error.
 * @keywords pair two lists, parallel
 * @example ['web', 'db'] | zip([80, 5432]) => [['web', 80], ['db', 5432]]
 * @example dict(['web', 'db'] | zip([80, 5432])) => {'web': 80, 'db': 5432}
 */
export const zip = filter('zip', { lists, strict: truthy.default(false) }, ({ lists, strict }) => {
  const count = lists.reduce((least, items) => Math.min(least, items.length), Infinity);
  if (strict && lists.some((items) => items.length > count))
    valueError('the lists are not of the same length');
  return rows(lists, count, null).map(toTuple);
});

/**
 * Pairs up the items of several lists, and fills the gaps of the shorter ones.
 * @example ['web', 'db'] | zip_longest([80], fillvalue=0) => [['web', 80], ['db', 0]]
 */
export const zipLongestFilter = filter(
  'zip_longest',
  { lists, fillvalue: any.default(null) },
  ({ lists, fillvalue }) => zipLongest(lists, fillvalue).map(toTuple),
);

/**
 * Every way to take one item from each list.
 * @keywords cartesian, nested loop
 * @example ['eu', 'us'] | product([1, 2]) => [['eu', 1], ['eu', 2], ['us', 1], ['us', 2]]
 * @example [0, 1] | product(repeat=2) => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export const product = filter('product', { lists, repeat: index.default(1) }, ({ lists, repeat }) => {
  if (repeat < 0) valueError("'repeat' cannot be negative");
  reserveList(lists.length * repeat);
  return cartesianProduct(Array.from({ length: repeat }, () => lists).flat()).map(toTuple);
});

/** Every choice of `size` items: in each order, or only in the order that they have. */
function choices(items: Items, size: number, inEachOrder: boolean): Tuple[] {
  if (size < 0) valueError("'r' cannot be negative");
  if (size > items.length) return [];
  let count = 1;
  if (inEachOrder) for (let at = 0; at < size; at++) count *= items.length - at;
  else
    for (let at = 0; at < Math.min(size, items.length - size); at++) count *= (items.length - at) / (at + 1);
  reserveRows(Math.round(count), size);
  const found: Tuple[] = [];
  const picked: number[] = [];
  for (let next = 0; ;) {
    if (picked.length === size) found.push(new Tuple(picked.map((at) => items[at])));
    else if (next <= items.length - (inEachOrder ? 1 : size - picked.length)) {
      step();
      if (inEachOrder && picked.includes(next)) next++;
      else {
        picked.push(next);
        next = inEachOrder ? 0 : next + 1;
      }
      continue;
    }
    const last = picked.pop();
    if (last === undefined) return found;
    next = last + 1;
  }
}

/**
 * Every choice of `r` items, where order does not matter.
 * @example ['a', 'b', 'c'] | combinations(2) => [['a', 'b'], ['a', 'c'], ['b', 'c']]
 */
export const combinations = filter('combinations', { iterable, r: index }, ({ iterable, r }) =>
  choices(iterable, r, false),
);

/**
 * Every order of the items, or of `r` of them.
 * @example ['a', 'b'] | permutations => [['a', 'b'], ['b', 'a']]
 */
export const permutations = filter('permutations', { iterable, r: index.orNone() }, ({ iterable, r }) =>
  choices(iterable, r ?? iterable.length, true),
);
