import { any, compare, filter, hashOf, iterable, missingValue, truthy } from '../kit.js';
import type { Declaration, Hash, Value } from '../kit.js';
import { keyGetter } from './attribute-path.js';
import type { Getter } from './attribute-path.js';

function extreme(name: string, sign: 1 | -1): Declaration {
  return filter(
    name,
    { value: iterable, case_sensitive: truthy.default(false), attribute: any.default(null) },
    ({ value, case_sensitive, attribute }) => {
      if (value.length === 0) return missingValue(`There is no ${name}: the sequence is empty.`);
      const keys = value.map(keyGetter(attribute, case_sensitive));
      let best = 0;
      for (let at = 1; at < keys.length; at++) if (sign * compare(keys[at], keys[best]) > 0) best = at;
      return value[best];
    },
  );
}

/**
 * Gives the largest item, or the one with the largest `attribute`. Case is ignored unless `case_sensitive`.
 * @keywords maximum, highest, biggest, largest number
 * @example [80, 443, 22] | max => 443
 */
export const max = extreme('max', 1);

/**
 * Gives the smallest item, or the one with the smallest `attribute`. Case is ignored unless `case_sensitive`.
 * @keywords minimum, lowest, smallest number
 * @example [{'load': 3}, {'load': 1}] | min(attribute='load') => {'load': 1}
 */
export const min = extreme('min', -1);

export function firstOfEachKey(items: readonly Value[], keyOf: Getter): Value[] {
  const seen = new Set<Hash>();
  return items.filter((item) => seen.size < seen.add(hashOf(keyOf(item))).size);
}
