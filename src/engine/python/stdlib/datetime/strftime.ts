import { checkLimit, reserveString, step } from '../../../core/budget.js';
import { floorDivide } from '../../types/numbers.js';
import { replaceEach } from '../../types/str.js';
import {
  MONTHS,
  SECOND,
  WEEKDAYS,
  dayOfYear,
  padded,
  sinceEpoch,
  toIsoWeek,
  toOrdinal,
  weekdayOf,
} from './calendar.js';
import type { Wall } from './calendar.js';
import { localInstant } from './local-zone.js';
import type { TimeZone } from './timezone.js';

/** Python fills in these directives itself, and leaves the rest to the C library. */
const OWN_DIRECTIVE = /%(:z|[^])/g;
const DIRECTIVE = /%([-_0^#]*)(\d*)([EO]?)([^]?)/gu;
const TAKES_MODIFIER: Partial<Record<string, string>> = {
  E: '%cCnpPrRstTuxXyYzZ',
  O: '%bBCdegGhHIjklmMnpPrRsStTuUVwWyzZ',
};

const weekday = (wall: Wall): number => weekdayOf(toOrdinal(wall));
const fromSunday = (wall: Wall): number => (weekday(wall) + 1) % 7;
const hourOfTwelve = ({ hour }: Wall): number => hour % 12 || 12;
const shortMonth = ({ month }: Wall): string => MONTHS[month - 1].slice(0, 3);

/** Each numeric directive's value, its least width, and its padding if that is not zeros. */
const NUMBERS: Partial<Record<string, [(wall: Wall) => number, number, string?]>> = {
  C: [({ year }) => Math.floor(year / 100), 1],
  d: [({ day }) => day, 2],
  e: [({ day }) => day, 2, '_'],
  g: [(wall) => toIsoWeek(wall)[0] % 100, 2],
  G: [(wall) => toIsoWeek(wall)[0], 1],
  H: [({ hour }) => hour, 2],
  I: [hourOfTwelve, 2],
  j: [dayOfYear, 3],
  k: [({ hour }) => hour, 2, '_'],
  l: [hourOfTwelve, 2, '_'],
  m: [({ month }) => month, 2],
  M: [({ minute }) => minute, 2],
  S: [({ second }) => second, 2],
  u: [(wall) => weekday(wall) + 1, 1],
  U: [(wall) => Math.floor((dayOfYear(wall) + 6 - fromSunday(wall)) / 7), 2],
  V: [(wall) => toIsoWeek(wall)[1], 2],
  w: [fromSunday, 1],
  W: [(wall) => Math.floor((dayOfYear(wall) + 6 - weekday(wall)) / 7), 2],
  y: [({ year }) => year % 100, 2],
  Y: [({ year }) => year, 1],
};

const TEXTS: Partial<Record<string, (wall: Wall) => string>> = {
  a: (wall) => WEEKDAYS[weekday(wall)].slice(0, 3),
  A: (wall) => WEEKDAYS[weekday(wall)],
  b: shortMonth,
  B: ({ month }) => MONTHS[month - 1],
  c: (wall) => expand('%a %b %e %T %Y', wall),
  D: (wall) => expand('%m/%d/%y', wall),
  F: (wall) => expand('%Y-%m-%d', wall),
  h: shortMonth,
  n: () => '\n',
  p: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  P: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  r: (wall) => expand('%I:%M:%S %p', wall),
  R: (wall) => expand('%H:%M', wall),
  // The C library reads the fields as local time, whatever zone the value has.
  s: (wall) => String(floorDivide(localInstant(sinceEpoch(wall), 0), SECOND)),
  t: () => '\t',
  T: (wall) => expand('%H:%M:%S', wall),
  x: (wall) => expand('%D', wall),
  X: (wall) => expand('%T', wall),
  Z: () => '',
  '%': () => '%',
};

function inCase(text: string, letter: string, flags: string): string {
  if (letter === 'P' || (letter === 'p' && flags.includes('#'))) return text.toLowerCase();
  return flags.includes('^') || (flags.includes('#') && /[aAbBh]/.test(letter)) ? text.toUpperCase() : text;
}

/** glibc's strftime in the C locale. An unknown directive stays as it is. */
function expand(format: string, wall: Wall): string {
  let length = 0;
  return replaceEach(
    format,
    DIRECTIVE,
    (whole, flags: string, width: string, modifier: string, letter: string) => {
      step();
      if (width) reserveString((length += Number(width)));
      if (letter === 'z') return '';
      const known = TAKES_MODIFIER[modifier]?.includes(letter) === false ? '' : letter;
      const padding = flags.replace(/[#^]/g, '').at(-1);
      const numeric = NUMBERS[known];
      if (!numeric) {
        const text = inCase(TEXTS[known]?.(wall) ?? whole, known, flags);
        return text.padStart(Number(width), padding === '0' ? '0' : ' ');
      }
      const [read, digits, usual = '0'] = numeric;
      const least = Math.max(Number(width), padding === '-' ? 0 : digits);
      return String(read(wall)).padStart(least, (padding ?? usual) === '0' ? '0' : ' ');
    },
  );
}

export function strftime(format: string, wall: Wall, zone: TimeZone | null): string {
  // A replacement lists all its matches before it can be stopped.
  checkLimit('list', format.length);
  const prepared = replaceEach(format.split('\0', 1)[0], OWN_DIRECTIVE, (whole, directive: string) => {
    if (directive === 'f') return padded(wall.microsecond, 6);
    if (directive === 'Z') return zone?.str() ?? '';
    return directive.endsWith('z') ? (zone?.offsetText(directive.slice(0, -1)) ?? '') : whole;
  });
  const text = expand(prepared, wall);
  reserveString(text.length);
  return text;
}
