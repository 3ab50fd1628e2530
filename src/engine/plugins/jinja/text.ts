/** @bundled */
import { index, str, text } from '../../python/signature.js';
import { joinStrings, strip } from '../../python/str.js';
import { filter } from '../../runtime/plugin.js';
import { rewrite, softText } from './soft-text.js';

/**
 * Converts to lower case.
 * @example 'Web01' | lower => 'web01'
 */
export const lower = filter('lower', { s: softText }, ({ s }) => rewrite(s, (plain) => plain.toLowerCase()));

/**
 * Converts to upper case.
 * @example 'Web01' | upper => 'WEB01'
 */
export const upper = filter('upper', { s: softText }, ({ s }) => rewrite(s, (plain) => plain.toUpperCase()));

/**
 * Removes white space, or any of `chars`, from both ends.
 * @example '  web  ' | trim => 'web'
 * @example '/srv/www/' | trim('/') => 'srv/www'
 */
export const trim = filter('trim', { value: softText, chars: str.orNone() }, ({ value, chars }) =>
  rewrite(value, (plain) => strip(plain, chars)),
);

/**
 * Replaces each occurrence of `old`, or only the first `count`.
 * @example 'a.b.c' | replace('.', '-') => 'a-b-c'
 * @example 'a.b.c' | replace('.', '-', 1) => 'a-b.c'
 */
export const replace = filter(
  'replace',
  { s: text, old: text, new: text, count: index.orNone() },
  ({ s, old, new: replacement, count }) => {
    const parts = old === '' ? ['', ...s, ''] : s.split(old);
    if (count !== null && count >= 0 && count < parts.length) parts.push(parts.splice(count).join(old));
    return joinStrings(parts, replacement);
  },
);
