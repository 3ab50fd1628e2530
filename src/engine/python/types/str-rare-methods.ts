import { step } from '../../core/budget.js';
import { fail } from '../../core/errors.js';
import { formatFields } from '../ops/format-fields.js';
import { getItem } from '../ops/subscript.js';
import { encode } from '../stdlib/codecs.js';
import { Dict } from './dict.js';
import { method, positionalMethod } from './function.js';
import type { Member, Members } from './function.js';
import { defined } from './marker.js';
import { KeywordRest, Rest, any, dict, index, param, raw, str } from './signature.js';
import { SPACE, chargeSearch, joinStrings, plainStr, strLength, substring } from './str.js';
import { capitalize, casefold, isLower, isTitle, isUpper, swapcase, title } from './str-case.js';
import { center, expandTabs, pad, zfill } from './str-layout.js';
import { BOUNDS, ofText, searched } from './str-methods.js';
import { Tuple } from './tuple.js';
import type { Value } from './value.js';

// JavaScript's patterns do not know Unicode's Numeric_Type, so these list what its categories leave out.
const DIGITS =
  '\\p{Nd}²³¹\u1369-\u1371\u19da⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}';
const NUMERALS =
  '\\p{N}㐅㒃㠪㭍一七万三九二五亖亿什仟仨伍佰億兆兩八六十千卄卅卌叁参參叄四壱壹幺廾廿弌弍弎弐拾捌柒漆玖百肆萬貮貳贰阡陆陌陸零\uf96b\uf973\uf978\uf9b2\uf9d1\uf9d3\uf9fd\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}\u{20983}\u{2098c}\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}\u{2626d}\u{2f890}';

function consistsOf(characters: string): Member<string> {
  const other = new RegExp(`[^${characters}]`, 'u');
  return ofText((text) => text !== '' && !other.test(text));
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
    if (sep === '') fail('empty separator');
    const at = search(self, sep);
    if (at < 0) return new Tuple(search === first ? [self, '', ''] : ['', '', self]);
    return new Tuple([self.slice(0, at), sep, self.slice(at + sep.length)]);
  });
}

const character = param((value, name) => {
  const text = str.coerce(value, name);
  return strLength(text) === 1 ? text : fail(`'${name}' must be exactly one character long`);
});

function padder(fillOut: (text: string, width: number, fill: string) => string): Member<string> {
  return positionalMethod({ width: index, fillchar: character.default(' ') }, (self: string, args) =>
    fillOut(self, args.width, args.fillchar),
  );
}

const ordinal = (point: string): bigint => BigInt(point.codePointAt(0) ?? 0);

function translationTable(from: Value, to?: string, dropped = ''): Dict {
  if (to === undefined) {
    const entries = dict.coerce(from, 'x').entries();
    return new Dict(
      entries.map(([key, value]) => [
        typeof key === 'bigint' ? key : ordinal(character.coerce(key, 'each key')),
        value,
      ]),
    );
  }
  const [keys, values] = [str.coerce(from, 'x'), to].map(
    (text) => (step(text.length), Array.from(text, ordinal)),
  );
  if (keys.length !== values.length) fail('the first two arguments must have equal length');
  const table = new Dict(keys.map((key, at) => [key, values[at]]));
  for (const point of dropped) table.set(ordinal(point), null);
  return table;
}

function translate(text: string, table: Value): string {
  if (text !== '' && typeof table !== 'string' && (typeof table !== 'object' || table === null))
    fail('the table must be a dict');
  const parts = Array.from(text, (point) => {
    step();
    const found = defined(getItem(table, ordinal(point)));
    if (found === undefined) return point;
    if (typeof found === 'bigint' && found >= 0n && found < 0x110000n)
      return String.fromCodePoint(Number(found));
    const part = plainStr(found ?? '');
    return typeof part === 'string' ? part : fail('the table must give a code point, a string or None');
  });
  return joinStrings(parts);
}

/** `format` and `format_map`, given how a field's text goes into the result. */
export function formatMethods(finish?: (value: Value, text: string) => string): Members<string> {
  return {
    format: method({ args: new Rest(raw), kwargs: new KeywordRest(raw) }, (self: string, { args, kwargs }) =>
      formatFields(self, args, new Dict(kwargs), finish),
    ),
    format_map: positionalMethod({ mapping: any }, (self: string, { mapping }) =>
      formatFields(self, [], mapping, finish),
    ),
  };
}

const notFound = (): never => fail('substring not found');

export const STR_RARE_METHODS: Members<string> = {
  ...formatMethods(),
  capitalize: ofText(capitalize),
  casefold: ofText(casefold),
  swapcase: ofText(swapcase),
  title: ofText(title),
  islower: ofText(isLower),
  isupper: ofText(isUpper),
  istitle: ofText(isTitle),
  isalnum: consistsOf('\\p{L}\\p{N}'),
  isalpha: consistsOf('\\p{L}'),
  isdecimal: consistsOf('\\p{Nd}'),
  isdigit: consistsOf(DIGITS),
  isnumeric: consistsOf(NUMERALS),
  isspace: consistsOf(SPACE),
  isascii: ofText((text) => !/\P{ASCII}/u.test(text)),
  isidentifier: ofText((text) => /^[_\p{XID_Start}]/u.test(text) && !/\P{XID_Continue}/u.test(text)),
  isprintable: ofText((text) => !/(?! )[\p{C}\p{Z}]/u.test(text)),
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
  removeprefix: positionalMethod({ prefix: str }, (self: string, { prefix }) =>
    self.startsWith(prefix) ? self.slice(prefix.length) : self,
  ),
  removesuffix: positionalMethod({ suffix: str }, (self: string, { suffix }) =>
    self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self,
  ),
  center: padder(center),
  ljust: padder((text, width, fill) => pad(text, width, '<', fill)),
  rjust: padder((text, width, fill) => pad(text, width, '>', fill)),
  zfill: positionalMethod({ width: index }, (self: string, { width }) => zfill(self, width)),
  expandtabs: method({ tabsize: index.default(8) }, (self: string, { tabsize }) => expandTabs(self, tabsize)),
  maketrans: positionalMethod({ x: any, y: str.optional(), z: str.optional() }, (_: string, { x, y, z }) =>
    translationTable(x, y, z),
  ),
  translate: positionalMethod({ table: any }, (self: string, { table }) => translate(self, table)),
  encode: method({ encoding: str.default('utf-8'), errors: str.default('strict') }, (self: string, args) =>
    encode(self, args.encoding, args.errors),
  ),
};
