import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/engine/index.js';
import { cases, engine } from '../support/cases.js';

cases(
  'date, datetime and time',
  {
    vars: `day: 2023-12-30
noon: 2024-02-29 12:00:00
zoned: 2021-01-03T01:02:03.5-05:30
utc: 2021-01-03T06:32:03.5Z
ancient: 0042-01-02 03:04:05
`,
  },
  [
    [
      '[day, noon, zoned, utc]',
      '[datetime.date(2023, 12, 30), datetime.datetime(2024, 2, 29, 12, 0), datetime.datetime(2021, 1, 3, 1, 2, 3, 500000, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=66600))), datetime.datetime(2021, 1, 3, 6, 32, 3, 500000, tzinfo=datetime.timezone.utc)]',
    ],
    [
      '[day | string, noon | string, zoned | string, zoned.timetz() | string, zoned.tzinfo | string]',
      "['2023-12-30', '2024-02-29 12:00:00', '2021-01-03 01:02:03.500000-05:30', '01:02:03.500000-05:30', 'UTC-05:30']",
    ],
    [
      '[day | type_debug, noon | type_debug, noon.time() | type_debug, (day - day) | type_debug]',
      "['date', 'datetime', 'time', 'timedelta']",
    ],
    [
      "[zoned.isoformat(), zoned.isoformat(' ', 'minutes'), zoned.isoformat(timespec='milliseconds'), ancient.ctime()]",
      "['2021-01-03T01:02:03.500000-05:30', '2021-01-03 01:02-05:30', '2021-01-03T01:02:03.500-05:30', 'Thu Jan  2 03:04:05 0042']",
    ],
    [
      '[zoned.isocalendar() | string, zoned.isocalendar().week, day.weekday(), day.isoweekday(), day.toordinal()]',
      "['datetime.IsoCalendarDate(year=2020, week=53, weekday=7)', 53, 5, 6, 738884]",
    ],
    [
      '[noon.timetuple().tm_yday, zoned.utctimetuple() | list, zoned.isocalendar().index(53)]',
      '[60, [2021, 1, 3, 6, 32, 3, 6, 3, 0], 1]',
    ],
    [
      '[noon.timestamp(), zoned.timestamp(), zoned.astimezone(), noon.astimezone(zoned.tzinfo)]',
      "[1709208000.0, 1609655523.5, datetime.datetime(2021, 1, 3, 6, 32, 3, 500000, tzinfo=datetime.timezone(datetime.timedelta(0), 'UTC')), datetime.datetime(2024, 2, 29, 6, 30, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=66600)))]",
    ],
    [
      '[noon.replace(2028, hour=1, fold=1), zoned.replace(tzinfo=None), noon.combine(day, zoned.timetz())]',
      '[datetime.datetime(2028, 2, 29, 1, 0, fold=1), datetime.datetime(2021, 1, 3, 1, 2, 3, 500000), datetime.datetime(2023, 12, 30, 1, 2, 3, 500000, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=66600)))]',
    ],
    ['noon.replace(year=2023)', { code: 'value-error' }],
    [
      "[noon.fromisoformat('2025-W01-3T0405Z'), day.fromisocalendar(2020, 53, 7), noon.fromtimestamp(-0.0000015)]",
      '[datetime.datetime(2025, 1, 1, 4, 5, tzinfo=datetime.timezone.utc), datetime.date(2021, 1, 3), datetime.datetime(1969, 12, 31, 23, 59, 59, 999998)]',
    ],
    ["noon.fromisoformat('2025-1-2')", { code: 'unreadable-text' }],
    ['[zoned == utc, [zoned, utc] | unique | length, noon == zoned, day < noon]', '[True, 1, False, True]'],
    ['noon > day', { code: 'type-error' }],
    ['noon < zoned', { code: 'type-error' }],
    ['noon - zoned', { code: 'type-error' }],
    ["'{:%d.%m.%Y} {}'.format(noon, day)", "'29.02.2024 2023-12-30'"],
  ],
);

