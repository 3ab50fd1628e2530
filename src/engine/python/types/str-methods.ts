import {
  PIECE_BYTES,
  checkLimit,
  reserveMemory,
  reserveString,
  chargeForScan,
  step,
} from '../../core/budget.js';
import { fail } from '../../core/errors.js';
import { method, positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { any, index, iterable, str, truthy } from './signature.js';
import { SPACE, chargeSearch, joinStrings, splitLines, strLength, strip, substring } from './str.js';
import { Tuple } from './tuple.js';

const WORD = new RegExp(`[^${SPACE}]+`, 'g');

/** `str.split`, or `rsplit` if `fromRight`. Without a separator, runs of white space divide. */
export function split(text: string, separator: string | null = null, most = -1, fromRight = false): string[] {
  if (separator === '') fail('empty separator');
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

/** The optional `start` and `end` of the methods that search. */
export const BOUNDS = { start: index.orNone(), end: index.orNone() };

/** The part of the text that such a method searches. Past the end there is none, not even an empty one. */
export function searched(text: string, start: number | null, end: number | null): string | undefined {
  chargeForScan(text);
  if (start === null && end === null) return text;
  const length = strLength(text);
  const [from, to] = [start ?? 0, end ?? length].map((at) => (at < 0 ? Math.max(0, at + length) : at));
  return from > Math.min(to, length) ? undefined : substring(text, from, to);
}

/** A method without arguments that reads the whole text. */
export function ofText(work: (text: string) => string | boolean): Member<string> {
  return method({}, (self: string) => (reserveString(self.length), work(self)));
}

function affixTest(test: 'startsWith' | 'endsWith'): Member<string> {
  return positionalMethod({ affix: any, ...BOUNDS }, (self: string, { affix, start, end }) => {
    const part = searched(self, start, end);
    return (affix instanceof Tuple ? affix.items : [affix]).some((each) => {
      step();
      const wanted = str.coerce(each, 'affix');
      return part?.[test](wanted);
    });
  });
}

function stripper(side: 'both' | 'left' | 'right'): Member<string> {
  return positionalMethod({ chars: str.orNone() }, (self: string, { chars }) => strip(self, chars, side));
}

function splitter(fromRight: boolean): Member<string> {
  return method({ sep: str.orNone(), maxsplit: index.default(-1) }, (self: string, { sep, maxsplit }) =>
    split(self, sep, maxsplit, fromRight),
  );
}

/** The methods that most templates use. The others load on demand. */
export const STR_METHODS: Members<string> = {
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  strip: stripper('both'),
  lstrip: stripper('left'),
  rstrip: stripper('right'),
  startswith: affixTest('startsWith'),
  endswith: affixTest('endsWith'),
  split: splitter(false),
  rsplit: splitter(true),
  splitlines: method({ keepends: truthy.default(false) }, (self: string, { keepends }) => {
    reserveString(self.length);
    return splitLines(self, keepends);
  }),
  replace: positionalMethod({ old: str, new: str, count: index.default(-1) }, (self: string, args) =>
    replace(self, args.old, args.new, args.count),
  ),
  join: positionalMethod({ items: iterable }, (self: string, { items }) =>
    joinStrings(
      items.map((item) => str.coerce(item, 'each item')),
      self,
    ),
  ),
};
