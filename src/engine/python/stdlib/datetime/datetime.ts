import { typeError, valueError } from '../../../core/errors.js';
import { currentRun } from '../../../core/run.js';
import { memberOf, method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { divide, floorDivide } from '../../types/numbers.js';
import { any, float, index, str, wrongType } from '../../types/signature.js';
import { strLength } from '../../types/str.js';
import type { BinaryOperator, Value } from '../../types/value.js';
import {
  FIRST_DAY,
  LAST_DAY,
  LAST_INSTANT,
  MIDNIGHT,
  SECOND,
  checkDay,
  checkRange,
  checkTime,
  fromIsoWeek,
  fromOrdinal,
  sinceEpoch,
  wallAt,
} from './calendar.js';
import type { Day, Wall } from './calendar.js';
import { PyDate } from './date.js';
import { readDateTime, writeDay, writeTime } from './iso-format.js';
import { localInstant, localZoneAt } from './local-zone.js';
import { strptime } from './strptime.js';
import {
  DAY_MEMBERS,
  TIME_MEMBERS,
  Temporal,
  dayChanges,
  replaced,
  timeChanges,
  timeTuple,
} from './temporal.js';
import { Time } from './time.js';
import { TimeDelta, toMicroseconds } from './timedelta.js';
import { UTC, zone } from './timezone.js';
import type { TimeZone } from './timezone.js';

export class DateTime extends Temporal {
  constructor(wall: Wall, tzinfo: TimeZone | null = null, fold = 0) {
    checkDay(wall);
    checkTime(wall);
    checkRange('fold', fold, 0, 1);
    super(wall, tzinfo, fold);
  }

  /** The time at some microseconds since 1970: in that zone, or else local and without one. */
  static at(instant: bigint, tzinfo: TimeZone | null): DateTime {
    if (tzinfo) return new DateTime(wallAt(instant + tzinfo.offset), tzinfo);
    const wall = instant + localZoneAt(instant).offset;
    return new DateTime(wallAt(wall), null, Number(localInstant(wall, 0) !== instant));
  }

  static fromTimestamp(seconds: number, tzinfo: TimeZone | null): DateTime {
    return DateTime.at(toMicroseconds(seconds), tzinfo);
  }

  /** A JavaScript Date, in UTC. */
  static fromDate(date: Date): DateTime {
    if (Number.isNaN(date.getTime())) typeError('an invalid JavaScript Date is not data');
    return DateTime.at(BigInt(date.getTime()) * 1000n, UTC);
  }

  static now(tzinfo: TimeZone | null): DateTime {
    return DateTime.at(BigInt(currentRun.clock.now()) * 1000n, tzinfo);
  }

  static strptime(text: string, format: string): DateTime {
    return new DateTime(...strptime(text, format));
  }

  get typeName(): string {
    return 'datetime';
  }

  /** Microseconds since 1970. A value without a zone is read as local time. */
  get instant(): bigint {
    return this.tzinfo ? this.position : localInstant(this.position, this.fold);
  }

  isoformat(separator = 'T', timespec?: string): string {
    if (strLength(separator) !== 1) valueError('the separator must be one character');
    return writeDay(this.wall) + separator + writeTime(this.wall, this.tzinfo, timespec);
  }

  /** The same wall clock, without a zone. */
  naive(): DateTime {
    return new DateTime(this.wall);
  }

  override repr(): string {
    const { year, month, day } = this.wall;
    const keywords = (this.fold ? ', fold=1' : '') + (this.tzinfo ? `, tzinfo=${this.tzinfo.repr()}` : '');
    return `datetime.datetime(${year}, ${month}, ${day}, ${this.timeArguments()}${keywords})`;
  }

  override str(): string {
    return this.isoformat(' ');
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }

  override compare(other: Value): number | undefined {
    if (other instanceof PyDate)
      typeError("can't compare a datetime with a date", "Take the datetime's .date().");
    return other instanceof DateTime ? Number(this.since(other, 'compare')) : undefined;
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator !== '+' && (operator !== '-' || reflected)) return undefined;
    if (other instanceof TimeDelta) {
      const moved = sinceEpoch(this.wall) + (operator === '+' ? other.total : -other.total);
      return new DateTime(wallAt(moved), this.tzinfo);
    }
    return operator === '-' && other instanceof DateTime
      ? new TimeDelta(this.since(other, 'subtract'))
      : undefined;
  }

  override toPlain(): Date {
    return new Date(Number(floorDivide(this.position, 1000n)));
  }

  private since(other: DateTime, verb: string): bigint {
    if (this.isLike(other)) return this.position - other.position;
    typeError(
      `can't ${verb} offset-naive and offset-aware datetimes`,
      'Give the one a zone with .astimezone(), or take the zone off the other with .replace(tzinfo=None).',
    );
  }
}

const atMidnight = (day: Day): DateTime => new DateTime({ ...day, ...MIDNIGHT });

const MEMBERS: Members<DateTime> = {
  ...DAY_MEMBERS,
  ...TIME_MEMBERS,
  min: () => atMidnight(FIRST_DAY),
  max: () => new DateTime({ ...LAST_DAY, ...LAST_INSTANT }),
  date: method({}, (self: DateTime) => new PyDate(self.wall)),
  time: method({}, (self: DateTime) => new Time(self.wall, null, self.fold)),
  timetz: method({}, (self: DateTime) => new Time(self.wall, self.tzinfo, self.fold)),
  timestamp: method({}, (self: DateTime) => divide(self.instant, SECOND)),
  utctimetuple: method({}, (self: DateTime) => timeTuple(wallAt(self.position), 0)),
  isoformat: method({ sep: str.optional(), timespec: str.optional() }, (self: DateTime, { sep, timespec }) =>
    self.isoformat(sep, timespec),
  ),
  replace: method(
    { ...dayChanges, ...timeChanges },
    (self: DateTime, changes) => new DateTime(...replaced(self, changes)),
  ),
  astimezone: method({ tz: zone.orNone() }, ({ instant }: DateTime, { tz }) =>
    DateTime.at(instant, tz ?? localZoneAt(instant)),
  ),
  now: method({ tz: zone.orNone() }, (_, { tz }) => DateTime.now(tz)),
  today: method({}, () => DateTime.now(null)),
  utcnow: method({}, () => DateTime.now(UTC).naive()),
  fromtimestamp: method({ timestamp: float, tz: zone.orNone() }, (_, { timestamp, tz }) =>
    DateTime.fromTimestamp(timestamp, tz),
  ),
  utcfromtimestamp: method({ timestamp: float }, (_, { timestamp }) =>
    DateTime.fromTimestamp(timestamp, UTC).naive(),
  ),
  fromordinal: method({ ordinal: index }, (_, { ordinal }) => atMidnight(fromOrdinal(ordinal))),
  fromisoformat: method({ text: str }, (_, { text }) => new DateTime(...readDateTime(text))),
  fromisocalendar: method({ year: index, week: index, day: index }, (_, { year, week, day }) =>
    atMidnight(fromIsoWeek(year, week, day)),
  ),
  strptime: method({ text: str, format: str }, (_, { text, format }) => DateTime.strptime(text, format)),
  combine: method({ date: any, time: any, tzinfo: zone.optional() }, (_, { date, time, tzinfo }) => {
    if (!(date instanceof PyDate || date instanceof DateTime)) wrongType('date', 'a date', date);
    if (!(time instanceof Time)) wrongType('time', 'a time', time);
    const { year, month, day } = date.wall;
    return new DateTime(...replaced(time, { year, month, day, tzinfo }));
  }),
};
