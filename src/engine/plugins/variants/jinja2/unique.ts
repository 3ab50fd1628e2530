import { keyGetter } from '../../jinja/attribute-path.js';
import { firstOfEachKey } from '../../jinja/ordering.js';
import { any, filter, toList, truthy } from '../../kit.js';
import { PyIterator } from './iterator.js';

/**
 * Drops each item that is equal to an earlier one, or whose `attribute` is. Case counts only with `case_sensitive`.
 * @example ['a', 'b', 'A', 'a'] | unique | list
 */
export const unique = filter(
  'unique',
  { value: any, case_sensitive: truthy.default(false), attribute: any.default(null) },
  ({ value, case_sensitive, attribute }) =>
    new PyIterator('generator', () => firstOfEachKey(toList(value), keyGetter(attribute, case_sensitive))),
);