cases(
  'timedelta',
  {
    vars: `day: 2023-12-30
noon: 2024-02-29 12:00:00
zoned: 2021-01-03T01:02:03.5-05:30
utc: 2021-01-03T06:32:03.5Z
ancient: 0042-01-02 03:04:05
later: 2024-03-02 13:30:00.25
`,
  },
  [
    ['later - noon', { code: 'not-storable' }],
    [
      "[later - noon, noon - later, noon - noon] | map('string')",
      "['2 days, 1:30:00.250000', '-3 days, 22:29:59.750000', '0:00:00']",
    ],
    [
      '[noon - later, noon - noon] | string',
      "'[datetime.timedelta(days=-3, seconds=80999, microseconds=750000), datetime.timedelta(0)]'",
    ],
    [
      '[(noon - later).days, (noon - later).seconds, (noon - later).microseconds, (noon - later).total_seconds()]',
      '[-3, 80999, 750000, -178200.25]',
    ],
    [
      '[(later - noon) * 0.3, 2 * (later - noon), (later - noon) / 7, (noon - later) // 7, (noon - later) | abs] | string',
      "'[datetime.timedelta(seconds=53460, microseconds=75000), datetime.timedelta(days=4, seconds=10800, microseconds=500000), datetime.timedelta(seconds=25457, microseconds=178571), datetime.timedelta(days=-1, seconds=60942, microseconds=821428), datetime.timedelta(days=2, seconds=5400, microseconds=250000)]'",
    ],
    [
      '[(later - noon) / day.resolution, (noon - later) // day.resolution, (later - noon) % day.resolution] | string',
      "'[2.0625028935185186, -3, datetime.timedelta(seconds=5400, microseconds=250000)]'",
    ],
    [
      '[day + (later - noon), day - (later - noon), (later - noon) + zoned]',
      '[datetime.date(2024, 1, 1), datetime.date(2023, 12, 28), datetime.datetime(2021, 1, 5, 2, 32, 3, 750000, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=66600)))]',
    ],
    ['(later - noon) / 0', { code: 'zero-division' }],
    ['noon.max + noon.resolution', { code: 'arithmetic-error' }],
    ['noon + 1', { code: 'type-error' }],
  ],
);

cases(
  'strftime',
  {
    vars: `day: 2023-12-30
noon: 2024-02-29 12:00:00
zoned: 2021-01-03T01:02:03.5-05:30
utc: 2021-01-03T06:32:03.5Z
ancient: 0042-01-02 03:04:05
`,
    now: '2025-05-09T07:08:09Z',
  },
  [
    [
      "'%c|%D|%F|%r|%x|%X|%s' | strftime",
      "'Fri May  9 07:08:09 2025|05/09/25|2025-05-09|07:08:09 AM|05/09/25|07:08:09|1746774489'",
    ],
    [
      "zoned.strftime('%G %g %V %U %W %u %w %j %z %:z %Z %f')",
      "'2020 20 53 01 00 7 0 003 -0530 -05:30 UTC-05:30 500000'",
    ],
    [
      "zoned.strftime('%-d|%_m|%0e|%5d|%-5d|%^a|%#b|%#p|%P|%10A|%010A|%Ey|%Od|%Ed|%Q|%')",
      "'3| 1|03|00003|    3|SUN|JAN|am|am|    Sunday|0000Sunday|21|03|%Ed|%Q|%'",
    ],
    ["ancient.strftime('%Y %C %y %F')", "'42 0 42 42-01-02'"],
    [
      "['[%z%Z]' | strftime(0), '%z %Z' | strftime('1.5', utc=true), '%F %T.%f' | strftime(-1.25)]",
      "['[]', '+0000 UTC', '1969-12-31 23:59:58.750000']",
    ],
    ["'%F' | strftime('soon')", { code: 'type-error' }],
    ["'%F' | strftime(1e12)", { code: 'type-error' }],
    [
      "[now(), now(utc=true, fmt='%H%z'), now().tzinfo]",
      "[datetime.datetime(2025, 5, 9, 7, 8, 9), '07', None]",
    ],
  ],
);

cases('to_datetime', {}, [
  ["'7 mARCH   68 12:5 am' | to_datetime('%d %B %y %I:%M %p')", 'datetime.datetime(2068, 3, 7, 0, 5)'],
  ["'2024111' | to_datetime('%Y%m%d')", 'datetime.datetime(2024, 11, 1, 0, 0)'],
  [
    "['2023 0 0' | to_datetime('%Y %W %w'), '2023 10 Tue' | to_datetime('%Y %U %a'), '2020 53 7' | to_datetime('%G %V %u')]",
    '[datetime.datetime(2023, 1, 1, 0, 0), datetime.datetime(2023, 3, 7, 0, 0), datetime.datetime(2021, 1, 3, 0, 0)]',
  ],
  [
    "['Z', '-08:00', '+010203'] | map('to_datetime', '%z') | map('string')",
    "['1900-01-01 00:00:00+00:00', '1900-01-01 00:00:00-08:00', '1900-01-01 00:00:00+01:02:03']",
  ],
  [
    "'+0100 GMT' | to_datetime('%z %Z')",
    "datetime.datetime(1900, 1, 1, 0, 0, tzinfo=datetime.timezone(datetime.timedelta(seconds=3600), 'GMT'))",
  ],
  ["'Mon Jan  1 01:02:03 2024' | to_datetime('%c')", 'datetime.datetime(2024, 1, 1, 1, 2, 3)'],
  ["'02-29' | to_datetime('%m-%d')", { code: 'value-error' }],
  ["'2024 5' | to_datetime('%Y %V')", { code: 'invalid-pattern' }],
  ["'2024-01-01' | to_datetime('%F')", { code: 'invalid-pattern' }],
  ["'1 1' | to_datetime('%d %d')", { code: 'invalid-pattern' }],
  ["'2024-01-01 00:00:00 UTC' | to_datetime", { code: 'unreadable-text' }],
  ["20240101 | to_datetime('%Y%m%d')", { code: 'type-error' }],
]);

