import * as shlex from '../../python/stdlib/shlex.js';
import { any, filter, getAttribute, int, str, toStr } from '../kit.js';
import type { PyFunction } from '../kit.js';

/**
 * Splits text at a separator, or at white space if none is given.
 * @keywords string to list, tokenize, explode
 * @example 'web,db,cache' | split(',') => ['web', 'db', 'cache']
 * @example 'key=a=b' | split('=', 1) => ['key', 'a=b']
 */
export const split = filter(
  'split',
  { string: str, sep: str.orNone(), maxsplit: int.default(-1n) },
  ({ string, sep, maxsplit }) => (getAttribute(string, 'split') as PyFunction).call([sep, maxsplit]),
);

/**
 * Quotes a value so that a shell reads it as one word.
 * @keywords shell escape
 * @example 'my file.txt' | quote => "'my file.txt'"
 */
export const quote = filter('quote', { a: any }, ({ a }) => shlex.quote(a === null ? '' : toStr(a)));
