import { valueError } from '../../../core/errors.js';
import { operate } from '../../ops/operators.js';
import { repr } from '../../ops/repr.js';
import { memberOf, method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { any, param, wrongType } from '../../types/signature.js';
import { PyObject, contentHash } from '../../types/value.js';
import type { Hash, Value } from '../../types/value.js';
import { DAY, padded, timeOfDay } from './calendar.js';
import { TimeDelta } from './timedelta.js';

/** A fixed offset from UTC. */
export class TimeZone extends PyObject {
  constructor(
    /** Microseconds east of Greenwich. */
    readonly offset: bigint,
    /** Gives its name, which for a local zone is costly to find and not always known. */
    readonly named?: () => string,
  ) {
    super();
    if (offset >= DAY || offset <= -DAY) valueError('the offset of a time zone must be less than 24 hours');
  }

  get typeName(): string {
    return 'timezone';
  }

  /** `+0530`, or with a separator `+05:30`. */
  offsetText(separator: string): string {
    const isWest = this.offset < 0n;
    const { hour, minute, second, microsecond } = timeOfDay(isWest ? -this.offset : this.offset);
    const units = second || microsecond ? [hour, minute, second] : [hour, minute];
    const fraction = microsecond ? `.${padded(microsecond, 6)}` : '';
    return (isWest ? '-' : '+') + units.map((unit) => padded(unit)).join(separator) + fraction;
  }

  override repr(): string {
    if (!this.offset && !this.named) return 'datetime.timezone.utc';
    return `datetime.timezone(${new TimeDelta(this.offset).repr()}${this.named ? `, ${repr(this.named())}` : ''})`;
  }

  override str(): string {
    return this.named?.() ?? `UTC${this.offset ? this.offsetText(':') : ''}`;
  }

  override equals(other: Value): boolean {
    return other instanceof TimeZone && other.offset === this.offset;
  }

  override hash(): Hash {
    return contentHash('timezone', String(this.offset));
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }
}

export const UTC = new TimeZone(0n);

/** A parameter that takes a zone or None. */
export const zone = param((value, name) =>
  value === null || value instanceof TimeZone ? value : wrongType(name, 'a tzinfo or None', value),
);

const ALMOST_A_DAY = DAY - 60_000_000n;

const MEMBERS: Members<TimeZone> = {
  utcoffset: method({ dt: any }, (self: TimeZone) => new TimeDelta(self.offset)),
  tzname: method({ dt: any }, (self: TimeZone) => self.str()),
  dst: method({ dt: any }, () => null),
  fromutc: method({ dt: any }, (self: TimeZone, { dt }) => {
    if (!(dt instanceof PyObject) || dt.attribute?.('tzinfo') !== self)
      valueError("'dt' must be a datetime in this zone");
    return operate('+', dt, new TimeDelta(self.offset));
  }),
  utc: () => UTC,
  min: () => new TimeZone(-ALMOST_A_DAY),
  max: () => new TimeZone(ALMOST_A_DAY),
};
