import { sum } from '../../python/ops/sum.js';
import { Bytes, any, filter, iterable, operate, reserveList, typeError } from '../kit.js';
import type { Context, Value } from '../kit.js';
import { isFromVariables } from '../shared/from-variables.js';
import { keyGetter } from './attribute-path.js';

/** Python stops making up for rounding once it has to add a float of another type to a float. */
function addUp(start: Value, terms: readonly Value[], context: Context): Value {
  const firstFloat = [start, ...terms].findIndex((term) => typeof term === 'number');
  const foreign = terms.findIndex(
    (term, at) => at >= firstFloat && typeof term === 'number' && isFromVariables(term, context),
  );
  if (foreign < 0) return sum(terms, start);
  return terms
    .slice(foreign)
    .reduce((total, term) => operate('+', total, term), sum(terms.slice(0, foreign), start));
}

/**
 * Adds the items, or one attribute of each, to `start`.
 * @keywords total, add up
 * @example [{'cpus': 2}, {'cpus': 8}] | sum(attribute='cpus') => 10
 * @example [[1, 2], [3]] | sum(start=[]) => [1, 2, 3]
 */
export const sumFilter = filter(
  'sum',
  { iterable, attribute: any.default(null), start: any.default(0n) },
  ({ iterable: items, attribute, start }, context) => {
    if (typeof start === 'string' || start instanceof Bytes)
      typeError('cannot add up text', 'Use the join filter.');
    const terms = items.map(keyGetter(attribute));
    if (!Array.isArray(start) || !terms.every((term) => Array.isArray(term)))
      return addUp(start, terms, context);
    // Adding lists one by one would copy the total each time.
    reserveList(terms.reduce((length, term) => length + term.length, start.length));
    return [start, ...terms].flat();
  },
);
