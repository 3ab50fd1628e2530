import { reserveList, reserveMemory, reserveString, chargeForScan, step } from '../../core/budget.js';
import { PyObject } from './value.js';
import type { Hash, Value } from './value.js';

const SURROGATE = /[\ud800-\udfff]/;
/** So few are added together sooner than `join` gets started. */
const FEW_PARTS = 4;
const COMPARISONS_PER_STEP = 256;
const SHORT_TEXT = 10_000;
const MATCH_BYTES = 40;

/** What `str.isspace`, `strip`, `split` and the pattern `\s` take for white space, as a class's inside. */
export const SPACE = '\\t-\\r\\x1c- \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
/** What the pattern `\w` matches, as the inside of a class in a pattern with the `u` flag. */
export const WORD = '\\p{L}\\p{N}_';
export const ONE_SPACE = new RegExp(`[${SPACE}]`);

/** A subclass of str, such as Markup. Parameters receive its plain text unless they ask for it `raw`. */
export abstract class StrSubclass extends PyObject {
  abstract readonly text: string;

  override str(): string {
    return this.text;
  }

  override equals(other: Value): boolean {
    return plainStr(other) === this.text;
  }

  override hash(): Hash {
    return this.text;
  }

  override compare(other: Value): number | undefined {
    const text = plainStr(other);
    return typeof text === 'string' ? compareStrings(this.text, text) : undefined;
  }

  override length(): number {
    return strLength(this.text);
  }

  override iterate(): Iterable<Value> {
    return this.text;
  }
}

/** A str subclass as its plain text; any other value as it is. */
export function plainStr(value: Value): Value {
  return typeof value === 'object' && value instanceof StrSubclass ? value.text : value;
}

/** The text as something that is indexed by code point: itself, unless it holds surrogate pairs. */
export function codePoints(text: string): string | string[] {
  chargeForScan(text);
  if (!SURROGATE.test(text)) return text;
  step(text.length / 4);
  return [...text];
}

export function strLength(text: string): number {
  return codePoints(text).length;
}

/** `text[start:end]`, by code point. */
export function substring(text: string, start: number, end?: number): string {
  const part = codePoints(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

/** `text.charCodeAt(at)`. V8 has many kinds of string, and a call that has met five looks the method up each time. */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** As `text.startsWith(part, at)`, which takes longer to call than this takes for a delimiter. */
export function hasAt(text: string, part: string, at: number): boolean {
  const { length } = part;
  if (at + length > text.length) return false;
  for (let same = 0; same < length; same++) if (codeAt(text, at + same) !== codeAt(part, same)) return false;
  return true;
}

/** Orders by code point, where JavaScript orders by UTF-16 unit. */
export function compareStrings(left: string, right: string): number {
  chargeForScan(left);
  if (left === right) return 0;
  let at = 0;
  const shorter = Math.min(left.length, right.length);
  while (at < shorter && codeAt(left, at) === codeAt(right, at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

/** Charges for looking for `part` in `text`, which at worst compares all of it at every position. */
export function chargeSearch(text: string, part: string): void {
  chargeForScan(text);
  step((Math.max(0, text.length - part.length) * part.length) / COMPARISONS_PER_STEP);
}

export function repeat(text: string, times: number | bigint): string {
  if (times <= 0 || text === '') return '';
  reserveString(text.length * Number(times));
  return text.repeat(Number(times));
}

/** `separator.join(parts)`, charged before it is made. */
export function joinStrings(parts: readonly string[], separator = ''): string {
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  reserveString(length);
  if (parts.length > FEW_PARTS) return parts.join(separator);
  let text = parts.length > 0 ? parts[0] : '';
  for (let at = 1; at < parts.length; at++) text += separator + parts[at];
  return text;
}

/** Takes the match, its groups and its offset. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as JavaScript's own replace declares it
type Replacer = (whole: string, ...rest: any[]) => string;

/** `text.replace` for a global pattern. JavaScript's own gathers every match first, which no limit can stop. */
export function replaceEach(text: string, pattern: RegExp, replace: Replacer): string {
  if (text.length < SHORT_TEXT) return text.replace(pattern, replace);
  const parts: string[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    step();
    if (match.index > from) parts.push(text.slice(from, match.index));
    parts.push(replace(match[0], ...match.slice(1), match.index));
    reserveMemory(MATCH_BYTES);
    from = match.index + match[0].length;
  }
  return joinStrings(parts) + text.slice(from);
}

function isStripped(point: string, unwanted?: Set<string>): boolean {
  if (unwanted) return unwanted.has(point);
  const code = point.charCodeAt(0);
  return code >= 32 && code < 128 ? code === 32 : ONE_SPACE.test(point);
}

/** `str.strip`, `lstrip` and `rstrip`. Without `characters`, white space goes. */
export function strip(
  text: string,
  characters: string | null = null,
  side: 'both' | 'left' | 'right' = 'both',
): string {
  // No white space is half of a surrogate pair.
  const points = characters === null ? text : codePoints(text);
  reserveString(text.length + (characters?.length ?? 0));
  const unwanted = characters === null ? undefined : new Set(characters);
  let start = 0;
  let end = points.length;
  if (side !== 'right') while (start < end && isStripped(points[start], unwanted)) start++;
  if (side !== 'left') while (end > start && isStripped(points[end - 1], unwanted)) end--;
  return typeof points === 'string' ? points.slice(start, end) : points.slice(start, end).join('');
}

/** `str.splitlines`. */
export function splitLines(text: string, keepEnds = false): string[] {
  // eslint-disable-next-line no-control-regex -- Python ends lines at these separators too
  const parts = text.split(/(\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029])/);
  reserveList(parts.length >> 1, 40);
  const lines: string[] = [];
  for (let at = 0; at < parts.length - 1; at += 2)
    lines.push(keepEnds ? parts[at] + parts[at + 1] : parts[at]);
  if (parts.at(-1)) lines.push(parts[parts.length - 1]);
  return lines;
}
