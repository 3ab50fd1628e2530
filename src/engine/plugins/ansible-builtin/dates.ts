import { DateTime, UTC } from '../../python/stdlib/datetime/index.js';
import {
  any,
  attempt,
  filter,
  globalFunction,
  isTruthy,
  repr,
  str,
  toFloat,
  truthy,
  typeError,
} from '../kit.js';

/**
 * Reads text as a datetime, by a `strptime` format. Subtracting two datetimes gives a timedelta.
 * @keywords parse date, time difference, days between dates
 * @example '9 May 2025' | to_datetime('%d %B %Y') => datetime.datetime(2025, 5, 9, 0, 0)
 * @example ('2025-05-09 12:00:00' | to_datetime - '2025-05-01 08:00:00' | to_datetime).days => 8
 */
export const toDatetime = filter(
  'to_datetime',
  { string: str, format: str.default('%Y-%m-%d %H:%M:%S') },
  ({ string, format }) => DateTime.strptime(string, format),
);

/**
 * Fills in a date format with the present time, or with `second`, a number of seconds since 1970.
 * @keywords format date, timestamp, current time
 * @example '%a %-d %b %Y, %H:%M' | strftime(1746792000) => 'Fri 9 May 2025, 12:00'
 */
export const strftime = filter(
  'strftime',
  { string_format: any, second: any.orNone(), utc: truthy.default(false) },
  ({ string_format, second, utc }) => {
    const zone = utc ? UTC : null;
    const time =
      second === null
        ? DateTime.now(zone)
        : (attempt(() => DateTime.fromTimestamp(toFloat(second), zone)) ??
          typeError(
            `${repr(second)} is not a number of seconds since 1970`,
            "The format is what is piped in, as in '%F' | strftime(seconds).",
          ));
    return time.strftime(str.coerce(string_format, 'string_format'));
  },
);

/**
 * The present time as a datetime without a zone, or with `fmt` as text.
 * @keywords current date, current time, today
 * @given {"now": "2025-05-09T12:30:00Z"}
 * @example now().year => 2025
 * @example now(utc=true, fmt='%H:%M') => '12:30'
 */
export const now = globalFunction(
  'now',
  { utc: truthy.default(false), fmt: any.orNone() },
  ({ utc, fmt }) => {
    const time = utc ? DateTime.now(UTC).naive() : DateTime.now(null);
    return isTruthy(fmt) ? time.strftime(str.coerce(fmt, 'fmt')) : time;
  },
);
