import { step } from '../../python/budget.js';
import { fail } from '../../python/errors.js';
import { any, float, str, truthy } from '../../python/signature.js';
import { WORD, codePoints, joinStrings, splitLines, strip } from '../../python/str.js';
import { isTruthy } from '../../python/value.js';
import { filter } from '../../runtime/plugin.js';

const BLANK = '\\t-\\r ';
const LETTER = `(?:(?!\\p{Nd})[${WORD}])`;
const AFTER_WORD = `(?<=[${WORD}!"'&.,?])`;
const DASH = `-{2,}(?=[${WORD}])`;
const HYPHEN = `-(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})`;

/** The pieces between which Python's textwrap may break a line. */
const WORDS = new RegExp(`[${BLANK}]+|[^${BLANK}]+`, 'g');
const WORD_PARTS = new RegExp(
  `[${BLANK}]+|${AFTER_WORD}${DASH}|[^${BLANK}]+?(?:${HYPHEN}|(?=[${BLANK}]|$)|${AFTER_WORD}(?=${DASH}))`,
  'gu',
);

type Chunk = string | string[];

function textOf(chunk: Chunk): string {
  return typeof chunk === 'string' ? chunk : chunk.join('');
}

function isBlank(chunk: Chunk): boolean {
  return strip(textOf(chunk), null, 'left') === '';
}

/** How much of an overlong word goes on a line with this much room: up to its last hyphen there, if it has one. */
function cutPoint(word: Chunk, room: number, atHyphens: boolean): number {
  const head = word.slice(0, room);
  const hyphen = atHyphens ? head.lastIndexOf('-') : -1;
  return hyphen > 0 && /[^-]/.test(textOf(head.slice(0, hyphen))) ? hyphen + 1 : room;
}

function wrap(pieces: string[], width: number, breaksWords: boolean, atHyphens: boolean): string[] {
  if (width <= 0) fail("'width' must be more than 0");
  const waiting = pieces.map(codePoints).reverse();
  const next = (): Chunk => waiting[waiting.length - 1];
  const lines: string[] = [];
  while (waiting.length > 0) {
    step(1 + next().length / 1000);
    if (lines.length > 0 && isBlank(next())) waiting.pop();
    const line: Chunk[] = [];
    let room = width;
    while (waiting.length > 0 && next().length <= room) {
      room -= next().length;
      line.push(...waiting.splice(-1));
    }
    if (waiting.length > 0 && next().length > width) {
      if (breaksWords) {
        if (width >= 1 && !Number.isInteger(width)) fail("'width' must be an integer to break a word");
        const [word] = waiting.splice(-1);
        const cut = cutPoint(word, width < 1 ? 1 : room, atHyphens);
        line.push(word.slice(0, cut));
        waiting.push(word.slice(cut));
      } else if (line.length === 0) line.push(...waiting.splice(-1));
    }
    if (line.length > 0 && isBlank(line[line.length - 1])) line.pop();
    if (line.length > 0) lines.push(line.map(textOf).join(''));
  }
  return lines;
}

/**
 * Breaks each line into lines of at most `width` characters, joined by `wrapstring`.
 * @example 'a well-known port number' | wordwrap(10) => 'a well-\nknown port\nnumber'
 */
export const wordwrap = filter(
  'wordwrap',
  {
    s: str,
    width: float.default(79),
    break_long_words: truthy.default(true),
    wrapstring: str.orNone(),
    break_on_hyphens: any.default(true),
  },
  ({ s, width, break_long_words, wrapstring, break_on_hyphens }) => {
    const lines = splitLines(s).flatMap((line) => {
      const pieces = line.match(break_on_hyphens === true ? WORD_PARTS : WORDS) ?? [];
      const wrapped = wrap(pieces, width, break_long_words, isTruthy(break_on_hyphens));
      return wrapped.length > 0 ? wrapped : [''];
    });
    return joinStrings(lines, wrapstring ?? '\n');
  },
);
