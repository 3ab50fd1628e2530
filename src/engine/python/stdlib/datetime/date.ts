import { currentRun } from '../../../core/run.js';
import { memberOf, method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { float, index, str } from '../../types/signature.js';
import type { BinaryOperator, Value } from '../../types/value.js';
import {
  DAY,
  FIRST_DAY,
  LAST_DAY,
  MIDNIGHT,
  checkDay,
  fromIsoWeek,
  fromOrdinal,
  toOrdinal,
  wallAt,
} from './calendar.js';
import type { Day } from './calendar.js';
import { readDay, writeDay } from './iso-format.js';
import { localZoneAt } from './local-zone.js';
import { DAY_MEMBERS, Temporal, dayChanges, replaced } from './temporal.js';
import { TimeDelta, toMicroseconds } from './timedelta.js';

export class PyDate extends Temporal {
  constructor(
    day: Day,
    /** Ansible gives a date from YAML a subclass. On the left of `<` and its like, that takes a datetime for its day. */
    readonly isFromYaml = false,
  ) {
    checkDay(day);
    super({ ...day, ...MIDNIGHT });
  }

  get typeName(): string {
    return 'date';
  }

  isoformat(): string {
    return writeDay(this.wall);
  }

  override repr(): string {
    const { year, month, day } = this.wall;
    return `datetime.date(${year}, ${month}, ${day})`;
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }

  override compare(other: Value): number | undefined {
    if (!this.isFromYaml || !(other instanceof Temporal) || other.typeName !== 'datetime')
      return super.compare(other);
    return toOrdinal(this.wall) - toOrdinal(other.wall);
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator !== '+' && (operator !== '-' || reflected)) return undefined;
    if (other instanceof TimeDelta)
      return new PyDate(
        fromOrdinal(toOrdinal(this.wall) + Number(operator === '+' ? other.days : -other.days)),
        this.isFromYaml,
      );
    return operator === '-' && other instanceof PyDate
      ? new TimeDelta(this.position - other.position)
      : undefined;
  }

  override toPlain(): Date {
    return new Date(Number(this.position / 1000n));
  }
}

function localDate(seconds: number): PyDate {
  const instant = toMicroseconds(Math.floor(seconds));
  return new PyDate(wallAt(instant + localZoneAt(instant).offset));
}

const MEMBERS: Members<PyDate> = {
  ...DAY_MEMBERS,
  min: () => new PyDate(FIRST_DAY),
  max: () => new PyDate(LAST_DAY),
  resolution: () => new TimeDelta(DAY),
  isoformat: method({}, (self: PyDate) => self.isoformat()),
  replace: method(
    dayChanges,
    (self: PyDate, changes) => new PyDate(replaced(self, changes)[0], self.isFromYaml),
  ),
  today: method({}, () => localDate(currentRun.clock.now() / 1000)),
  fromtimestamp: method({ timestamp: float }, (_, { timestamp }) => localDate(timestamp)),
  fromordinal: method({ ordinal: index }, (_, { ordinal }) => new PyDate(fromOrdinal(ordinal))),
  fromisoformat: method({ text: str }, (_, { text }) => new PyDate(readDay(text))),
  fromisocalendar: method(
    { year: index, week: index, day: index },
    (_, { year, week, day }) => new PyDate(fromIsoWeek(year, week, day)),
  ),
};
