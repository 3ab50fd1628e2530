import { Dict, any, dict, filter, operate, repr, valueError } from '../kit.js';
import type { Value } from '../kit.js';
import { sequence } from './sequence.js';

/**
 * The running totals of a list, by `+`.
 * @example [10, 5, 20] | community.general.accumulate => [10, 15, 35]
 */
export const accumulate = filter('accumulate', { sequence }, ({ sequence }) => {
  let total: Value = null;
  return sequence.map((item, at) => (total = at === 0 ? item : operate('+', total, item)));
});

/**
 * How often each item occurs.
 * @keywords count occurrences, frequency
 * @example ['up', 'down', 'up'] | community.general.counter => {'up': 2, 'down': 1}
 */
export const counter = filter('counter', { sequence }, ({ sequence }) => {
  const counts = new Dict();
  for (const item of sequence) counts.set(item, operate('+', counts.get(item) ?? 0n, 1n));
  return counts;
});

/**
 * A dict from pairs: `dict()` as a filter, so that `map` can use it.
 * @example ['host', 'port'] | zip(['db', 5432]) | community.general.dict => {'host': 'db', 'port': 5432}
 */
export const dictFilter = filter('dict', { sequence: any }, ({ sequence }) => Dict.from(sequence));

/**
 * A dict that holds the value under one key.
 * @example [80, 443] | map('community.general.dict_kv', 'port') => [{'port': 80}, {'port': 443}]
 */
export const dictKv = filter(
  'dict_kv',
  { value: any, key: any },
  ({ value, key }) => new Dict([[key, value]]),
);

/**
 * Indexes a list of dicts by a key whose value differs in each.
 * @example [{'if': 'lo', 'mtu': 65536}] | community.general.groupby_as_dict('if') => {'lo': {'if': 'lo', 'mtu': 65536}}
 */
export const groupbyAsDict = filter(
  'groupby_as_dict',
  { sequence, attribute: any },
  ({ sequence, attribute }) => {
    const indexed = new Dict();
    for (const item of sequence) {
      const key = dict.coerce(item, 'each item').require(attribute);
      if (indexed.has(key))
        valueError(
          `more than one item has ${repr(key)} as its ${repr(attribute)}`,
          'The groupby filter collects such items in lists.',
        );
      indexed.set(key, item);
    }
    return indexed;
  },
);
