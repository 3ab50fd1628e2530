import { mergeDicts } from '../ansible-builtin/combine.js';
import { Dict, any, argumentError, dict, filter, rest, sorted, str, toList, truthy } from '../kit.js';
import { isSequenceOrText, listsIn } from './sequence.js';

/**
 * Merges the dicts of several lists that have the same value for a key, which is the last positional argument.
 * The result is sorted by that key. `recursive` and `list_merge` are as in `combine`.
 * @keywords merge lists of dictionaries by key
 * @example [{'id': 2, 'os': 'bsd'}, {'id': 1}] | community.general.lists_mergeby([{'id': 2, 'ram': 8}], 'id')
 * => [{'id': 1}, {'id': 2, 'os': 'bsd', 'ram': 8}]
 */
export const listsMergeby = filter(
  'lists_mergeby',
  { terms: rest, recursive: truthy.default(false), list_merge: any.default('replace') },
  ({ terms, recursive, list_merge }) => {
    if (terms.length < 2) argumentError('needs the name of the key to merge by, after the lists');
    const index = str.coerce(terms[terms.length - 1], 'index');
    const lists = listsIn(terms.slice(0, -1), isSequenceOrText);
    if (lists.length === 0) return [];
    return lists.reduceRight((newer, older) => {
      const merged = new Dict();
      for (const given of [...toList(older), ...toList(newer)]) {
        const item = dict.coerce(given, 'each item');
        const key = item.get(index);
        if (key === undefined) continue;
        const before = merged.get(key) ?? new Dict();
        const after = mergeDicts(before, item, recursive, list_merge);
        // The keys keep their first order, even where equal dicts have them in another.
        merged.set(key, new Dict([...(before as Dict).entries(), ...after.entries()]));
      }
      return sorted(merged.entries(), ([key]) => key).map(([, item]) => item);
    });
  },
);
