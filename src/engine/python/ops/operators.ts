import { reserveString } from '../../core/budget.js';
import { typeError } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import { floatArithmetic, intArithmetic, reserveIntegers, toFloat } from '../types/numbers.js';
import { repeat } from '../types/str.js';
import { separateUnread } from '../types/unread-items.js';
import { PyObject, typeName } from '../types/value.js';
import type { BinaryOperator, Value } from '../types/value.js';
import { isNumber } from './compare.js';
import { operateOnItems } from './sequence.js';

export const percentFormatting = new OnDemand(() => import('./percent-format.js'));

/** Python's arithmetic operators, on any two values. */
export function operate(operator: BinaryOperator, left: Value, right: Value): Value {
  if (isNumber(left) && isNumber(right)) {
    return typeof left === 'number' || typeof right === 'number'
      ? floatArithmetic(operator, toFloat(left), toFloat(right))
      : intArithmetic(operator, BigInt(left), BigInt(right));
  }
  return (
    dispatch(operator, left, right, false) ??
    dispatch(operator, right, left, true) ??
    mismatch(operator, left, right)
  );
}

function dispatch(
  operator: BinaryOperator,
  self: Value,
  other: Value,
  reflected: boolean,
): Value | undefined {
  if (self instanceof PyObject) return self.operate?.(operator, other, reflected);
  if (Array.isArray(self)) {
    const otherList = Array.isArray(other) ? other : undefined;
    const items = operateOnItems(operator, self, other, otherList);
    return items && separateUnread(items, self, otherList ?? []);
  }
  if (typeof self !== 'string') return undefined;
  if (operator === '+' && typeof other === 'string') {
    reserveString(self.length + other.length);
    return self + other;
  }
  if (operator === '*' && (typeof other === 'bigint' || typeof other === 'boolean'))
    return repeat(self, Number(other));
  return operator === '%' && !reflected ? percentFormatting.get().percentFormat(self, other) : undefined;
}

function mismatch(operator: BinaryOperator, left: Value, right: Value): never {
  const [leftType, rightType] = [typeName(left), typeName(right)];
  let hint: string | undefined;
  if ((leftType === 'str' && isNumber(right)) || (rightType === 'str' && isNumber(left))) {
    hint = 'Convert the text with the int or float filter to calculate, or use ~ to join the two as text.';
  } else if (operator === '+' && leftType === 'dict' && rightType === 'dict') {
    hint = 'The combine filter merges dicts.';
  }
  typeError(`unsupported operand type(s) for ${operator}: '${leftType}' and '${rightType}'`, hint);
}

/** Python's unary `-` and `+`, and `abs()`. */
export function operateUnary(operator: '-' | '+' | 'abs', value: Value): Value {
  if (value instanceof PyObject && value.unary) return value.unary(operator);
  if (!isNumber(value)) typeError(`bad operand type for ${operator}: '${typeName(value)}'`);
  const number = typeof value === 'boolean' ? BigInt(value) : value;
  if (typeof number === 'bigint') reserveIntegers(number);
  return operator === '-' || (operator === 'abs' && (number < 0 || Object.is(number, -0))) ? -number : number;
}
