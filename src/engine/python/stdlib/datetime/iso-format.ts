import { failWith, valueError } from '../../../core/errors.js';
import { repr } from '../../ops/repr.js';
import { MIDNIGHT, fromIsoWeek, padded, sinceMidnight } from './calendar.js';
import type { Day, TimeOfDay, Wall } from './calendar.js';
import { TimeZone } from './timezone.js';

const ISO_DAY = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)/;
const ISO_TIME = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d))?)?(?:[.,](\d+))?$/;
const TIMESPEC_LENGTHS = new Map(
  Object.entries({ hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15 }),
);

export function writeDay({ year, month, day }: Day): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

export function writeTime(time: TimeOfDay, zone: TimeZone | null, timespec = 'auto'): string {
  const { hour, minute, second, microsecond } = time;
  const unit = timespec === 'auto' ? `${microsecond ? 'micro' : ''}seconds` : timespec;
  const length = TIMESPEC_LENGTHS.get(unit) ?? valueError(`${repr(timespec)} is not a timespec`);
  const text = `${padded(hour)}:${padded(minute)}:${padded(second)}.${padded(microsecond, 6)}`;
  return text.slice(0, length) + (zone?.offsetText(':') ?? '');
}

function invalid(text: string): never {
  failWith('unreadable-text', `${repr(text)} is not in ISO 8601 format`);
}

function readClock(text: string): TimeOfDay | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const [, hour, , minute = 0, second = 0, fraction = ''] = match;
  return { hour: +hour, minute: +minute, second: +second, microsecond: +fraction.padEnd(6, '0').slice(0, 6) };
}

/** `Z`, `+05:30` or `-0800`, in microseconds. */
export function readOffset(text: string): bigint | undefined {
  if (text === 'Z') return 0n;
  const size = /^[+-]/.test(text) ? readClock(text.slice(1)) : undefined;
  return size && sinceMidnight(size) * (text.startsWith('-') ? -1n : 1n);
}

export function readTime(text: string, whole = text): [TimeOfDay, TimeZone | null] {
  const [time] = text.split(/[Z+-]/, 1);
  const zone = time === text ? null : new TimeZone(readOffset(text.slice(time.length)) ?? invalid(whole));
  return [readClock(zone ? time.replace(/ $/, '') : time) ?? invalid(whole), zone];
}

/** The day that starts the text, and what follows it. */
function readLeadingDay(text: string): [Day, string] {
  const [read, year, , month, day, week, weekday = 1] = ISO_DAY.exec(text) ?? invalid(text);
  const found = week ? fromIsoWeek(+year, +week, +weekday) : { year: +year, month: +month, day: +day };
  return [found, text.slice(read.length)];
}

export function readDay(text: string): Day {
  const [day, rest] = readLeadingDay(text);
  return rest ? invalid(text) : day;
}

export function readDateTime(text: string): [Wall, TimeZone | null] {
  const [day, rest] = readLeadingDay(text);
  const [time, zone] = rest ? readTime(rest.replace(/^./su, ''), text) : [MIDNIGHT, null];
  return [{ ...day, ...time }, zone];
}
