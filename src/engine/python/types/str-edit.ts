/** @bundled */
import { PIECE_BYTES, checkLimit, reserveMemory, reserveString, step } from '../../core/budget.js';
import { positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { index, str } from './signature.js';
import { chargeSearch, joinStrings, strip } from './str.js';

/** `str.replace`. */
export function replace(text: string, old: string, replacement: string, count = -1): string {
  reserveString(text.length);
  chargeSearch(text, old);
  if (old === '') {
    const parts = ['', ...text, ''];
    step(parts.length);
    if (count >= 0 && count < parts.length) parts.push(parts.splice(count).join(''));
    return joinStrings(parts, replacement);
  }
  let replaced = '';
  let from = 0;
  for (let to; count-- !== 0 && (to = text.indexOf(old, from)) >= 0; from = to + old.length) {
    step();
    reserveMemory(2 * PIECE_BYTES);
    replaced += text.slice(from, to) + replacement;
    checkLimit('string', replaced.length);
  }
  replaced += text.slice(from);
  reserveString(replaced.length);
  return replaced;
}

function stripper(side: 'both' | 'left' | 'right'): Member<string> {
  return positionalMethod({ chars: str.orNone() }, (self: string, { chars }) => strip(self, chars, side));
}

export const STR_METHODS: Members<string> = {
  strip: stripper('both'),
  lstrip: stripper('left'),
  rstrip: stripper('right'),
  replace: positionalMethod({ old: str, new: str, count: index.default(-1) }, (self: string, args) =>
    replace(self, args.old, args.new, args.count),
  ),
  removeprefix: positionalMethod({ prefix: str }, (self: string, { prefix }) =>
    self.startsWith(prefix) ? self.slice(prefix.length) : self,
  ),
  removesuffix: positionalMethod({ suffix: str }, (self: string, { suffix }) =>
    self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self,
  ),
};
