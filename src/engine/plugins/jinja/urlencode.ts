import { quote, quotePlus } from '../../python/stdlib/urllib.js';
import { Bytes, Dict, any, filter, isIterable, joinStrings, toList, toStr, unpack } from '../kit.js';
import type { Value } from '../kit.js';

function quoteField(value: Value): string {
  return quotePlus(value instanceof Bytes ? value : toStr(value));
}

/**
 * Quotes text for a URL's path, or writes a dict or a list of pairs as a query.
 * @keywords escape URL, percent encode, query string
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
