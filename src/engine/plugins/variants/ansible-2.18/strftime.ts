import { DateTime } from '../../../python/stdlib/datetime/index.js';
import { localZoneAt } from '../../../python/stdlib/datetime/local-zone.js';
import { attempt, isTruthy, plainStr, replaceEach, toFloat } from '../../kit.js';
import { variantOf } from '../built-in.js';

/** It is the C library's: that knows the local zone, and has neither `%f` nor `%:z`. */
export const strftime = variantOf('filter', 'strftime', (base, [given, ...args], keywords) => {
  const format = plainStr(given);
  if (typeof format !== 'string') return base([given, ...args], keywords);
  const second = args[0] ?? keywords?.get('second') ?? null;
  const isUtc = isTruthy(args[1] ?? keywords?.get('utc') ?? false);
  const time = attempt(() =>
    second === null ? DateTime.now(null) : DateTime.fromTimestamp(toFloat(second), null),
  );
  const prepared = replaceEach(format, /%(%|f|:z|z|Z)/g, (whole, directive: string) => {
    if (directive === 'f' || directive === ':z') return `%${whole}`;
    if (directive === '%' || !time) return whole;
    if (isUtc) return directive === 'Z' ? 'GMT' : whole;
    const zone = localZoneAt(time.instant);
    return directive === 'Z' ? zone.str() : zone.offsetText('');
  });
  return base([prepared, ...args], keywords);
});
