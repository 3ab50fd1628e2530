/** @bundled */
import { Markup } from '../../python/types/markup.js';
import {
  any,
  filter,
  getItem,
  getSlice,
  iterable,
  iterate,
  joinStrings,
  lengthOf,
  missingValue,
  plainStr,
  raw,
  sorted,
  toList,
  toListWithMarkers,
  toStr,
  truthy,
  typeError,
  typeName,
} from '../kit.js';
import type { Value } from '../kit.js';
import { keyGetter } from './attribute-path.js';
import { escapedText, isMarkup, softText } from './soft-text.js';

/**
 * Makes a list of the items: of a string's characters, or of a dict's keys.
 * @keywords cast, convert to list
 * @example {'web': 80, 'ssh': 22} | list => ['web', 'ssh']
 */
export const list = filter('list', { value: iterable }, ({ value }) => value.slice());

/**
 * Counts the items of a list or a dict, or the characters of a string.
 * @keywords count, size, how many, number of items, is empty
 * @example ['a', 'b'] | length => 2
 */
export const length = filter(['length', 'count'], { obj: any }, ({ obj }) => BigInt(lengthOf(obj)));

/**
 * Gives the first item, which is undefined if there is none.
 * @keywords head
 * @example [80, 443] | first => 80
 * @example [] | first | default('no hosts') => 'no hosts'
 */
export const first = filter('first', { seq: any }, ({ seq }) => {
  const [item] = Array.isArray(seq) ? [getItem(seq, 0n)] : iterate(seq);
  return item === undefined ? missingValue('No first item, sequence was empty.') : item;
});

/**
 * Gives the last item, which is undefined if there is none.
 * @keywords tail, final item
 * @example [80, 443] | last => 443
 */
export const last = filter('last', { seq: raw }, ({ seq }) => {
  if (typeName(seq) === 'set') typeError('a set has no order', 'Put | sort before it.');
  const item = typeof plainStr(seq) === 'string' ? getItem(seq, -1n) : toListWithMarkers(seq).at(-1);
  return item === undefined ? missingValue('No last item, sequence was empty.') : item;
});

/**
 * Joins the items, or one attribute of each, into a string with `d` between them.
 * @keywords list to string, concatenate, comma separated
 * @example [10, 0, 0, 1] | join('.') => '10.0.0.1'
 * @example [{'name': 'a'}, {'name': 'b'}] | join(', ', attribute='name') => 'a, b'
 */
export const join = filter(
  'join',
  { value: any, d: softText.default(''), attribute: any.default(null) },
  ({ value, d, attribute }, context) => {
    const items = attribute === null ? toList(value) : toList(value).map(keyGetter(attribute));
    if (!context.autoescapes || ![d, ...items].some(isMarkup)) return joinStrings(items.map(toStr), toStr(d));
    return new Markup(joinStrings(items.map(escapedText), escapedText(d)));
  },
);

/**
 * Sorts the items, or by the attributes named with commas between them. Case is ignored unless `case_sensitive`.
 * @keywords sort a list, order, alphabetical
 * @example ['b', 'C', 'a'] | sort => ['a', 'b', 'C']
 * @example [{'n': 1}, {'n': 2}] | sort(attribute='n', reverse=true) => [{'n': 2}, {'n': 1}]
 */
export const sort = filter(
  'sort',
  {
    value: iterable,
    reverse: truthy.default(false),
    case_sensitive: truthy.default(false),
    attribute: any.default(null),
  },
  ({ value, reverse, case_sensitive, attribute }) => {
    if (typeof attribute === 'string' && attribute.includes(',')) {
      const getters = attribute.split(',').map((path) => keyGetter(path, case_sensitive));
      return sorted(value, (item) => getters.map((get) => get(item)), reverse);
    }
    const get = keyGetter(attribute, case_sensitive);
    const keyOf = (item: Value): Value => {
      const key = get(item);
      // Inside a list, equal values sort even if their type has no order, as None has not. Scalars need no list.
      return typeof key === 'object' ? [key] : key;
    };
    return sorted(value, keyOf, reverse);
  },
);

/**
 * Gives the items, or a string's characters, in the opposite order.
 * @keywords backwards, invert order
 * @example '192.0.2.1'.split('.') | reverse | join('.') => '1.2.0.192'
 */
export const reverse = filter('reverse', { value: raw }, ({ value }) =>
  typeof plainStr(value) === 'string' ? getSlice(value, null, null, -1n) : toList(value).toReversed(),
);
