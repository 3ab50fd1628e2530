import { capitalize as capitalizeText, isLower, isUpper } from '../../python/types/str-case.js';
import { center as centerText } from '../../python/types/str-layout.js';
import {
  Param,
  SPACE,
  WORD,
  any,
  compare,
  filter,
  float,
  getSlice,
  index,
  lengthOf,
  operate,
  param,
  raw,
  repeat,
  replaceEach,
  reserveString,
  splitLines,
  str,
  test,
  text,
  toStr,
  truthy,
  valueError,
} from '../kit.js';
import { rewrite, softText } from './soft-text.js';

const TITLE_WORDS = new RegExp(`([^-${SPACE}({[<])([^-${SPACE}({[<]*)`, 'gu');
const WORDS = new RegExp(`[${WORD}]+`, 'gu');

const onlyText = new Param((value, name) => (str.coerce(value, name), softText.coerce(value, name)));
/** Any value as text, charged for being read through. */
const scanned = param((value) => {
  const plain = toStr(value);
  reserveString(plain.length);
  return plain;
});
const margin = param((value, name) =>
  typeof value === 'string' ? value : repeat(' ', index.coerce(value, name)),
);

/**
 * Puts the first character in upper case and the rest in lower case.
 * @keywords first letter upper case
 * @example 'hello WORLD' | capitalize => 'Hello world'
 */
export const capitalize = filter('capitalize', { s: softText }, ({ s }) => rewrite(s, capitalizeText));

/**
 * Starts each word in upper case and puts the rest in lower case.
 * @keywords title case
 * @example "it's a well-known PORT" | title => "It's A Well-Known Port"
 */
export const title = filter('title', { s: text }, ({ s }) =>
  rewrite(s, (plain) =>
    replaceEach(
      plain,
      TITLE_WORDS,
      (_, first: string, others: string) => first.toUpperCase() + others.toLowerCase(),
    ),
  ),
);

/**
 * Whether the text has letters, and all are in lower case.
 * @example 'web01' is lower => True
 */
export const lowerTest = test('lower', { value: scanned }, ({ value }) => isLower(value));

/**
 * Whether the text has letters, and all are in upper case.
 * @example 'Web01' is upper => False
 */
export const upperTest = test('upper', { value: scanned }, ({ value }) => isUpper(value));

/**
 * Pads text with spaces on both sides, to `width` characters.
 * @keywords pad text
 * @example 'web' | center(7) => '  web  '
 */
export const center = filter('center', { value: softText, width: index.default(80) }, ({ value, width }) =>
  rewrite(value, (plain) => centerText(plain, width)),
);

/**
 * Indents the lines by `width` spaces, or with that text: the first only if `first`, and empty ones only if `blank`.
 * @keywords indentation
 * @default width=4
 * @example 'a\nb' | indent(2) => 'a\n  b'
 * @example 'a\n\nb' | indent('> ', first=true, blank=true) => '> a\n> \n> b'
 */
export const indent = filter(
  'indent',
  { s: onlyText, width: margin.default('    '), first: truthy.default(false), blank: truthy.default(false) },
  ({ s, width, first, blank }) =>
    rewrite(s, (plain) => {
      // The added newline lets a trailing one survive the split.
      const lines = splitLines(`${plain}\n`);
      reserveString(plain.length + width.length * lines.length);
      return lines.map((line, at) => ((at === 0 ? first : blank || line) ? width + line : line)).join('\n');
    }),
);

/**
 * Shortens text that is more than `leeway` over `length`, at a space unless `killwords`, and adds `end`.
 * @keywords shorten, ellipsis
 * @example 'restart the web server now' | truncate(18) => 'restart the...'
 * @example 'restart the web server now' | truncate(10, true, '…') => 'restart t…'
 */
export const truncate = filter(
  'truncate',
  {
    s: raw,
    length: any.default(255n),
    killwords: truthy.default(false),
    end: raw.default('...'),
    leeway: float.orNone(),
  },
  ({ s, length, killwords, end, leeway }) => {
    const room = operate('-', length, BigInt(lengthOf(end)));
    if (compare(room, 0n) < 0) valueError("'length' must be at least the length of 'end'");
    if (leeway !== null && leeway < 0) valueError("'leeway' must not be negative");
    if (lengthOf(s) <= float.coerce(length, 'length') + (leeway ?? 5)) return s;
    const head = getSlice(s, null, room, null);
    if (killwords) return operate('+', head, end);
    const words = rewrite(onlyText.coerce(head, 's'), (plain) =>
      plain.includes(' ') ? plain.slice(0, plain.lastIndexOf(' ')) : plain,
    );
    return operate('+', words, end);
  },
);

/**
 * Counts the runs of letters, digits and underscores.
 * @keywords count words
 * @example 'web-01 is up' | wordcount => 4
 */
export const wordcount = filter('wordcount', { s: scanned }, ({ s }) => BigInt(s.match(WORDS)?.length ?? 0));
