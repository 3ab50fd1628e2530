/** @bundled */
import { fail } from '../../python/errors.js';
import { iterate, lengthOf, toList, toListWithMarkers } from '../../python/iterate.js';
import { Undefined } from '../../python/marker.js';
import { toStr } from '../../python/repr.js';
import { any, iterable, raw, text } from '../../python/signature.js';
import { joinStrings } from '../../python/str.js';
import { getItem } from '../../python/subscript.js';
import { typeName } from '../../python/value.js';
import { filter } from '../../runtime/plugin.js';
import { keyGetter } from './attribute-path.js';

/**
 * Makes a list of the items: of a string's characters, or of a dict's keys.
 * @example {'web': 80, 'ssh': 22} | list => ['web', 'ssh']
 */
export const list = filter('list', { value: iterable }, ({ value }) => value.slice());

/**
 * Counts the items of a list or a dict, or the characters of a string.
 * @example ['a', 'b'] | length => 2
 */
export const length = filter(['length', 'count'], { obj: any }, ({ obj }) => BigInt(lengthOf(obj)));

/**
 * Gives the first item, which is undefined if there is none.
 * @example [80, 443] | first => 80
 * @example [] | first | default('empty') => 'empty'
 */
export const first = filter('first', { seq: any }, ({ seq }) => {
  for (const item of iterate(seq)) return item;
  return new Undefined('There is no first item: the sequence is empty.');
});

/**
 * Gives the last item, which is undefined if there is none.
 * @example [80, 443] | last => 443
 */
export const last = filter('last', { seq: raw }, ({ seq }) => {
  const type = typeName(seq);
  if (type === 'set') fail('a set has no order', 'Put | sort or | list before it.');
  const item = getItem(type === 'Markup' ? seq : (toListWithMarkers(seq) as typeof seq), -1n);
  return item === undefined ? new Undefined('There is no last item: the sequence is empty.') : item;
});

/**
 * Joins the items, or one attribute of each, into a string with `d` between them.
 * @example [10, 0, 0, 1] | join('.') => '10.0.0.1'
 * @example [{'name': 'a'}, {'name': 'b'}] | join(', ', attribute='name') => 'a, b'
 */
export const join = filter(
  'join',
  { value: any, d: text.default(''), attribute: any.default(null) },
  ({ value, d, attribute }) => {
    const items = attribute === null ? toList(value) : toList(value).map(keyGetter(attribute));
    return joinStrings(items.map(toStr), d);
  },
);
