/** @bundled */
import { checkLimit, reserveString, step } from '../../core/budget.js';
import { valueError } from '../../core/errors.js';
import { method, positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { index, iterable, str, truthy } from './signature.js';
import { SPACE, chargeSearch, joinStrings, splitLines } from './str.js';

const WORD = new RegExp(`[^${SPACE}]+`, 'g');

/** `str.split`, or `rsplit` if `fromRight`. Without a separator, runs of white space divide. */
function split(text: string, separator: string | null = null, most = -1, fromRight = false): string[] {
  if (separator === '') valueError('empty separator');
  reserveString(text.length);
  if (fromRight) {
    const mirror = (part: string): string => (step(part.length), [...part].reverse().join(''));
    return split(mirror(text), separator && mirror(separator), most)
      .map(mirror)
      .reverse();
  }
  const parts: string[] = [];
  if (separator === null) {
    for (const word of text.matchAll(WORD)) {
      step();
      if (parts.length === most) return [...parts, text.slice(word.index)];
      checkLimit('list', parts.push(word[0]));
    }
    return parts;
  }
  chargeSearch(text, separator);
  let from = 0;
  for (
    let to;
    parts.length !== most && (to = text.indexOf(separator, from)) >= 0;
    from = to + separator.length
  ) {
    step();
    checkLimit('list', parts.push(text.slice(from, to)));
  }
  parts.push(text.slice(from));
  return parts;
}

function splitter(fromRight: boolean): Member<string> {
  return method({ sep: str.orNone(), maxsplit: index.default(-1) }, (self: string, { sep, maxsplit }) =>
    split(self, sep, maxsplit, fromRight),
  );
}

export const STR_METHODS: Members<string> = {
  split: splitter(false),
  rsplit: splitter(true),
  splitlines: method({ keepends: truthy.default(false) }, (self: string, { keepends }) => {
    reserveString(self.length);
    return splitLines(self, keepends);
  }),
  join: positionalMethod({ items: iterable }, (self: string, { items }) =>
    joinStrings(
      items.map((item) => str.coerce(item, 'each item')),
      self,
    ),
  ),
};