cases('a zone from TZ', { env: { TZ: 'Europe/Berlin' }, now: '2024-07-03T09:46:40Z' }, [
  ["[now().hour, now(utc=true).hour, '%H' | strftime(0)]", "[11, 9, '01']"],
  ["now().astimezone().strftime('%z %Z')", "'+0200 CEST'"],
  ['now().fromtimestamp(1729992600)', 'datetime.datetime(2024, 10, 27, 2, 30, fold=1)'],
  ["('2024-03-31 02:30:00' | to_datetime).timestamp()", '1711848600.0'],
]);

cases('a POSIX zone', { env: { TZ: 'ABC+3' } }, [["'%F %H' | strftime(0)", "'1969-12-31 21'"]]);

cases('an unknown zone', { env: { TZ: 'Mars/Olympus' } }, [['now()', { code: 'unsupported' }]]);

cases('a JavaScript Date', { vars: { at: new Date(1500) } }, [
  ['at', 'datetime.datetime(1970, 1, 1, 0, 0, 1, 500000, tzinfo=datetime.timezone.utc)'],
]);

cases('limits of dates', {}, [
  ["'%999999999d' | strftime", { code: 'limit-string' }],
  ["('%c' * 3000000) | strftime", { code: 'limit-string' }],
]);

cases('the POSIX rule EST5EDT,M3.2.0,M11.1.0', { env: { TZ: 'EST5EDT,M3.2.0,M11.1.0' } }, [
  ["'%F %T' | strftime(1710053999)", "'2024-03-10 01:59:59'"],
  ["'%F %T' | strftime(1710054000)", "'2024-03-10 03:00:00'"],
  ["'%F %T' | strftime(1730613599)", "'2024-11-03 01:59:59'"],
  ["'%F %T' | strftime(1730613600)", "'2024-11-03 01:00:00'"],
]);

cases('the POSIX rule CET-1CEST,M3.5.0,M10.5.0/3', { env: { TZ: 'CET-1CEST,M3.5.0,M10.5.0/3' } }, [
  ["'%F %T' | strftime(1729990799)", "'2024-10-27 02:59:59'"],
  ["'%F %T' | strftime(1729990800)", "'2024-10-27 02:00:00'"],
]);

cases('the POSIX rule AEST-10AEDT,M10.1.0,M4.1.0/3', { env: { TZ: 'AEST-10AEDT,M10.1.0,M4.1.0/3' } }, [
  ["'%F %T' | strftime(1704067200)", "'2024-01-01 11:00:00'"],
  ["'%F %T' | strftime(1719792000)", "'2024-07-01 10:00:00'"],
]);

cases('the POSIX rule <+0330>-3:30', { env: { TZ: '<+0330>-3:30' } }, [
  ["'%F %T' | strftime(1704067200)", "'2024-01-01 03:30:00'"],
]);

cases('the POSIX rule AAA3BBB1,J60/1:30,300', { env: { TZ: 'AAA3BBB1,J60/1:30,300' } }, [
  ["'%F %T' | strftime(1709208000)", "'2024-02-29 09:00:00'"],
  ["'%F %T' | strftime(1709294400)", "'2024-03-01 11:00:00'"],
]);

it('keeps its clock while a plugin makes another run', async () => {
  const inner = await engine.compile('now().year', { now: '2001-01-01T00:00:00Z', env: { TZ: 'UTC-9' } });
  const outer = createEngine({ plugins: [{ filters: { inner: () => inner.render().value } }] });
  const result = await outer.run({
    template: '[0 | inner, now().year, now().hour]',
    now: '2030-01-01T05:00:00Z',
  });
  assert.equal(result.repr, '[2001, 2030, 5]');
});
