import { escapeCodePoint } from '../python/ops/repr.js';
import { replaceEach } from '../python/types/str.js';
import { ESCAPES } from './scalars.js';
import type { Writer } from './writer.js';

/** The empty style is plain. */
export type ScalarStyle = '' | "'" | '"' | '|' | '>';

// libyaml takes nothing beyond the first plane for printable.
const PRINTABLE = String.raw`\n -~\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd`;
const BREAK = /[\n\r\x85\u2028\u2029]/;
const NEEDS_ESCAPES = new RegExp(`[^${PRINTABLE}]| ${BREAK.source}`);
const ESCAPED = new RegExp(String.raw`[^${PRINTABLE}]|["\\]|${BREAK.source}`, 'gu');
const INDENTED_LINE = new RegExp(`${BREAK.source} `);
const NOT_PLAIN = /^(?:---|\.\.\.|[ #,[\]{}&*!|>'"%@`]|[-?](?: |$))|:(?: |$)| #| $/;
const NOT_PLAIN_IN_FLOW = /[,?[\]{}:]/;
/** A run of line breaks, a run of spaces, or a word. */
const PIECE = /[\n\u2028\u2029]+| +|[^ \n\u2028\u2029]+/g;

const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));

export function isMultiline(text: string): boolean {
  return BREAK.test(text);
}

/** The wanted style, or the nearest one that can hold the text where it stands. */
export function fittingStyle(
  text: string,
  wanted: ScalarStyle,
  inFlow: boolean,
  isKey: boolean,
): ScalarStyle {
  if (wanted === '"' || NEEDS_ESCAPES.test(text)) return '"';
  if (wanted === '|' || wanted === '>') return inFlow || isKey || !text || text.endsWith(' ') ? '"' : wanted;
  if (isMultiline(text)) return INDENTED_LINE.test(text) ? '"' : "'";
  return wanted || NOT_PLAIN.test(text) || (inFlow && NOT_PLAIN_IN_FLOW.test(text)) ? "'" : '';
}

function escape(character: string): string {
  const letter = LETTERS.get(character);
  if (letter) return `\\${letter}`;
  return escapeCodePoint(character).replace(/(?<=..).+/, (digits) => digits.toUpperCase());
}

/** Text that is plain or between quotes. A long line is folded at a space. */
function writeInline(writer: Writer, text: string, style: ScalarStyle, mayFold: boolean): void {
  const body = style === '"' ? replaceEach(text, ESCAPED, escape) : style ? text.replaceAll("'", "''") : text;
  const pieces = body.match(PIECE) ?? [];
  writer.word(style);
  pieces.forEach((piece, at) => {
    if (isMultiline(piece[0])) {
      if (piece[0] === '\n') writer.breakLine();
      for (const character of piece) writer.breakLine(character);
      return writer.align();
    }
    const isInside = at > 0 && (at < pieces.length - 1 || piece.length > 1);
    const isFoldable = piece === ' ' || (piece[0] === ' ' && style === '"');
    if (!(mayFold && isFoldable && isInside && writer.isPastWidth)) return writer.write(piece);
    writer.align();
    if (piece.length > 1) writer.write(`\\${piece.slice(1)}`);
  });
  writer.write(style);
}

/** Whether a block scalar keeps blank lines at its end, so that only `...` can show where it stops. */
export function keepsBreaks(text: string): boolean {
  return [...text.slice(-2)].every(isMultiline);
}

function writeBlock(writer: Writer, text: string, style: '|' | '>'): void {
  const indentation = text[0] === ' ' || isMultiline(text[0]) ? writer.indentStep : '';
  const chomping = keepsBreaks(text) ? '+' : isMultiline(text.slice(-1)) ? '' : '-';
  writer.word(`${style}${indentation}${chomping}`);
  writer.breakLine();
  const pieces = text.match(PIECE) ?? [];
  let startsLine = true;
  let isProse = false;
  pieces.forEach((piece, at) => {
    if (isMultiline(piece[0])) {
      // Reading folds one line break between two lines of prose away.
      if (isProse && piece[0] === '\n' && (pieces[at + 1] ?? ' ')[0] !== ' ') writer.breakLine();
      for (const character of piece) writer.breakLine(character);
      startsLine = true;
      return;
    }
    if (startsLine) {
      writer.align();
      isProse = style === '>' && piece[0] !== ' ';
    }
    if (style === '>' && piece[0] === ' ' && !(startsLine && piece.length === 1)) {
      writer.write(piece.slice(1));
      if (writer.isPastWidth) writer.align();
      else writer.write(' ');
    } else writer.write(piece);
    startsLine = false;
  });
}

export function writeScalar(writer: Writer, text: string, style: ScalarStyle, isKey: boolean): void {
  writer.indented(Math.max(writer.indent, 0) + writer.indentStep, () => {
    if (style === '|' || style === '>') writeBlock(writer, text, style);
    else writeInline(writer, text, style, !isKey);
  });
}
