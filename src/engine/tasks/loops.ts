import { nested, step } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { Undefined, defined } from '../python/types/marker.js';
import { Tuple } from '../python/types/tuple.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { dialect } from '../runtime/dialect.js';
import { withPlace, toMarker } from '../runtime/faults.js';
import { finalize } from '../runtime/finalize.js';
import { omit } from '../runtime/special-values.js';
import { evaluateData } from './arguments.js';
import type { Task } from './task.js';

function definedItems(items: Value[]): Value[] {
  step(items.length);
  return items.filter((item) => !(item instanceof Undefined)).map(withoutUndefined);
}

/** `with_first_found` passes over whatever is undefined, at any depth. */
function withoutUndefined(value: Value): Value {
  if (Array.isArray(value)) return nested(() => definedItems(value));
  if (!(value instanceof Dict)) return value;
  const entries = value.peekEntries().filter(([, item]) => !(item instanceof Undefined));
  return nested(() => new Dict(entries.map(([key, item]) => [key, withoutUndefined(item)])));
}

function refuseOmit(given: Value): Value {
  return given === omit ? failWith('invalid-loop', 'A loop cannot be omitted.', 'Use default([]).') : given;
}

function lookupTerms(context: Context, name: string, data: Value): Value[] {
  const given = refuseOmit(context.resolve(data));
  const listed = Array.isArray(given) ? given : [defined(given)];
  return name.endsWith('first_found') ? definedItems(listed) : listed;
}

/** What a task's `loop` or `with_*` goes over. */
export function loopItems({ entry }: Task, key: string, context: Context): Value[] {
  try {
    const [name, data] = [key.slice('with_'.length), entry.get(key)];
    const termsOf = dialect.tasks?.lookupTerms ?? lookupTerms;
    const items = finalize(
      key === 'loop'
        ? refuseOmit(context.resolve(data))
        : context.callPlugin('lookup', name, termsOf(context, name, data)),
    );
    if (Array.isArray(items)) return items;
    const hint = items instanceof Dict ? 'Add | dict2items.' : 'To name a variable, write "{{ name }}".';
    failWith('invalid-loop', `A loop needs a list, not a ${typeName(items)}.`, hint);
  } catch (error) {
    throw withPlace(error, entry.placeOf(key));
  }
}

function extendedDetails(items: Value[], at: number, withAll: boolean): Dict {
  const count = items.length;
  return Dict.of({
    index: BigInt(at + 1),
    index0: BigInt(at),
    first: at === 0,
    last: at === count - 1,
    length: BigInt(count),
    revindex: BigInt(count - at),
    revindex0: BigInt(count - at - 1),
    ...(withAll && { allitems: items }),
    ...(at < count - 1 && { nextitem: items[at + 1] }),
    ...(at > 0 && { previtem: items[at - 1] }),
  });
}

/** Gives the variables that a loop sets for the item at an index.  */
export function loopVariables({ entry }: Task, items: Value[], context: Context): (at: number) => Dict {
  const control = entry.mapping('loop_control');
  const [name, indexName, extended, withAll] = ['loop_var', 'index_var', 'extended', 'extended_allitems'].map(
    (key) => evaluateData(context, control.get(key)),
  );
  return (at) => {
    const variables = Dict.of({
      ansible_loop_var: name ?? 'item',
      ...(!!indexName && { ansible_index_var: indexName }),
    });
    variables.set(toStr(name ?? 'item'), items[at]);
    if (indexName) variables.set(indexName, BigInt(at));
    if (readBoolean(extended))
      variables.set('ansible_loop', extendedDetails(items, at, readBoolean(withAll) ?? true));
    return variables;
  };
}

/** How an item is shown: by its label, unless that is empty or cannot be worked out. */
export function labelOf({ entry }: Task, given: Value, context: Context): string {
  // Where a loop has tuples, they are shown as a template sees them.
  const item = given instanceof Tuple ? context.resolve(given) : given;
  try {
    const label = evaluateData(context, entry.mapping('loop_control').get('label'));
    return toStr(label === null || label === '' || label === omit ? item : label);
  } catch (error) {
    context.warn(`The loop's label is not used. ${toMarker(error).message()}`);
    return toStr(item);
  }
}
