// A file's bytes as text, and back.
import { step } from '../../core/budget.js';
import { decode, encode } from '../../python/stdlib/codecs.js';
import { Bytes } from '../../python/types/bytes.js';

const CHARACTERS_PER_STEP = 64;

/** Most files are ASCII, which needs no copy. */
function isSame(text: string, encoding: string): boolean {
  step(text.length / CHARACTERS_PER_STEP);
  return encoding === 'utf-8' && !/[\x80-\uffff]/.test(text);
}

export function textOf(data: string, encoding = 'utf-8', errors = 'replace'): string {
  return isSame(data, encoding) ? data : decode(new Bytes(data), encoding, errors);
}

export function dataOf(text: string, encoding = 'utf-8'): string {
  return isSame(text, encoding) ? text : encode(text, encoding, 'surrogateescape').latin1;
}

/** Each line with its `\n`. */
export function linesOf(text: string): string[] {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  step(lines.length);
  return lines;
}

/** What Python makes of line ends when it reads a file as text. */
export function withUnixNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
