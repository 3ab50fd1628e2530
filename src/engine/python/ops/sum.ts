import { step } from '../../core/budget.js';
import { toFloat } from '../types/numbers.js';
import type { Value } from '../types/value.js';
import { isNumber } from './compare.js';
import { operate } from './operators.js';

/** Python's `sum`, which makes up for what rounding loses as it adds floats. */
export function sum(items: readonly Value[], start: Value = 0n): Value {
  let total = start;
  let lost = 0;
  for (const item of items) {
    step();
    const next = operate('+', total, item);
    if (typeof total === 'number' && typeof item === 'number') {
      const [larger, smaller] = Math.abs(total) >= Math.abs(item) ? [total, item] : [item, total];
      lost += larger - toFloat(next) + smaller;
    }
    total = next;
  }
  return isNumber(total) && lost && Number.isFinite(lost) ? toFloat(total) + lost : total;
}
