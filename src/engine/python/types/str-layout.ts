import { step } from '../../core/budget.js';
import { repeat, strLength, joinStrings } from './str.js';

/** Fills the text out to `width`. `<`, `>` and `^` say where the text goes, as in a format spec. */
export function pad(text: string, width: number, align: string, fill = ' '): string {
  const room = width - strLength(text);
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
  return repeat(fill, before) + text + repeat(fill, room - before);
}

/** `str.center`, which puts an odd space on the left only if the width is odd. */
export function center(text: string, width: number, fill = ' '): string {
  const room = width - strLength(text);
  return room > 0 && room & width & 1 ? fill + pad(text, width - 1, '^', fill) : pad(text, width, '^', fill);
}

export function zfill(text: string, width: number): string {
  const sign = /^[+-]/.test(text) ? text[0] : '';
  return sign + pad(text.slice(sign.length), width - sign.length, '>', '0');
}

export function expandTabs(text: string, size: number): string {
  let column = 0;
  const pieces = text.split(/([\t\r\n])/).map((piece) => {
    step();
    if (piece === '\t') piece = size > 0 ? repeat(' ', size - (column % size)) : '';
    column = piece === '\r' || piece === '\n' ? 0 : column + strLength(piece);
    return piece;
  });
  return joinStrings(pieces);
}
