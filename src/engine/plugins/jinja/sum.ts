import { Bytes, any, filter, iterable, reserveList, typeError } from '../kit.js';
import type { Context, Declaration, Value } from '../kit.js';
import { keyGetter } from './attribute-path.js';

/** Jinja's `sum`, given the way in which numbers are added up. */
export function declareSum(
  addUp: (terms: readonly Value[], start: Value, context: Context) => Value,
): Declaration {
  return filter(
    'sum',
    { iterable, attribute: any.default(null), start: any.default(0n) },
    ({ iterable: items, attribute, start }, context) => {
      if (typeof start === 'string' || start instanceof Bytes)
        typeError('cannot add up text', 'Use the join filter.');
      const terms = items.map(keyGetter(attribute));
      if (!Array.isArray(start) || !terms.every((term) => Array.isArray(term)))
        return addUp(terms, start, context);
      // Adding lists one by one would copy the total each time.
      reserveList(terms.reduce((length, term) => length + term.length, start.length));
      return [start, ...terms].flat();
    },
  );
}
