import { step } from '../../../core/budget.js';
import { SPACE, replaceEach } from '../../types/str.js';
import type { PositionTest } from './tree.js';

export type CharacterTest = (code: number) => boolean;

/** The first and the last code point. */
export type CodeRange = readonly [number, number];

const NEWLINE = 10;
/** Python holds these equal when it ignores case, where JavaScript keeps the two Turkish ones apart. */
const LETTERS_I = [0x49, 0x69, 0x130, 0x131];

/** How many UTF-16 units a code point takes. */
export function sizeOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The offset of the character that ends at `at`. */
export function before(text: string, at: number): number {
  return at - sizeOf(at > 1 ? (text.codePointAt(at - 2) ?? 0) : 0);
}

/** The same test, asked only once about each ASCII character. */
function remembered(test: CharacterTest): CharacterTest {
  const answers: (boolean | undefined)[] = new Array<undefined>(128);
  return (code) => (code < 128 ? (answers[code] ??= test(code)) : test(code));
}

function native(pattern: RegExp): CharacterTest {
  return (code) => pattern.test(String.fromCodePoint(code));
}

/** Each category in Unicode, and under the ASCII flag. */
const CATEGORIES: Record<string, CharacterTest[]> = {
  d: [/\p{Nd}/u, /\d/].map(native),
  s: [new RegExp(`[${SPACE}]`), /[\t-\r ]/].map(native),
  w: [/[\p{L}\p{N}_]/u, /\w/].map(native),
};

/** `\d`, `\s` or `\w`; a capital letter gives the opposite. */
export function category(letter: string, flags: string): CharacterTest {
  const test = CATEGORIES[letter.toLowerCase()][Number(flags.includes('a'))];
  return remembered(letter < 'a' ? (code) => !test(code) : test);
}

function inRanges(ranges: readonly CodeRange[], flags: string): CharacterTest {
  const exactly: CharacterTest = (code) => {
    step(ranges.length >> 4);
    return ranges.some(([first, last]) => code >= first && code <= last);
  };
  if (!flags.includes('i')) return exactly;
  if (flags.includes('a')) {
    return (code) => exactly(code) || ((code | 32) >= 0x61 && (code | 32) <= 0x7a && exactly(code ^ 32));
  }
  const spelt = ranges.map((range) => range.map((code) => `\\u{${code.toString(16)}}`).join('-'));
  const inAnyCase = native(new RegExp(`[${spelt.join('')}]`, 'iu'));
  return (code) => (LETTERS_I.includes(code) ? LETTERS_I.some(exactly) : inAnyCase(code));
}

export function characterSet(
  ranges: readonly CodeRange[],
  categories: readonly CharacterTest[],
  negated: boolean,
  flags: string,
): CharacterTest {
  const tests = [inRanges(ranges, flags), ...categories];
  return remembered((code) => tests.some((test) => test(code)) !== negated);
}

export function literal(wanted: number, flags: string): CharacterTest {
  return flags.includes('i') ? remembered(inRanges([[wanted, wanted]], flags)) : (code) => code === wanted;
}

export function anyCharacter(flags: string): CharacterTest {
  return flags.includes('s') ? () => true : (code) => code !== NEWLINE;
}

/** The form in which a backreference compares text. */
export function folding(flags: string): (text: string) => string {
  if (!flags.includes('i')) return (text) => text;
  const capitals = flags.includes('a') ? /[A-Z]/g : /\p{Changes_When_Lowercased}/gu;
  return (text) => replaceEach(text, capitals, (capital) => [...capital.toLowerCase()][0]);
}

export const atStart: PositionTest = (_, at) => at === 0;

/** `^`, `$`, `\A`, `\Z`, `\b` or `\B`, by its last character. */
export function position(sign: string, flags: string): PositionTest {
  const byLine = flags.includes('m');
  switch (sign) {
    case 'A':
      return atStart;
    case 'Z':
      return (text, at) => at === text.length;
    case '^':
      return byLine ? (text, at) => at === 0 || text[at - 1] === '\n' : atStart;
    case '$':
      return (text, at) => at === text.length || (text[at] === '\n' && (byLine || at === text.length - 1));
  }
  const isWord = category('w', flags);
  const wordAt = (text: string, at: number): boolean => isWord(text.codePointAt(at) ?? 0);
  return (text, at) =>
    text !== '' && (wordAt(text, before(text, at)) !== wordAt(text, at)) === (sign === 'b');
}
