/** @bundled */
import { equals, sorted } from '../../python/compare.js';
import { attempt, fail } from '../../python/errors.js';
import { any, iterable, truthy } from '../../python/signature.js';
import { filter } from '../../runtime/plugin.js';
import { hashOf } from '../../python/value.js';
import { keyGetter } from './attribute-path.js';

/**
 * Sorts the items, or by the attributes named with commas between them. Case is ignored unless `case_sensitive`.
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
    const paths = typeof attribute === 'string' ? attribute.split(',') : [attribute];
    const getters = paths.map((path) => keyGetter(path, case_sensitive));
    return sorted(value, (item) => getters.map((get) => get(item)), reverse);
  },
);

/**
 * Drops the items that are equal to an earlier one, or whose `attribute` is. Case is ignored unless `case_sensitive`.
 * @example ['a', 'b', 'A', 'a'] | unique => ['a', 'b']
 */
export const unique = filter(
  'unique',
  { a: iterable, case_sensitive: any.default(null), attribute: any.default(null) },
  ({ a, case_sensitive, attribute }) => {
    const key = keyGetter(attribute, Boolean(case_sensitive));
    const seen = new Set();
    const kept = attempt(() => a.filter((item) => seen.size < seen.add(hashOf(key(item))).size));
    if (kept) return kept;
    if (case_sensitive === false || attribute !== null) fail('cannot compare lists or dicts');
    return a.filter((item, at) => a.findIndex((other) => equals(item, other)) === at);
  },
);
