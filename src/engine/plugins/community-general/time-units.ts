import { round } from '../../python/ops/float-digits.js';
import {
  SPACE,
  filter,
  isNumber,
  operate,
  param,
  repr,
  step,
  str,
  toFloat,
  toInt,
  valueError,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';

const DAY = 86_400_000n;
const DECIMALS = 12;
const WORD = new RegExp(`[^${SPACE}]+`, 'g');
const days = param((value, name) => (isNumber(value) ? value : wrongType(name, 'a number of days', value)));
const CALENDAR = { year: days.default(365n), month: days.default(30n) };

interface Calendar {
  year: Value;
  month: Value;
}

const UNITS: [RegExp, (calendar: Calendar) => Value][] = [
  [/^(ms|(millisecond|msec|msecond)s*)$/, () => 1n],
  [/^(s|(sec|second)s*)$/, () => 1000n],
  [/^(m|(min|minute)s*)$/, () => 60_000n],
  [/^(h|hours*)$/, () => 3_600_000n],
  [/^(d|days*)$/, () => DAY],
  [/^(w|weeks*)$/, () => 7n * DAY],
  [/^(mo|months*)$/, ({ month }) => operate('*', DAY, month)],
  [/^(y|years*)$/, ({ year }) => operate('*', DAY, year)],
];

function millisecondsIn(unit: string, calendar: Calendar): Value {
  const found = UNITS.find(([names]) => names.test(unit));
  return (
    found?.[1](calendar) ??
    valueError(
      `${repr(unit)} is not a unit of time`,
      'The units are ms, s, m, h, d, w, mo and y, or their names.',
    )
  );
}

function convert(duration: string, unit: string, calendar: Calendar): Value {
  if (duration === '0') return 0n;
  let total: Value = 0n;
  for (const [word] of duration.matchAll(WORD)) {
    step();
    const [, count, name] =
      /^(-?\p{Nd}+)([\p{L}\p{N}_]+)/u.exec(word) ??
      valueError(`${repr(word)} is not a whole number with a unit`, "Write a duration as in '1h 30m'.");
    total = operate('+', total, operate('*', toInt(count), millisecondsIn(name, calendar)));
  }
  return round(toFloat(operate('/', total, millisecondsIn(unit, calendar))), DECIMALS);
}

/**
 * A duration such as `1h 30m` as a number of the given unit: `ms`, `s`, `m`, `h`, `d`, `w`, `mo` or `y`, or its
 * name. `year` and `month` are their lengths in days.
 * @example '2h 15m' | community.general.to_time_unit('minutes') => 135.0
 */
export const toTimeUnit = filter(
  'to_time_unit',
  { human_time: str, unit: str.default('ms'), ...CALENDAR },
  (args) => convert(args.human_time, args.unit, args),
);

function converter(units: string) {
  return filter(`to_${units}`, { human_time: str, ...CALENDAR }, (args) =>
    convert(args.human_time, units, args),
  );
}

/**
 * A duration in milliseconds. It is written as for `to_time_unit`.
 * @example '2s 50ms' | community.general.to_milliseconds => 2050.0
 */
export const toMilliseconds = converter('milliseconds');

/**
 * A duration in seconds. It is written as for `to_time_unit`.
 * @example '2m 5s' | community.general.to_seconds => 125.0
 */
export const toSeconds = converter('seconds');

/**
 * A duration in minutes. It is written as for `to_time_unit`.
 * @example '1h 30s' | community.general.to_minutes => 60.5
 */
export const toMinutes = converter('minutes');

/**
 * A duration in hours. It is written as for `to_time_unit`.
 * @example '1d -30m' | community.general.to_hours => 23.5
 */
export const toHours = converter('hours');

/**
 * A duration in days. It is written as for `to_time_unit`.
 * @example '2w 12h' | community.general.to_days => 14.5
 */
export const toDays = converter('days');

/**
 * A duration in weeks. It is written as for `to_time_unit`.
 * @example '21days' | community.general.to_weeks => 3.0
 */
export const toWeeks = converter('weeks');

/**
 * A duration in months. It is written as for `to_time_unit`.
 * @example '45d' | community.general.to_months => 1.5
 */
export const toMonths = converter('months');

/**
 * A duration in years. It is written as for `to_time_unit`.
 * @example '730d' | community.general.to_years => 2.0
 */
export const toYears = converter('years');
