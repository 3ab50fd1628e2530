import {
  ONE_SPACE,
  WORD,
  any,
  codePoints,
  filter,
  float,
  isTruthy,
  joinStrings,
  reserveString,
  splitLines,
  step,
  str,
  strLength,
  truthy,
  typeError,
  valueError,
} from '../kit.js';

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

/** How much of the start of an overlong word goes on its line: up to the last hyphen, if one follows other text. */
function lengthToHyphen(head: string): number {
  const upToHyphen = head.slice(0, head.lastIndexOf('-') + 1);
  return strLength(/[^-]/.test(upToHyphen) ? upToHyphen : head);
}

function wrap(pieces: string[], width: number, breaksWords: boolean, atHyphens: boolean): string[] {
  if (width <= 0) valueError("'width' must be more than 0");
  const points = codePoints(pieces.join(''));
  const textOf = (from: number, to: number): string => [...points.slice(from, to)].join('');
  const isBlank = (from: number, to: number): boolean => {
    for (; from < to && ONE_SPACE.test(points[from]); from++) step();
    return from === to;
  };
  let length = 0;
  const ends = pieces.map((piece) => (length += strLength(piece)));
  const lines: string[] = [];
  // `at` is the first character that is on no line yet, and `next` the piece that holds it.
  for (let at = 0, next = 0; next < ends.length;) {
    step();
    if (lines.length > 0 && isBlank(at, ends[next])) at = ends[next++];
    const start = at;
    let lastPiece = at;
    while (ends[next] - start <= width) [lastPiece, at] = [at, ends[next++]];
    const isOverlong = ends[next] - at > width;
    if (isOverlong && breaksWords) {
      if (width > 1 && !Number.isInteger(width)) typeError("'width' must be an integer to break a word");
      const head = textOf(at, start + Math.max(width, 1));
      lastPiece = at;
      at += atHyphens ? lengthToHyphen(head) : strLength(head);
    } else if (isOverlong && at === start) at = ends[next++];
    const end = isBlank(lastPiece, at) ? lastPiece : at;
    if (end > start) lines.push(textOf(start, end));
  }
  return lines;
}

/**
 * Breaks each line into lines of at most `width` characters, joined by `wrapstring`.
 * @keywords wrap long lines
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
  ({ s, width, break_long_words, wrapstring, break_on_hyphens }, context) => {
    reserveString(s.length);
    const lines = splitLines(s).flatMap((line) => {
      const pieces = line.match(break_on_hyphens === true ? WORD_PARTS : WORDS) ?? [];
      const wrapped = wrap(pieces, width, break_long_words, isTruthy(break_on_hyphens));
      return wrapped.length > 0 ? wrapped : [''];
    });
    return joinStrings(lines, wrapstring ?? context.newline);
  },
);
