import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { escapeCodePoint } from '../python/ops/repr.js';
import { replaceEach } from '../python/types/str.js';
import { syntaxError } from './errors.js';

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(N\{[^}]+\})|([^]))/gu;
const LETTERS: Partial<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The text that a string literal stands for. `body` is what is between its quotes, at `offset`. */
export function unescape(body: string, source: Source, offset: number): string {
  if (!body.includes('\\')) return body;
  return replaceEach(body, ESCAPE, (whole, ...groups: (string | undefined)[]) => {
    const [octal, byte, short, long, named, letter = '', at] = groups;
    const place = offset + Number(at);
    if (named) {
      const hint = 'Write the character itself, or its number as \\uXXXX.';
      throw new Fault('unsupported', "Unicode's names are not built in.", hint, {
        source,
        offset: place,
      });
    }
    const code = octal ? parseInt(octal, 8) : parseInt(byte ?? short ?? long ?? '', 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    if (long || 'xuUN'.includes(letter)) {
      syntaxError(source, place, `${whole} is not a whole escape.`, 'Write a backslash itself as \\\\.');
    }
    // Jinja escapes what is not ASCII before it decodes, so a backslash before it leaves that escape behind.
    return LETTERS[letter] ?? (letter > '\x7f' ? escapeCodePoint(letter) : whole);
  });
}
