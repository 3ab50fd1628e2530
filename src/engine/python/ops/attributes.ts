import { OnDemand } from '../../core/on-demand.js';
import { Dict } from '../types/dict.js';
import { DICT_METHODS } from '../types/dict-methods.js';
import { memberOf } from '../types/function.js';
import { Range } from '../types/range.js';
import { scalarAttribute } from '../types/scalar-members.js';
import { Tuple } from '../types/tuple.js';
import type { Value } from '../types/value.js';

const lists = new OnDemand(() => import('../types/list-methods.js'));

/** Python's `getattr(value, name)`, or undefined if it has no such attribute. */
export function getAttribute(value: Value, name: string): Value | undefined {
  if (typeof value !== 'object')
    return scalarAttribute(typeof value === 'boolean' ? BigInt(value) : value, name);
  if (value instanceof Dict) return memberOf(DICT_METHODS, value, name) ?? value.attribute?.(name);
  if (Array.isArray(value)) return memberOf(lists.get().LIST_METHODS, value, name);
  const own = value?.attribute?.(name);
  const isSequence = value instanceof Tuple || value instanceof Range;
  return own === undefined && isSequence ? memberOf(lists.get().SEQUENCE_METHODS, value, name) : own;
}
