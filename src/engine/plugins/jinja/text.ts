/** @bundled */
import { Markup } from '../../python/types/markup.js';
import { replace as replaceText } from '../../python/types/str-edit.js';
import { filter, index, str, strip, toStr } from '../kit.js';
import { escapedText, isMarkup, rewrite, softText } from './soft-text.js';

/**
 * Converts to lower case.
 * @keywords lowercase
 * @example 'Web01' | lower => 'web01'
 */
export const lower = filter('lower', { s: softText }, ({ s }) => rewrite(s, (plain) => plain.toLowerCase()));

/**
 * Converts to upper case.
 * @keywords uppercase, capitals
 * @example 'Web01' | upper => 'WEB01'
 */
export const upper = filter('upper', { s: softText }, ({ s }) => rewrite(s, (plain) => plain.toUpperCase()));

/**
 * Removes white space, or any of `chars`, from both ends.
 * @keywords strip whitespace
 * @example '  web  ' | trim => 'web'
 * @example '/srv/www/' | trim('/') => 'srv/www'
 */
export const trim = filter('trim', { value: softText, chars: str.orNone() }, ({ value, chars }) =>
  rewrite(value, (plain) => strip(plain, chars)),
);

/**
 * Replaces each occurrence of `old`, or only the first `count`.
 * @keywords substitute text
 * @example 'a.b.c' | replace('.', '-') => 'a-b-c'
 * @example 'a.b.c' | replace('.', '-', 1) => 'a-b.c'
 */
export const replace = filter(
  'replace',
  { s: softText, old: softText, new: softText, count: index.orNone() },
  ({ s, old, new: replacement, count }, context) =>
    context.autoescapes && [s, old, replacement].some(isMarkup)
      ? new Markup(replaceText(escapedText(s), toStr(old), escapedText(replacement), count ?? -1))
      : replaceText(toStr(s), toStr(old), toStr(replacement), count ?? -1),
);
