import {
  Dict,
  Rest,
  Tuple,
  any,
  argumentError,
  checkLimit,
  dict,
  failWith,
  iterable,
  keywords,
  lookup,
  repr,
  reserveList,
  rest,
  sequenceItems,
  step,
  str,
  toList,
  typeError,
  typeName,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';
import { readBoolean } from '../shared/boolean.js';
import { cartesianProduct, zipLongest } from './iterators.js';

const TERMS = { terms: rest, options: keywords };
const LISTS = { lists: new Rest(iterable), options: keywords };

export function flattenOnce(terms: readonly Value[]): Value[] {
  const flat: Value[] = [];
  for (const term of terms) {
    for (const item of sequenceItems(term) ? toList(term) : [term]) checkLimit('list', flat.push(item));
  }
  reserveList(flat.length, 16);
  return flat;
}

/**
 * The terms, just as they are given.
 * @example query('list', 'a', ['b', 'c']) => ['a', ['b', 'c']]
 */
export const list = lookup('list', TERMS, ({ terms }) => terms);

/**
 * The terms, with each list among them replaced by its items.
 * @example query('items', 'a', ['b', ['c']]) => ['a', 'b', ['c']]
 */
export const items = lookup('items', TERMS, ({ terms }) => flattenOnce(terms));

/**
 * The same as the `items` lookup, with each item's index before it.
 * @keywords loop with index
 * @example query('indexed_items', ['eth0', 'eth1']) => [[0, 'eth0'], [1, 'eth1']]
 */
export const indexedItems = lookup('indexed_items', TERMS, ({ terms }) =>
  flattenOnce(terms).map((item, at) => new Tuple([BigInt(at), item])),
);

/**
 * A small dict with `key` and `value` for each entry of the dicts given.
 * @example query('dict', {'http': 80}) => [{'key': 'http', 'value': 80}]
 */
export const dictLookup = lookup('dict', { dicts: new Rest(dict), options: keywords }, ({ dicts }) =>
  dicts.flatMap((each) => each.entries().map(([key, value]) => Dict.of({ key, value }))),
);

/**
 * The first items of each list, then the second ones, and so on. None fills the gaps.
 * @example query('together', ['web', 'db'], [80]) => [['web', 80], ['db', None]]
 */
export const together = lookup('together', LISTS, ({ lists }) =>
  lists.length > 0 ? zipLongest(lists).map(flattenOnce) : argumentError('give at least one list'),
);

/**
 * Every way to take one item from each list.
 * @example query('nested', ['ada', 'bob'], ['dev']) => [['ada', 'dev'], ['bob', 'dev']]
 */
export const nested = lookup('nested', LISTS, ({ lists }) => {
  if (lists.length === 0) argumentError('give at least one list');
  // Each further list flattens what has been gathered by one more level, as in Ansible.
  const rows = lists.reduce((gathered, next) => cartesianProduct([gathered, next]).map(flattenOnce));
  return rows.map((row) => flattenOnce(toList(row)));
});

function isSkipped(result: Dict): boolean {
  return result.has('skipped') && result.get('skipped') !== false;
}

/** Removes the list at the path from the element, as Ansible does, and gives it. */
function takeList(element: Dict, path: readonly string[], skipsMissing: boolean): readonly Value[] {
  step(path.length);
  let owner = element;
  for (const [at, key] of path.entries()) {
    const value = owner.get(key);
    if (value === undefined) {
      if (!skipsMissing)
        failWith(
          'missing-key',
          `an item has no key ${repr(key)}`,
          "A third term {'skip_missing': true} leaves such items out.",
        );
    } else if (at === path.length - 1) {
      if (!Array.isArray(value)) typeError(`${repr(key)} must be a list, not ${typeName(value)}`);
      owner.delete(key);
      return toList(value);
    } else if (value instanceof Dict) owner = value;
    else if (!skipsMissing) wrongType(key, 'a dict', value);
  }
  return [];
}

/**
 * Pairs each dict with every item of a list that it holds, and takes that list out of it.
 * @default flags={}
 * @example query('subelements', [{'user': 'ada', 'groups': ['adm', 'dev']}], 'groups')
 * => [[{'user': 'ada'}, 'adm'], [{'user': 'ada'}, 'dev']]
 */
export const subelements = lookup(
  'subelements',
  { elements: any, key: str, flags: dict.optional(), options: keywords },
  ({ elements, key, flags }) => {
    if (elements instanceof Dict && isSkipped(elements)) return [];
    const all = elements instanceof Dict ? elements.values() : elements;
    if (!Array.isArray(all)) wrongType('elements', 'a list or a dict', all);
    const skipsMissing = readBoolean(flags?.get('skip_missing') ?? null) ?? false;
    const pairs: Value[] = [];
    for (const each of toList(all)) {
      const element = dict.coerce(each, 'each item');
      if (isSkipped(element)) continue;
      for (const item of takeList(element, key.split('.'), skipsMissing))
        checkLimit('list', pairs.push(new Tuple([element, item])));
    }
    return pairs;
  },
);
