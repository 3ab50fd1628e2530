import { chargeForScan, step } from '../../core/budget.js';
import { valueError } from '../../core/errors.js';
import { positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { any, index, str } from './signature.js';
import { chargeSearch, strLength, substring } from './str.js';
import { Tuple } from './tuple.js';
import type { Value } from './value.js';

/** The optional `start` and `end` of the methods that search. */
const BOUNDS = { start: index.orNone(), end: index.orNone() };

/** The part of the text that such a method searches. Past the end there is none, not even an empty one. */
function searched(text: string, start: number | null, end: number | null): string | undefined {
  chargeForScan(text);
  if (start === null && end === null) return text;
  const length = strLength(text);
  const [from, to] = [start ?? 0, end ?? length].map((at) => (at < 0 ? Math.max(0, at + length) : at));
  return from > Math.min(to, length) ? undefined : substring(text, from, to);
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

type Search = (text: string, sub: string) => number;

const first: Search = (text, sub) => (chargeSearch(text, sub), text.indexOf(sub));
const last: Search = (text, sub) => (chargeSearch(text, sub), text.lastIndexOf(sub));

function finder(search: Search, absent: () => Value): Member<string> {
  return positionalMethod({ sub: str, ...BOUNDS }, (self: string, { sub, start, end }) => {
    const part = searched(self, start, end);
    const at = part === undefined ? -1 : search(part, sub);
    return at < 0 ? absent() : BigInt(strLength(substring(self, 0, start ?? 0) + part?.slice(0, at)));
  });
}

function partitioner(search: Search): Member<string> {
  return positionalMethod({ sep: str }, (self: string, { sep }) => {
    if (sep === '') valueError('empty separator');
    const at = search(self, sep);
    if (at < 0) return new Tuple(search === first ? [self, '', ''] : ['', '', self]);
    return new Tuple([self.slice(0, at), sep, self.slice(at + sep.length)]);
  });
}

const notFound = (): never => valueError('substring not found');

export const STR_METHODS: Members<string> = {
  startswith: affixTest('startsWith'),
  endswith: affixTest('endsWith'),
  find: finder(first, () => -1n),
  rfind: finder(last, () => -1n),
  index: finder(first, notFound),
  rindex: finder(last, notFound),
  count: positionalMethod({ sub: str, ...BOUNDS }, (self: string, { sub, start, end }) => {
    const part = searched(self, start, end);
    if (part === undefined) return 0n;
    chargeSearch(part, sub);
    return BigInt(sub === '' ? strLength(part) + 1 : part.split(sub).length - 1);
  }),
  partition: partitioner(first),
  rpartition: partitioner(last),
};
