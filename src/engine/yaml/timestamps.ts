import { SECOND } from '../python/stdlib/datetime/calendar.js';
import { DateTime, PyDate, TimeZone, UTC } from '../python/stdlib/datetime/index.js';
import { copiedWhenRead } from '../python/types/identity.js';

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(Z|[-+]\d\d?(?::\d\d)?))?)?\n?$/;

function readZone(text: string): TimeZone {
  const [hours, minutes = 0] = text.slice(1).split(':').map(Number);
  const seconds = (hours * 60 + minutes) * (text[0] === '-' ? -60 : 60);
  return seconds ? new TimeZone(BigInt(seconds) * SECOND) : UTC;
}

function fromMatch(match: RegExpExecArray): PyDate | DateTime {
  const [year, month, day, hour, minute, second] = match.slice(1).map(Number);
  if (Number.isNaN(hour)) return new PyDate({ year, month, day }, true);
  const [fraction = '', zone] = match.slice(7);
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
  return new DateTime({ year, month, day, hour, minute, second, microsecond }, zone ? readZone(zone) : null);
}

/** A date, or a date with a time. Undefined if the text has the form of neither. */
export function readTimestamp(text: string): PyDate | DateTime | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const value = fromMatch(match);
  copiedWhenRead.add(value);
  return value;
}
