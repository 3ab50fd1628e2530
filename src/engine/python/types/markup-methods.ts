import { toList } from '../ops/iterate.js';
import { readEntities, stripTags } from '../stdlib/strip-tags.js';
import { memberOf, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { ofText } from './function.js';
import { Markup, escape } from './markup.js';
import { raw } from './signature.js';
import { formatMethods } from './str-format.js';
import { borrowStrMethod } from './str-like.js';
import type { Value } from './value.js';

const OWN_METHODS: Members<string> = {
  escape: positionalMethod({ s: raw }, (_: string, { s }) => escape(s)),
  striptags: ofText(stripTags),
  unescape: ofText(readEntities),
};

const FORMAT_METHODS = formatMethods((value, text) => (value instanceof Markup ? text : escape(text).text));
/** The methods whose second argument ends up in the result. */
const INSERTS_TEXT = /^(replace|center|[lr]just)$/;

/** Markup has str's methods. They give Markup, and escape the text that they add. */
export function markupAttribute({ text }: Markup, name: string): Value | undefined {
  const convert = (value: Value, position?: number): Value => {
    if (name === 'join') return toList(value).map(escape);
    return position === 1 && INSERTS_TEXT.test(name) ? escape(value) : value;
  };
  const methods = Object.hasOwn(FORMAT_METHODS, name) ? FORMAT_METHODS : undefined;
  return (
    memberOf(OWN_METHODS, text, name) ??
    borrowStrMethod(text, name, convert, (part) => new Markup(part), methods)
  );
}
