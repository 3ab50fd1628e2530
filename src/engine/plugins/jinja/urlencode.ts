import { isIterable, toList, unpack } from '../../python/ops/iterate.js';
import { toStr } from '../../python/ops/repr.js';
import { quote, quotePlus } from '../../python/stdlib/urllib.js';
import { Bytes } from '../../python/types/bytes.js';
import { Dict } from '../../python/types/dict.js';
import { any } from '../../python/types/signature.js';
import { joinStrings } from '../../python/types/str.js';
import type { Value } from '../../python/types/value.js';
import { filter } from '../../runtime/plugin.js';

function quoteField(value: Value): string {
  return quotePlus(value instanceof Bytes ? value : toStr(value));
}

/**
 * Quotes text for a URL's path, or writes a dict or a list of pairs as a query.
 * @example 'my files/a&b' | urlencode => 'my%20files/a%26b'
 * @example {'q': 'a b', 'page': 2} | urlencode => 'q=a+b&page=2'
 */
export const urlencode = filter('urlencode', { value: any }, ({ value }) => {
  if (typeof value === 'string' || !isIterable(value)) return quote(toStr(value));
  const pairs = value instanceof Dict ? value.entries() : toList(value).map((pair) => unpack(pair, 2));
  return joinStrings(
    pairs.map((pair) => pair.map(quoteField).join('=')),
    '&',
  );
});
