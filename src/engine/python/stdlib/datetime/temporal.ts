import { repr } from '../../ops/repr.js';
import { method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { index, str } from '../../types/signature.js';
import { Tuple } from '../../types/tuple.js';
import { PyObject, contentHash } from '../../types/value.js';
import type { Hash, Value } from '../../types/value.js';
import { dayOfYear, padded, sinceEpoch, toIsoWeek, toOrdinal, weekdayOf } from './calendar.js';
import type { Wall } from './calendar.js';
import { strftime } from './strftime.js';
import { TimeDelta } from './timedelta.js';
import { zone } from './timezone.js';
import type { TimeZone } from './timezone.js';

/** What date, time and datetime share. A date stands at midnight, and a time on 1 January 1900. */
export abstract class Temporal extends PyObject {
  constructor(
    readonly wall: Wall,
    readonly tzinfo: TimeZone | null = null,
    /** 1 for the second time that a wall clock shows this, as clocks go back. */
    readonly fold = 0,
  ) {
    super();
  }

  abstract isoformat(): string;

  /** Microseconds since 1970. A value without a zone is read as UTC. */
  get position(): bigint {
    return sinceEpoch(this.wall) - (this.tzinfo?.offset ?? 0n);
  }

  /** Values compare and subtract only within one kind. */
  private get kind(): string {
    return `${this.tzinfo ? 'aware' : 'naive'} ${this.typeName}`;
  }

  protected isLike(other: Value): other is Temporal {
    return other instanceof Temporal && other.kind === this.kind;
  }

  /** The arguments of a repr, from the hour to the microsecond. */
  protected timeArguments(): string {
    const { hour, minute, second, microsecond } = this.wall;
    return [hour, minute, second, microsecond].slice(0, microsecond ? 4 : second ? 3 : 2).join(', ');
  }

  strftime(format: string): string {
    return strftime(format, this.wall, this.tzinfo);
  }

  override str(): string {
    return this.isoformat();
  }

  override format(spec: string): string {
    return spec ? this.strftime(spec) : this.str();
  }

  override equals(other: Value): boolean {
    return this.isLike(other) && this.position === other.position;
  }

  override hash(): Hash {
    return contentHash(this.kind, String(this.position));
  }

  override compare(other: Value): number | undefined {
    return this.isLike(other) ? Number(this.position - other.position) : undefined;
  }
}

class NamedTuple extends Tuple {
  constructor(
    private readonly path: string,
    private readonly fields: Readonly<Record<string, number>>,
  ) {
    super(Object.values(fields).map(BigInt));
  }

  override get typeName(): string {
    return this.path.split('.')[1];
  }

  override repr(): string {
    const fields = Object.keys(this.fields).map((name, at) => `${name}=${repr(this.items[at])}`);
    return `${this.path}(${fields.join(', ')})`;
  }

  override attribute(name: string): Value | undefined {
    return Object.hasOwn(this.fields, name) ? BigInt(this.fields[name]) : undefined;
  }
}

export function timeTuple(wall: Wall, isDst: number): Value {
  return new NamedTuple('time.struct_time', {
    tm_year: wall.year,
    tm_mon: wall.month,
    tm_mday: wall.day,
    tm_hour: wall.hour,
    tm_min: wall.minute,
    tm_sec: wall.second,
    tm_wday: weekdayOf(toOrdinal(wall)),
    tm_yday: dayOfYear(wall),
    tm_isdst: isDst,
  });
}

/** The parameters of `replace`. */
export const dayChanges = { year: index.optional(), month: index.optional(), day: index.optional() };
export const timeChanges = {
  hour: index.optional(),
  minute: index.optional(),
  second: index.optional(),
  microsecond: index.optional(),
  tzinfo: zone.optional(),
  fold: index.optional(),
};

/** The constructor's arguments for `self.replace(…)`. */
export function replaced(
  self: Temporal,
  { tzinfo = self.tzinfo, fold = self.fold, ...fields }: Partial<Wall & Pick<Temporal, 'tzinfo' | 'fold'>>,
): [Wall, TimeZone | null, number] {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return [{ ...self.wall, ...Object.fromEntries(given) }, tzinfo, fold];
}

const strftimeMethod = method({ format: str }, (self: Temporal, { format }) => self.strftime(format));
const field = (self: Temporal, name: string): Value => BigInt(self.wall[name as keyof Wall]);

export const DAY_MEMBERS: Members<Temporal> = {
  year: field,
  month: field,
  day: field,
  strftime: strftimeMethod,
  toordinal: method({}, ({ wall }: Temporal) => BigInt(toOrdinal(wall))),
  weekday: method({}, ({ wall }: Temporal) => BigInt(weekdayOf(toOrdinal(wall)))),
  isoweekday: method({}, ({ wall }: Temporal) => BigInt(weekdayOf(toOrdinal(wall)) + 1)),
  isocalendar: method({}, ({ wall }: Temporal) => {
    const [year, week, weekday] = toIsoWeek(wall);
    return new NamedTuple('datetime.IsoCalendarDate', { year, week, weekday });
  }),
  timetuple: method({}, ({ wall }: Temporal) => timeTuple(wall, -1)),
  ctime: method({}, (self: Temporal) => self.strftime('%a %b %e %T ') + padded(self.wall.year, 4)),
};

export const TIME_MEMBERS: Members<Temporal> = {
  hour: field,
  minute: field,
  second: field,
  microsecond: field,
  strftime: strftimeMethod,
  tzinfo: (self) => self.tzinfo,
  fold: (self) => BigInt(self.fold),
  resolution: () => new TimeDelta(1n),
  utcoffset: method({}, ({ tzinfo }: Temporal) => tzinfo && new TimeDelta(tzinfo.offset)),
  tzname: method({}, ({ tzinfo }: Temporal) => tzinfo?.str() ?? null),
  dst: method({}, () => null),
};
