import { step } from '../../core/budget.js';
import { typeError, valueError } from '../../core/errors.js';
import { getItem } from '../ops/subscript.js';
import { encode } from '../stdlib/codecs.js';
import { Dict } from './dict.js';
import { method, positionalMethod } from './function.js';
import type { Members } from './function.js';
import { defined } from './marker.js';
import { any, dict, str } from './signature.js';
import { joinStrings, plainStr } from './str.js';
import { character } from './str-layout.js';
import type { Value } from './value.js';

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
  if (keys.length !== values.length) valueError('the first two arguments must have equal length');
  const table = new Dict(keys.map((key, at) => [key, values[at]]));
  for (const point of dropped) table.set(ordinal(point), null);
  return table;
}

function translate(text: string, table: Value): string {
  if (text !== '' && typeof table !== 'string' && (typeof table !== 'object' || table === null))
    typeError('the table must be a dict');
  const parts = Array.from(text, (point) => {
    step();
    const found = defined(getItem(table, ordinal(point)));
    if (found === undefined) return point;
    if (typeof found === 'bigint' && found >= 0n && found < 0x110000n)
      return String.fromCodePoint(Number(found));
    const part = plainStr(found ?? '');
    return typeof part === 'string' ? part : typeError('the table must give a code point, a string or None');
  });
  return joinStrings(parts);
}

export const STR_METHODS: Members<string> = {
  maketrans: positionalMethod({ x: any, y: str.optional(), z: str.optional() }, (_: string, { x, y, z }) =>
    translationTable(x, y, z),
  ),
  translate: positionalMethod({ table: any }, (self: string, { table }) => translate(self, table)),
  encode: method({ encoding: str.default('utf-8'), errors: str.default('strict') }, (self: string, args) =>
    encode(self, args.encoding, args.errors),
  ),
};
