import { step } from '../../core/budget.js';
import { valueError } from '../../core/errors.js';
import { method, positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { index, param, str } from './signature.js';
import { joinStrings, repeat, strLength } from './str.js';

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

/** A parameter that is one character. */
export const character = param((value, name) => {
  const text = str.coerce(value, name);
  return strLength(text) === 1 ? text : valueError(`'${name}' must be exactly one character long`);
});

function padder(fillOut: (text: string, width: number, fill: string) => string): Member<string> {
  return positionalMethod({ width: index, fillchar: character.default(' ') }, (self: string, args) =>
    fillOut(self, args.width, args.fillchar),
  );
}

export const STR_METHODS: Members<string> = {
  center: padder(center),
  ljust: padder((text, width, fill) => pad(text, width, '<', fill)),
  rjust: padder((text, width, fill) => pad(text, width, '>', fill)),
  zfill: positionalMethod({ width: index }, (self: string, { width }) => zfill(self, width)),
  expandtabs: method({ tabsize: index.default(8) }, (self: string, { tabsize }) => expandTabs(self, tabsize)),
};
