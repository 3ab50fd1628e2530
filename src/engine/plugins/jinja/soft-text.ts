import { Markup, escape } from '../../python/types/markup.js';
import { Param, checkLimit, reserveString, toStr } from '../kit.js';
import type { Value } from '../kit.js';

export type SoftText = string | Markup;

export function isMarkup(value: Value): value is Markup {
  return typeof value === 'object' && value instanceof Markup;
}

export function escapedText(value: Value): string {
  return escape(value).text;
}

/** Any value as `str()` prints it, except that Markup stays Markup. */
export const softText = new Param<SoftText>((value) => (isMarkup(value) ? value : toStr(value)));

/** The changed text, which is Markup if the given text is. */
export function rewrite(given: SoftText, change: (plain: string) => string): SoftText {
  const plain = toStr(given);
  reserveString(plain.length);
  const changed = change(plain);
  checkLimit('string', changed.length);
  return typeof given === 'string' ? changed : new Markup(changed);
}
