import { finalize } from '../../runtime/finalize.js';
import { cartesianProduct } from '../ansible-builtin/iterators.js';
import { flattenOnce } from '../ansible-builtin/loop-lookups.js';
import {
  Dict,
  argumentError,
  checkLimit,
  dict,
  isAnsibleError,
  isIterable,
  nested,
  plainStr,
  repr,
  sorted,
  step,
  toList,
  toStr,
  typeError,
  valueError,
  wrongType,
} from '../kit.js';
import type { Context, Value } from '../kit.js';
import { lookupWithOptions } from '../shared/lookup-options.js';
import { isSequenceOrText } from './sequence.js';

/**
 * Every way to take one item from each list.
 * @example query('community.general.cartesian', ['tcp', 'udp'], [53]) => [['tcp', 53], ['udp', 53]]
 */
export const cartesian = lookupWithOptions('cartesian', {}, ({ terms }) => {
  if (terms.length === 0) argumentError('needs at least one list');
  const pools = terms.map((term) => (typeof term !== 'string' && isIterable(term) ? toList(term) : [term]));
  return cartesianProduct(pools).map((row) => flattenOnce(row));
});

function flattenInto(flat: Value[], items: readonly Value[]): Value[] {
  for (let item of items) {
    while (Array.isArray(item) && item.length === 1) [item] = toList(item);
    if (item === 'None' || item === 'null') break;
    const inner = item;
    if (Array.isArray(inner)) nested(() => flattenInto(flat, toList(inner)));
    else checkLimit('list', flat.push(inner));
  }
  return flat;
}

/**
 * The items of lists, however deeply they are nested. The text `'None'` or `'null'` ends the list that it is in.
 * @example query('community.general.flattened', ['curl', ['jq', ['yq']]], 'git') => ['curl', 'jq', 'yq', 'git']
 */
export const flattened = lookupWithOptions('flattened', {}, ({ terms }) => flattenInto([], terms));

function evaluateWith(item: Dict, text: string, context: Context): Value {
  try {
    return finalize(
      context.withVariables(Dict.of({ item })).evaluate({ name: 'template', text }, 'expression'),
    );
  } catch (error) {
    if (!isAnsibleError(error)) throw error;
    throw error.inContext(`in ${repr(text)}: `);
  }
}

function choicesIn(values: Value, name: Value): readonly Value[] {
  if (values instanceof Dict)
    return sorted(values.entries(), ([key]) => key).map(([key, value]) => Dict.of({ key, value }));
  return isSequenceOrText(values) ? toList(values) : wrongType(toStr(name), 'a list or a dict', values);
}

/**
 * Nested loops as one list. Each term maps a name to a list, a dict, or an expression that may use the earlier
 * names as `item.name`.
 * @example query('community.general.dependent', {'rack': [1, 2]}, {'slot': 'range(item.rack) | list'})
 * => [{'rack': 1, 'slot': 0}, {'rack': 2, 'slot': 0}, {'rack': 2, 'slot': 1}]
 */
export const dependent = lookupWithOptions('dependent', {}, ({ terms }, context) => {
  const names = new Dict();
  let rows = terms.length > 0 ? [new Dict()] : [];
  for (const term of terms) {
    const entries = dict.coerce(term, 'each term').entries();
    if (entries.length !== 1) typeError(`each term must be a dict with one key, not ${entries.length}`);
    const [name, source] = entries[0].map(plainStr);
    if (names.has(name)) valueError(`the name ${repr(name)} is given twice`);
    names.set(name, true);
    const fixed = typeof source === 'string' ? undefined : choicesIn(source, name);
    const longer: Dict[] = [];
    for (const row of rows) {
      for (const choice of fixed ?? choicesIn(evaluateWith(row, source as string, context), name)) {
        step();
        checkLimit('list', longer.push(row.copy().set(name, choice)));
      }
    }
    rows = longer;
  }
  return rows;
});
