import { reserveList } from '../../core/budget.js';
import type { BinaryOperator, Value } from '../types/value.js';

/** `+` and `*` on the items of a list or a tuple. `otherItems` is set if the other side is of the same type. */
export function operateOnItems<T>(
  operator: BinaryOperator,
  items: readonly T[],
  other: Value,
  otherItems?: readonly T[],
): T[] | undefined {
  if (operator === '+' && otherItems) {
    reserveList(items.length + otherItems.length);
    return items.concat(otherItems);
  }
  if (operator !== '*' || (typeof other !== 'bigint' && typeof other !== 'boolean')) return undefined;
  const length = items.length && items.length * Math.max(0, Number(other));
  reserveList(length);
  return Array.from({ length }, (_, at) => items[at % items.length]);
}
