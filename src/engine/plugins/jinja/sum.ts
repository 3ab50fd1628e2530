import { nested, reserveList, step } from '../../python/budget.js';
import { Bytes } from '../../python/bytes.js';
import { isNumber } from '../../python/compare.js';
import { Dict } from '../../python/dict.js';
import { fail } from '../../python/errors.js';
import { operate } from '../../python/operators.js';
import { any, iterable } from '../../python/signature.js';
import { PyObject } from '../../python/value.js';
import type { Value } from '../../python/value.js';
import type { Context } from '../../runtime/context.js';
import type { Data } from '../../runtime/lazy.js';
import { filter } from '../../runtime/plugin.js';
import { keyGetter } from './attribute-path.js';

const floatsByVariables = new WeakMap<Context, Set<Value>>();

function floatsIn(layers: readonly Data[]): Set<Value> {
  const floats = new Set<Value>();
  const seen = new Set<object>();
  const visit = (data: unknown): void => {
    step();
    if (typeof data === 'number') floats.add(data);
    if (typeof data !== 'object' || data === null || seen.has(data)) return;
    seen.add(data);
    if (data instanceof Dict) nested(() => data.peekEntries().forEach(([, item]) => visit(item)));
    else if (!(data instanceof PyObject)) nested(() => Object.values(data).forEach(visit));
  };
  layers.forEach(visit);
  return floats;
}

/** Ansible gives the floats in variables a type of its own. Ours are plain numbers, so we know them by value. */
function isFromVariables(number: number, context: Context): boolean {
  const floats = floatsByVariables.get(context) ?? floatsIn(context.layers);
  floatsByVariables.set(context, floats);
  return floats.has(number);
}

/** Python's `sum` makes up for the rounding of floats, until it meets one that is not of its own float type. */
function addUp(start: Value, terms: readonly Value[], context: Context): Value {
  let total = start;
  let lost = 0;
  let corrects = true;
  const corrected = (): Value => (lost && Number.isFinite(lost) ? (total as number) + lost : total);
  for (const term of terms) {
    if (corrects && typeof total === 'number') {
      if (!isNumber(term) || (typeof term === 'number' && isFromVariables(term, context))) {
        [total, lost, corrects] = [corrected(), 0, false];
      } else if (typeof term === 'number') {
        const [larger, smaller] = Math.abs(total) >= Math.abs(term) ? [total, term] : [term, total];
        lost += larger - (total + term) + smaller;
      }
    }
    total = operate('+', total, term);
  }
  return corrected();
}

/**
 * Adds the items, or one attribute of each, to `start`.
 * @example [{'cpus': 2}, {'cpus': 8}] | sum(attribute='cpus') => 10
 * @example [[1, 2], [3]] | sum(start=[]) => [1, 2, 3]
 */
export const sum = filter(
  'sum',
  { iterable, attribute: any.default(null), start: any.default(0n) },
  ({ iterable: items, attribute, start }, context) => {
    if (typeof start === 'string' || start instanceof Bytes)
      fail('cannot add up text', 'Use the join filter.');
    const terms = items.map(keyGetter(attribute));
    if (!Array.isArray(start) || !terms.every((term) => Array.isArray(term)))
      return addUp(start, terms, context);
    // Adding lists one by one would copy the total each time.
    reserveList(terms.reduce((length, term) => length + term.length, start.length));
    return [start, ...terms].flat();
  },
);
