// The POSIX form of TZ, as in `UTC0`, `<+03>-3` and `EST5EDT,M3.2.0,M11.1.0`.
import { DAY, MIDNIGHT, SECOND, newYear, sinceEpoch, toOrdinal, wallAt, weekdayOf } from './calendar.js';
import { TimeZone } from './timezone.js';

const NAME = '([A-Za-z]{3,}|<[A-Za-z\\d+-]{3,}>)';
const TIME = '([+-]?\\d{1,3}(?::\\d\\d?){0,2})';
const CHANGE = `,(J?\\d{1,3}|M(?:1[0-2]|0?[1-9])\\.[1-5]\\.[0-6])(?:/${TIME})?`;
const RULE = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?${CHANGE}${CHANGE})?$`);
const HOUR = 3600n * SECOND;
const FIRST_OF_MARCH = 60;

/** `[+-]hh[:mm[:ss]]` in microseconds. */
function duration(text: string): bigint {
  const [hours, minutes = 0n, seconds = 0n] = text.replace(/[+-]/, '').split(':').map(BigInt);
  return ((hours * 60n + minutes) * 60n + seconds) * (text[0] === '-' ? -SECOND : SECOND);
}

/** The ordinal of `Mmonth.week.weekday`, of `Jday`, which never counts 29 February, or of a day counted from 0. */
function dayOfChange(date: string, year: number): number {
  const [number, week, weekday] = date.replace(/[JM]/, '').split('.').map(Number);
  if (date[0] === 'J' && number >= FIRST_OF_MARCH)
    return toOrdinal({ year, month: 3, day: 1 }) + number - FIRST_OF_MARCH;
  if (date[0] !== 'M') return newYear(year) + number - Number(date[0] === 'J');
  const first = toOrdinal({ year, month: number, day: 1 });
  // POSIX starts its week on Sunday, and its fifth week is the last.
  const day = first + ((weekday + 6 - weekdayOf(first)) % 7) + 7 * (week - 1);
  return day < toOrdinal({ year, month: number + 1, day: 1 }) ? day : day - 7;
}

function zone(name: string, offset: bigint): TimeZone {
  return new TimeZone(offset, () => name.replace(/[<>]/g, ''));
}

/** The zone at some microseconds since 1970, or undefined if `rule` is not of this form. */
export function posixZoneAt(rule: string, instant: bigint): TimeZone | undefined {
  const found = RULE.exec(rule);
  if (!found) return undefined;
  const [, name, west, summerName, summerWest, startDate, startTime = '2', endDate, endTime = '2'] = found;
  const standard = -duration(west);
  if (!summerName) return zone(name, standard);
  const summer = summerWest ? -duration(summerWest) : standard + HOUR;
  const { year } = wallAt(instant);
  const midnightOn = (date: string): bigint =>
    sinceEpoch({ year, month: 1, day: 1, ...MIDNIGHT }) +
    BigInt(dayOfChange(date, year) - newYear(year)) * DAY;
  const start = midnightOn(startDate) + duration(startTime) - standard;
  const end = midnightOn(endDate) + duration(endTime) - summer;
  // South of the equator, summer spans the new year.
  const isSummer = start > end ? instant >= start || instant < end : instant >= start && instant < end;
  return isSummer ? zone(summerName, summer) : zone(name, standard);
}
