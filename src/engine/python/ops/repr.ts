import { checkLimit, nested, reserveString, step } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';
import { codeAt, joinStrings, replaceEach } from '../types/str.js';
import type { Value } from '../types/value.js';

const MOST_INT_DIGITS = 4300;
const UNPRINTABLE = 10n ** BigInt(MOST_INT_DIGITS);
const UNPRINTABLE_NEGATIVE = -UNPRINTABLE;
const QUOTE = 39;
const BACKSLASH = 92;
const NEEDS_ESCAPE = /[\\'"]|(?! )[\p{C}\p{Z}]/gu;
const SHORT_ESCAPES: Partial<Record<string, string>> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Python's `str()`. */
export function toStr(value: Value): string {
  if (typeof value === 'string') return value;
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value.str() : repr(value);
}

/** Python's `repr()`. */
export function repr(value: Value): string {
  switch (typeof value) {
    case 'string':
      return strRepr(value);
    case 'bigint':
      return intRepr(value);
    case 'number':
      return floatRepr(value);
    case 'boolean':
      return value ? 'True' : 'False';
    default:
      return value === null ? 'None' : Array.isArray(value) ? `[${reprItems(value, repr)}]` : value.repr();
  }
}

/** What stands between a container's brackets. */
export function reprItems<T>(items: readonly T[], show: (item: T) => string): string {
  let length = 0;
  const measured = (item: T): string => {
    const shown = show(item);
    checkLimit('string', (length += shown.length));
    step();
    return shown;
  };
  return nested(() => joinStrings(items.map(measured), ', '));
}

/** `\xe9`, `\u20ac` or `\U0001f600`. */
export function escapeCodePoint(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, width] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return `\\${letter}${code.toString(16).padStart(width, '0')}`;
}

function strRepr(text: string): string {
  reserveString(text.length);
  return quotedIfPlain(text) ?? escapedAndQuoted(text);
}

/** The `repr()` of a text in which nothing needs a second look. */
export function quotedIfPlain(text: string): string | undefined {
  const { length } = text;
  for (let at = 0; at < length; at++) {
    const code = codeAt(text, at);
    if (code < 32 || code > 126 || code === QUOTE || code === BACKSLASH) return undefined;
  }
  return "'" + text + "'";
}

function escapedAndQuoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = replaceEach(text, NEEDS_ESCAPE, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return SHORT_ESCAPES[character] ?? escapeCodePoint(character);
  });
  return quote + body + quote;
}

function intRepr(value: bigint): string {
  // A number is printed in half the time.
  const number = Number(value);
  if (Number.isSafeInteger(number)) return String(number);
  if (value >= UNPRINTABLE || value <= UNPRINTABLE_NEGATIVE) {
    failWith(
      'arithmetic-error',
      `Exceeds the limit (${MOST_INT_DIGITS} digits) for integer string conversion`,
    );
  }
  const digits = String(value);
  reserveString(digits.length);
  return digits;
}

function floatRepr(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e16 || size < 1e-4) return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
