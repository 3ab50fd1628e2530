import {
  Dict,
  any,
  defined,
  dict,
  failWith,
  filter,
  getItem,
  repr,
  sequenceItems,
  toList,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';

const NAMES = { key_name: any.default('key'), value_name: any.default('value') };

/**
 * Turns a dict into a list with a small dict for each entry, ready to loop over.
 * @keywords loop over a dictionary, dict to list, iterate
 * @example {'http': 80} | dict2items => [{'key': 'http', 'value': 80}]
 * @example {'http': 80} | dict2items(key_name='name', value_name='port') => [{'name': 'http', 'port': 80}]
 */
export const dict2items = filter(
  'dict2items',
  { mydict: dict, ...NAMES },
  ({ mydict, key_name, value_name }) =>
    mydict.entries().map(([key, value]) => new Dict().set(key_name, key).set(value_name, value)),
);

function field(item: Value, name: Value): Value {
  const value = getItem(item, name);
  if (value !== undefined) return defined(value);
  failWith(
    'missing-key',
    `each item must be a dict with the key ${repr(name)}`,
    'key_name and value_name choose other keys.',
  );
}

/**
 * Makes a dict from a list of dicts, taking a key and a value from each.
 * @keywords list to dictionary
 * @example [{'key': 'http', 'value': 80}] | items2dict => {'http': 80}
 * @example [{'name': 'ssh', 'port': 22}] | items2dict(key_name='name', value_name='port') => {'ssh': 22}
 */
export const items2dict = filter(
  'items2dict',
  { mylist: any, ...NAMES },
  ({ mylist, key_name, value_name }) => {
    if (!sequenceItems(mylist)) wrongType('mylist', 'a list', mylist);
    return new Dict(toList(mylist).map((item) => [field(item, key_name), field(item, value_name)]));
  },
);
