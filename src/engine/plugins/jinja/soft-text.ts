import { getAttribute } from '../../python/attributes.js';
import { reserveString } from '../../python/budget.js';
import type { PyFunction } from '../../python/function.js';
import { Markup } from '../../python/markup.js';
import { toStr } from '../../python/repr.js';
import { Param } from '../../python/signature.js';
import type { Value } from '../../python/value.js';

export type SoftText = string | Markup;

/** Any value as `str()` prints it, except that Markup stays Markup. */
export const softText = new Param<SoftText>((value) => (value instanceof Markup ? value : toStr(value)));

/** The changed text, which is Markup if the given text is. */
export function rewrite(given: SoftText, change: (plain: string) => string): SoftText {
  const changed = change(toStr(given));
  reserveString(changed.length);
  return typeof given === 'string' ? changed : new Markup(changed);
}

/** Calls a method that every str has. */
export function callMethod(text: SoftText, name: string, ...args: Value[]): Value {
  return (getAttribute(text, name) as PyFunction).call(args);
}
