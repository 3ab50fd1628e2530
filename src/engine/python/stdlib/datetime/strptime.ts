import { step } from '../../../core/budget.js';
import { failWith, unsupported, valueError } from '../../../core/errors.js';
import { repr } from '../../ops/repr.js';
import { SPACE } from '../../types/str.js';
import {
  DEFAULT_DAY,
  MONTHS,
  WEEKDAYS,
  checkDay,
  fromIsoWeek,
  fromOrdinal,
  newYear,
  weekdayOf,
} from './calendar.js';
import type { Day, Wall } from './calendar.js';
import { readOffset } from './iso-format.js';
import { localZoneAt } from './local-zone.js';
import { TimeZone } from './timezone.js';

type Found = Partial<Record<string, string>>;

const shortened = (names: string[]): string => names.map((name) => name.slice(0, 3)).join('|');
const WEEK = '5[0-3]|[0-4]\\d|\\d';
const PATTERNS: Found = {
  a: shortened(WEEKDAYS),
  A: WEEKDAYS.join('|'),
  b: shortened(MONTHS),
  B: MONTHS.join('|'),
  d: '3[01]|[12]\\d|0[1-9]|[1-9]| [1-9]',
  f: '\\d{1,6}',
  G: '\\d{4}',
  H: '2[0-3]|[01]\\d|\\d',
  I: '1[0-2]|0[1-9]|[1-9]',
  j: '36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9]|[1-9]\\d|0[1-9]|[1-9]',
  m: '1[0-2]|0[1-9]|[1-9]',
  M: '[0-5]\\d|\\d',
  p: 'am|pm',
  S: '6[01]|[0-5]\\d|\\d',
  u: '[1-7]',
  U: WEEK,
  V: '5[0-3]|0[1-9]|[1-4]\\d|\\d',
  w: '[0-6]',
  W: WEEK,
  y: '\\d\\d',
  Y: '\\d{4}',
  z: '[+-]\\d\\d:?[0-5]\\d(?::?[0-5]\\d(?:\\.\\d{1,6})?)?|Z',
};
const COMPOUNDS: Found = { c: '%a %b %d %H:%M:%S %Y', x: '%m/%d/%y', X: '%H:%M:%S' };
const PIECE = new RegExp(`%([^]?)|([${SPACE}]+)|[$(-+.?[-^{-}]`, 'g');
/** JavaScript refuses a huge regular expression. */
const LONGEST_FORMAT = 2000;
/** A day in January and one in July, so that both of a zone's names are met. */
const SEASONS = [1_736_000_000_000_000n, 1_751_000_000_000_000n];

function zoneNames(): string {
  return ['UTC', 'GMT', ...SEASONS.map((instant) => localZoneAt(instant).str())].join('|');
}

function toPattern(format: string, seen = new Set<string>()): string {
  return format.replace(PIECE, (piece, letter?: string, spaces?: string) => {
    step();
    if (letter === undefined) return spaces ? `[${SPACE}]+` : `\\${piece}`;
    if (letter === '%') return letter;
    if (COMPOUNDS[letter]) return toPattern(COMPOUNDS[letter], seen);
    const pattern = letter === 'Z' ? zoneNames() : PATTERNS[letter];
    if (!pattern) {
      failWith(
        'invalid-pattern',
        `'${piece}' is a bad directive in the format ${repr(format)}`,
        'Reading a date takes no flags such as %-d, and no shorthands such as %F, %T, %e or %s.',
      );
    }
    if (seen.has(letter)) failWith('invalid-pattern', `the format has '${piece}' twice`);
    seen.add(letter);
    return `(?<${letter}>${pattern})`;
  });
}

function positionIn(names: string[], text: string): number {
  return names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase()));
}

/** The number that a directive gives, under the letter of its plainest form. */
function readField(letter: string, text: string, found: Found): [string, number] {
  const number = Number(text);
  if (letter === 'y') return ['Y', number + (number <= 68 ? 2000 : 1900)];
  if (letter === 'b' || letter === 'B') return ['m', positionIn(MONTHS, text) + 1];
  if (letter === 'a' || letter === 'A') return ['u', positionIn(WEEKDAYS, text) + 1];
  if (letter === 'w') return ['u', number || 7];
  if (letter === 'I') return ['H', (number % 12) + (found.p?.toLowerCase() === 'pm' ? 12 : 0)];
  return [letter, letter === 'f' ? Number(text.padEnd(6, '0')) : number];
}

function readDay({ Y, m = 1, d = 1, j, u, U, W, G, V }: Partial<Record<string, number>>): Day {
  const week = W ?? U;
  if (Y === undefined && G !== undefined) {
    if (j !== undefined || V === undefined || u === undefined)
      failWith('invalid-pattern', "the ISO year '%G' needs the ISO week '%V' and a weekday, and no '%j'");
    if (week === undefined) return fromIsoWeek(G, V, u);
  } else if (week === undefined && V !== undefined)
    failWith('invalid-pattern', "the ISO week '%V' needs the ISO year '%G', not '%Y'");
  const year = Y ?? DEFAULT_DAY.year;
  checkDay({ year, month: 1, day: 1 });
  const first = newYear(year);
  if (j !== undefined) return fromOrdinal(first + j - 1);
  if (u !== undefined && week !== undefined) {
    const shift = Number(W === undefined);
    const [firstWeekday, weekday] = [(weekdayOf(first) + shift) % 7, (u - 1 + shift) % 7];
    const start = week === 0 ? -firstWeekday : ((7 - firstWeekday) % 7) + 7 * (week - 1);
    return fromOrdinal(first + start + weekday);
  }
  return { year, month: m, day: d };
}

function readZone({ z, Z }: Found): TimeZone | null {
  if (z === undefined) return null;
  const offset = readOffset(z) ?? valueError(`${repr(z)} is not an offset from UTC`);
  return new TimeZone(offset, Z === undefined ? undefined : () => Z);
}

/** Python's `strptime` in the C locale. */
export function strptime(text: string, format: string): [Wall, TimeZone | null] {
  if (format.length > LONGEST_FORMAT)
    unsupported(`A date format can have at most ${LONGEST_FORMAT} characters.`);
  const match = new RegExp(`^${toPattern(format)}`, 'i').exec(text);
  if (!match) {
    failWith(
      'unreadable-text',
      `time data ${repr(text)} does not match format ${repr(format)}`,
      /\.\d{7}/.test(text) ? '%f reads at most six digits: cut the others off first.' : undefined,
    );
  }
  if (match[0] !== text)
    failWith('unreadable-text', `unconverted data remains: ${text.slice(match[0].length)}`);
  const found = match.groups ?? {};
  const fields = Object.fromEntries(
    Object.entries(found).map(([letter, part]) => readField(letter, part, found)),
  );
  const { H: hour = 0, M: minute = 0, S: second = 0, f: microsecond = 0 } = fields;
  return [{ ...readDay(fields), hour, minute, second, microsecond }, readZone(found)];
}
