// Ansible gives the scalars that it reads from variables types of its own. Ours are plain, so we know them by value.
import type { Data } from '../../runtime/lazy.js';
import { Dict, PyObject, nested, step } from '../kit.js';
import type { Context, Value } from '../kit.js';

const scalarsByVariables = new WeakMap<Context, Set<unknown>>();

function scalarsIn(layers: readonly Data[]): Set<unknown> {
  const scalars = new Set<unknown>();
  const seen = new Set<object>();
  const visit = (data: unknown): void => {
    step();
    if (typeof data !== 'object' || data === null) return void scalars.add(data);
    if (seen.has(data)) return;
    seen.add(data);
    if (data instanceof Dict) nested(() => data.peekEntries().forEach(([, item]) => visit(item)));
    else if (!(data instanceof PyObject)) nested(() => Object.values(data).forEach(visit));
  };
  layers.forEach(visit);
  return scalars;
}

/** Whether a string or a number is written somewhere in the variables. */
export function isFromVariables(scalar: Value, context: Context): boolean {
  const scalars = scalarsByVariables.get(context) ?? scalarsIn(context.layers);
  scalarsByVariables.set(context, scalars);
  return scalars.has(scalar);
}
