import { failWith, typeError, valueError } from '../../../core/errors.js';
import { isNumber } from '../../ops/compare.js';
import { repr } from '../../ops/repr.js';
import { memberOf, method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { divide, floorDivide, modulo } from '../../types/numbers.js';
import { PyObject, contentHash } from '../../types/value.js';
import type { BinaryOperator, Hash, Value } from '../../types/value.js';
import { DAY, SECOND, padded, timeOfDay } from './calendar.js';

const MOST_DAYS = 999_999_999n;

/** A number as an exact fraction. */
function ratio(number: bigint | number | boolean): [bigint, bigint] {
  if (typeof number !== 'number') return [BigInt(number), 1n];
  if (!Number.isFinite(number)) typeError(`cannot scale a timedelta by ${repr(number)}`);
  let bottom = 1n;
  for (; !Number.isInteger(number); number *= 2) bottom *= 2n;
  return [BigInt(number), bottom];
}

/** The nearest integer to a fraction; a half goes to the even one. */
function nearest(top: bigint, bottom: bigint): bigint {
  if (bottom < 0n) return nearest(-top, -bottom);
  const quotient = floorDivide(top, bottom);
  const twiceRest = 2n * modulo(top, bottom);
  return twiceRest > bottom || (twiceRest === bottom && quotient % 2n !== 0n) ? quotient + 1n : quotient;
}

/** Seconds as whole microseconds, rounded as Python rounds a timestamp. */
export function toMicroseconds(seconds: number): bigint {
  if (!Number.isFinite(seconds)) valueError(`${repr(seconds)} is not a time`);
  return BigInt(Math.trunc(seconds)) * SECOND + nearest(...ratio((seconds % 1) * 1e6));
}

export class TimeDelta extends PyObject {
  /** `total` is the whole length, in microseconds. */
  constructor(readonly total: bigint) {
    super();
    if (this.days > MOST_DAYS || this.days < -MOST_DAYS)
      failWith('arithmetic-error', `a timedelta has at most ${MOST_DAYS} days`);
  }

  get typeName(): string {
    return 'timedelta';
  }

  get days(): bigint {
    return floorDivide(this.total, DAY);
  }

  get seconds(): bigint {
    return modulo(this.total, DAY) / SECOND;
  }

  get microseconds(): bigint {
    return modulo(this.total, SECOND);
  }

  override repr(): string {
    const units = (['days', 'seconds', 'microseconds'] as const).filter((unit) => this[unit]);
    return `datetime.timedelta(${units.map((unit) => `${unit}=${this[unit]}`).join(', ') || 0})`;
  }

  override str(): string {
    const { hour, minute, second, microsecond } = timeOfDay(this.total);
    const days = this.days ? `${this.days} day${this.days ** 2n === 1n ? '' : 's'}, ` : '';
    return `${days}${hour}:${padded(minute)}:${padded(second)}${microsecond ? `.${padded(microsecond, 6)}` : ''}`;
  }

  override truthy(): boolean {
    return this.total !== 0n;
  }

  override equals(other: Value): boolean {
    return this.compare(other) === 0;
  }

  override hash(): Hash {
    return contentHash('timedelta', String(this.total));
  }

  override compare(other: Value): number | undefined {
    return other instanceof TimeDelta ? Number(this.total - other.total) : undefined;
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }

  override unary(operator: '-' | '+' | 'abs'): Value {
    return operator === '-' || (operator === 'abs' && this.total < 0n) ? new TimeDelta(-this.total) : this;
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (reflected && operator !== '*') return undefined;
    if (other instanceof TimeDelta) return this.combine(operator, other.total);
    if (!isNumber(other)) return undefined;
    const [top, bottom] = ratio(other);
    if (operator === '*') return new TimeDelta(nearest(this.total * top, bottom));
    if (operator === '/') return new TimeDelta(nearest(this.total * bottom, top));
    if (operator === '//' && typeof other !== 'number') return new TimeDelta(floorDivide(this.total, top));
    return undefined;
  }

  private combine(operator: BinaryOperator, other: bigint): Value | undefined {
    switch (operator) {
      case '+':
        return new TimeDelta(this.total + other);
      case '-':
        return new TimeDelta(this.total - other);
      case '/':
        return divide(this.total, other);
      case '//':
        return floorDivide(this.total, other);
      case '%':
        return new TimeDelta(modulo(this.total, other));
      default:
        return undefined;
    }
  }
}

const MEMBERS: Members<TimeDelta> = {
  days: (self) => self.days,
  seconds: (self) => self.seconds,
  microseconds: (self) => self.microseconds,
  total_seconds: method({}, (self: TimeDelta) => divide(self.total, SECOND)),
  min: () => new TimeDelta(-MOST_DAYS * DAY),
  max: () => new TimeDelta((MOST_DAYS + 1n) * DAY - 1n),
  resolution: () => new TimeDelta(1n),
};
