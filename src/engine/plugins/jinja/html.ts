import { Markup, escape } from '../../python/types/markup.js';
import {
  LenientUndefined,
  dict,
  filter,
  joinStrings,
  raw,
  repr,
  str,
  test,
  text,
  truthy,
  valueError,
} from '../kit.js';

/**
 * Writes `& < > ' "` as HTML entities, unless the text is escaped or marked safe already.
 * @keywords HTML escape
 * @example '<b>R&D</b>' | escape => '&lt;b&gt;R&amp;D&lt;/b&gt;'
 */
export const escapeFilter = filter(['escape', 'e'], { s: raw }, ({ s }) => escape(s));

/**
 * Writes `& < > ' "` as HTML entities, also in text that is escaped or marked safe.
 * @example '<' | escape | forceescape => '&amp;lt;'
 */
export const forceescape = filter('forceescape', { value: text }, ({ value }) => escape(value));

/**
 * Marks text as HTML that `escape` must leave alone.
 * @example '<b>' | safe | escape => '<b>'
 */
export const safe = filter('safe', { value: text }, ({ value }) => new Markup(value));

/**
 * Whether the value is text that was escaped or marked safe.
 * @example '<b>' | escape is escaped => True
 */
export const escaped = test('escaped', { value: raw }, ({ value }) => value instanceof Markup);

/**
 * Writes a dict as the attributes of an XML or HTML tag, leaving out None. `autospace` puts a space first.
 * @example {'href': '?a&b', 'id': none} | xmlattr => ' href="?a&amp;b"'
 */
export const xmlattr = filter(
  'xmlattr',
  { d: dict, autospace: truthy.default(true) },
  ({ d, autospace }, context) => {
    const attributes = d
      .entries()
      .filter(([, value]) => value !== null && !(value instanceof LenientUndefined))
      .map(([key, value]) => {
        if (/[\t-\r />=]/.test(str.coerce(key, 'each key')))
          valueError(`${repr(key)} cannot name an attribute`);
        return `${escape(key).text}="${escape(value).text}"`;
      });
    const joined = joinStrings(autospace ? ['', ...attributes] : attributes, ' ');
    return context.autoescapes ? new Markup(joined) : joined;
  },
);
