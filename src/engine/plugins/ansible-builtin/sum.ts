import { sum } from '../../python/ops/sum.js';
import { declareSum } from '../jinja/sum.js';
import { operate } from '../kit.js';
import type { Context, Value } from '../kit.js';
import { isFromVariables } from '../shared/from-variables.js';

/** Python stops making up for rounding once it has to add a float of another type to a float. */
function addUp(terms: readonly Value[], start: Value, context: Context): Value {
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
export const sumFilter = declareSum(addUp);
