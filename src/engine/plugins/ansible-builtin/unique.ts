import { firstOfEachKey } from '../jinja/ordering.js';
import { keyGetter } from '../jinja/attribute-path.js';
import { any, filter, isAnsibleError, isTruthy, toList } from '../kit.js';
import { ValueSet } from '../shared/value-set.js';

/**
 * Drops each item that is equal to an earlier one, or whose `attribute` is. Case is ignored unless `case_sensitive`,
 * or unless there are lists or dicts among the items.
 * @keywords remove duplicates, deduplicate, distinct
 * @example ['a', 'b', 'A', 'a'] | unique => ['a', 'b']
 * @example [{'os': 'bsd', 'n': 1}, {'os': 'bsd', 'n': 2}] | unique(attribute='os') => [{'os': 'bsd', 'n': 1}]
 */
export const unique = filter(
  'unique',
  { a: any, case_sensitive: any.default(null), attribute: any.default(null) },
  ({ a, case_sensitive, attribute }) => {
    try {
      return firstOfEachKey(toList(a), keyGetter(attribute, isTruthy(case_sensitive)));
    } catch (error) {
      if (!isAnsibleError(error)) throw error;
      // Ansible then compares whole items, which it can do with neither option.
      if (case_sensitive === false || isTruthy(attribute)) throw error.inContext('');
      const seen = new ValueSet();
      return toList(a).filter((item) => seen.add(item));
    }
  },
);
