import { failWith, valueError } from '../../../core/errors.js';
import { floorDivide, modulo } from '../../types/numbers.js';

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

export type Wall = Day & TimeOfDay;

export const MIDNIGHT: TimeOfDay = { hour: 0, minute: 0, second: 0, microsecond: 0 };
export const LAST_INSTANT: TimeOfDay = { hour: 23, minute: 59, second: 59, microsecond: 999_999 };
export const FIRST_DAY: Day = { year: 1, month: 1, day: 1 };
export const LAST_DAY: Day = { year: 9999, month: 12, day: 31 };
/** The day that Python assumes where none is given. */
export const DEFAULT_DAY: Day = { year: 1900, month: 1, day: 1 };

/** Lengths of time, in microseconds. */
export const SECOND = 1_000_000n;
export const DAY = 86_400n * SECOND;

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const DAY_IN_MILLISECONDS = 86_400_000;
const EPOCH_ORDINAL = 719_163;
const LAST_ORDINAL = 3_652_059;

export function padded(number: number | bigint, width = 2): string {
  return String(number).padStart(width, '0');
}

/** The day's number, with 1 January of year 1 as 1. */
export function toOrdinal({ year, month, day }: Day): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_IN_MILLISECONDS + EPOCH_ORDINAL;
}

export function fromOrdinal(ordinal: number): Day {
  if (!(ordinal >= 1 && ordinal <= LAST_ORDINAL)) failWith('arithmetic-error', 'date value out of range');
  const date = new Date((ordinal - EPOCH_ORDINAL) * DAY_IN_MILLISECONDS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function newYear(year: number): number {
  return toOrdinal({ year, month: 1, day: 1 });
}

/** Monday is 0. */
export function weekdayOf(ordinal: number): number {
  return (ordinal + 6) % 7;
}

export function dayOfYear(day: Day): number {
  return toOrdinal(day) - newYear(day.year) + 1;
}

/** The ordinal of the Monday that starts week 1 of an ISO year. */
function isoNewYear(year: number): number {
  const fourth = newYear(year) + 3;
  return fourth - weekdayOf(fourth);
}

/** The ISO year, week and weekday. */
export function toIsoWeek(day: Day): [number, number, number] {
  const ordinal = toOrdinal(day);
  const year = [day.year + 1, day.year].find((each) => isoNewYear(each) <= ordinal) ?? day.year - 1;
  return [year, Math.floor((ordinal - isoNewYear(year)) / 7) + 1, weekdayOf(ordinal) + 1];
}

export function fromIsoWeek(year: number, week: number, weekday: number): Day {
  checkRange('year', year, 1, 9999);
  checkRange('week', week, 1, (isoNewYear(year + 1) - isoNewYear(year)) / 7);
  checkRange('weekday', weekday, 1, 7);
  return fromOrdinal(isoNewYear(year) + (week - 1) * 7 + weekday - 1);
}

export function sinceMidnight({ hour, minute, second, microsecond }: TimeOfDay): bigint {
  return BigInt(((hour * 60 + minute) * 60 + second) * 1e6 + microsecond);
}

/** The reverse of `sinceMidnight`. Whole days are dropped. */
export function timeOfDay(microseconds: bigint): TimeOfDay {
  const rest = Number(modulo(microseconds, DAY));
  const seconds = Math.floor(rest / 1e6);
  return {
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    microsecond: rest % 1e6,
  };
}

/** Microseconds since 1970, with the wall clock read as UTC. */
export function sinceEpoch(wall: Wall): bigint {
  return BigInt(toOrdinal(wall) - EPOCH_ORDINAL) * DAY + sinceMidnight(wall);
}

export function wallAt(microseconds: bigint): Wall {
  return {
    ...fromOrdinal(Number(floorDivide(microseconds, DAY)) + EPOCH_ORDINAL),
    ...timeOfDay(microseconds),
  };
}

export function checkRange(name: string, value: number, least: number, most: number): void {
  if (value < least || value > most) valueError(`${name} must be in ${least}..${most}, not ${value}`);
}

export function checkDay({ year, month, day }: Day): void {
  checkRange('year', year, 1, 9999);
  checkRange('month', month, 1, 12);
  const days = toOrdinal({ year, month: month + 1, day: 1 }) - toOrdinal({ year, month, day: 1 });
  checkRange(`the day of ${MONTHS[month - 1]} ${year}`, day, 1, days);
}

export function checkTime(time: TimeOfDay): void {
  for (const unit of Object.keys(MIDNIGHT) as (keyof TimeOfDay)[])
    checkRange(unit, time[unit], 0, LAST_INSTANT[unit]);
}
