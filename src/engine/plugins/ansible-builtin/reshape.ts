import {
  Dict,
  Tuple,
  any,
  checkLimit,
  defined,
  failWith,
  filter,
  getItem,
  isIterable,
  raw,
  readItem,
  repr,
  toList,
  truthy,
  typeError,
  typeName,
  valueError,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';
import { option } from '../shared/lookup-options.js';

/**
 * Looks the piped key up in a container, and then each of `morekeys`. It is made for `map`.
 * @keywords look up by key or index, hostvars
 * @example [2, 0] | map('extract', ['a', 'b', 'c']) => ['c', 'a']
 * @example ['web'] | map('extract', {'web': {'port': 80}}, 'port') => [80]
 */
export const extract = filter(
  'extract',
  { item: any, container: raw, morekeys: any.default(null) },
  ({ item, container, morekeys }) => {
    const more = morekeys === null ? [] : Array.isArray(morekeys) ? toList(morekeys) : [morekeys];
    return [item, ...more].reduce((owner, key) => readItem(owner, key), container);
  },
);

/**
 * Makes a dict of dicts from a list or a dict of them, keyed by one of their members.
 * @example [{'name': 'web', 'port': 80}] | rekey_on_member('name') => {'web': {'name': 'web', 'port': 80}}
 */
export const rekeyOnMember = filter(
  'rekey_on_member',
  { data: any, key: any, duplicates: option.choice('error', 'overwrite').default('error') },
  ({ data, key, duplicates }) => {
    if (typeof data === 'string' || !isIterable(data)) wrongType('data', 'a list or a dict', data);
    const rekeyed = new Dict();
    for (const item of data instanceof Dict ? data.values() : toList(data)) {
      if (!(item instanceof Dict)) typeError(`each item must be a dict, not ${typeName(item)}`);
      const name = item.require(key);
      if (duplicates === 'error' && rekeyed.has(name)) {
        valueError(
          `${repr(name)} is the key of more than one item`,
          "duplicates='overwrite' keeps the last.",
        );
      }
      rekeyed.set(name, item);
    }
    return rekeyed;
  },
);

function listAt(element: Value, path: readonly Value[], skipsMissing: boolean): readonly Value[] {
  let found = element;
  for (const key of path) {
    const next = found instanceof Dict ? found.get(key) : defined(getItem(found, key));
    if (next !== undefined) found = next;
    else if (!(found instanceof Dict))
      typeError(`${repr(key)} must be looked up in a dict, not ${typeName(found)}`);
    else if (skipsMissing) return [];
    else
      failWith('missing-key', `an item has no key ${repr(key)}`, 'skip_missing=true leaves such items out.');
  }
  return Array.isArray(found)
    ? toList(found)
    : typeError(`${repr(path.at(-1) ?? '')} must be a list, not ${typeName(found)}`);
}

/**
 * Pairs each dict with every item of a list that it holds. A dotted name reaches a deeper list.
 * @keywords nested loop
 * @example [{'user': 'ada', 'groups': ['adm', 'dev']}] | subelements('groups') | map('last') => ['adm', 'dev']
 */
export const subelements = filter(
  'subelements',
  { obj: any, subelements: any, skip_missing: truthy.default(false) },
  ({ obj, subelements, skip_missing }) => {
    const elements = obj instanceof Dict ? obj.values() : obj;
    if (!Array.isArray(elements)) wrongType('obj', 'a list or a dict of dicts', obj);
    const path = typeof subelements === 'string' ? subelements.split('.') : subelements;
    if (!Array.isArray(path)) wrongType('subelements', 'a string or a list', path);
    const pairs: Value[] = [];
    for (const element of toList(elements)) {
      for (const item of listAt(element, toList(path), skip_missing))
        checkLimit('list', pairs.push(new Tuple([element, item])));
    }
    return pairs;
  },
);
