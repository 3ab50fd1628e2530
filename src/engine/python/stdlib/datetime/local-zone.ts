import { step } from '../../../core/budget.js';
import { unsupported } from '../../../core/errors.js';
import { currentRun } from '../../../core/run.js';
import { DAY, SECOND } from './calendar.js';
import { posixZoneAt } from './posix-zone.js';
import { TimeZone } from './timezone.js';

// Intl knows no abbreviations, but for these zones the tz database uses the initials of the long name.
const KNOWN_BY_INITIALS =
  /^((Eastern|Central|Mountain|Pacific|Atlantic|Newfoundland|Australian (Eastern|Central|Western)|New Zealand|Japan|Korean|China|India|Israel|Irish|British|Greenwich|South Africa) \w+|\w+ European( Summer)?|(East|Central|West) Africa) Time$/;
const STEPS_PER_LOOKUP = 100;

const formats = new Map<string, Intl.DateTimeFormat>();

function describe(timeZone: string, timeZoneName: 'long' | 'longOffset', instant: bigint): string {
  step(STEPS_PER_LOOKUP);
  const key = `${timeZoneName} ${timeZone}`;
  let format = formats.get(key);
  try {
    formats.set(key, (format ??= new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName })));
  } catch {
    unsupported(
      `The time zone '${timeZone}' is not known.`,
      'Set TZ to a name such as Europe/Paris, or a rule such as CET-1CEST,M3.5.0,M10.5.0/3.',
    );
  }
  const parts = format.formatToParts(Number(instant / 1000n));
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
}

function abbreviation(timeZone: string, instant: bigint): string {
  const name = describe(timeZone, 'long', instant).replace(/(European|[tl] Africa) Standard/, '$1');
  if (KNOWN_BY_INITIALS.test(name)) return name.replace(/[^A-Z]/g, '');
  unsupported(`The abbreviation of the time zone '${timeZone}' is not known.`, 'Show its offset with %z.');
}

function offsetOf(isEast: boolean, hours = '0', minutes = '0', seconds = '0'): bigint {
  return ((BigInt(hours) * 60n + BigInt(minutes)) * 60n + BigInt(seconds)) * (isEast ? SECOND : -SECOND);
}

/** The zone that `TZ` sets, as it stands at some microseconds since 1970. */
export function localZoneAt(instant: bigint): TimeZone {
  const name = currentRun.clock.env.get('TZ')?.replace(/^:/, '') || 'UTC';
  if (/^(Etc\/)?(UTC|GMT)$/.test(name)) return new TimeZone(0n, () => name.slice(-3));
  const posix = posixZoneAt(name, instant);
  if (posix) return posix;
  const offset = describe(name, 'longOffset', instant);
  return new TimeZone(offsetOf(offset.includes('+'), ...(offset.match(/\d+/g) ?? [])), () =>
    abbreviation(name, instant),
  );
}

/** When the local wall clock shows `wall`. Where clocks change, `fold` picks the offset after the change. */
export function localInstant(wall: bigint, fold: number): bigint {
  const offsets = [wall - DAY, wall + DAY].map((near) => localZoneAt(near).offset);
  if (fold) offsets.reverse();
  return wall - (offsets.find((offset) => localZoneAt(wall - offset).offset === offset) ?? offsets[0]);
}
