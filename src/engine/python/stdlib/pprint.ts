import { nested, step } from '../../core/budget.js';
import { attempt } from '../../core/errors.js';
import { compare } from '../ops/compare.js';
import { repr } from '../ops/repr.js';
import { Bytes } from '../types/bytes.js';
import { Dict } from '../types/dict.js';
import { SPACE, compareStrings, joinStrings, splitLines, strLength } from '../types/str.js';
import { Tuple } from '../types/tuple.js';
import { typeName } from '../types/value.js';
import type { Value } from '../types/value.js';

const WIDTH = 80;
const WORDS = new RegExp(`[^${SPACE}]+[${SPACE}]*|[${SPACE}]+`, 'g');

/** Packs pieces of text into literals that fit `room`. The last literal must fit `lastRoom`. */
function pack(pieces: string[], show: (text: string) => string, room: number, lastRoom: number): string[] {
  const literals: string[] = [];
  let packed = '';
  pieces.forEach((piece, at) => {
    step();
    if (packed && strLength(show(packed + piece)) > (at === pieces.length - 1 ? lastRoom : room)) {
      literals.push(show(packed));
      packed = '';
    }
    packed += piece;
  });
  return [...literals, show(packed)];
}

function splitText(text: string, room: number, lastRoom: number): string[] {
  return splitLines(text, true).flatMap((line, at, { length }) =>
    pack(line.match(WORDS) ?? [], repr, room, at === length - 1 ? lastRoom : room),
  );
}

function splitBytes({ latin1 }: Bytes, room: number, lastRoom: number): string[] {
  const show = (part: string): string => repr(new Bytes(part));
  return pack(latin1.match(/.{1,4}/gs) ?? [], show, room, latin1.length % 4 ? lastRoom : room);
}

/** Keys that do not compare go by the names of their types. */
function compareKeys([left]: [Value, Value], [right]: [Value, Value]): number {
  step();
  return attempt(() => compare(left, right)) ?? compareStrings(typeName(left), typeName(right));
}

function withSortedKeys(value: Value): Value {
  return nested(() => {
    if (Array.isArray(value)) return value.map(withSortedKeys);
    if (value instanceof Tuple && value.typeName === 'tuple')
      return new Tuple(value.items.map(withSortedKeys));
    if (!(value instanceof Dict)) return value;
    return new Dict(
      value
        .entries()
        .sort(compareKeys)
        .map(([key, item]) => [key, withSortedKeys(item)]),
    );
  });
}

/** The brackets of a container that is laid out one item to a line, and its items, each with what precedes it. */
function partsOf(
  value: Value,
  opensAll: boolean,
): [string, string, [label: string, item: Value][]] | undefined {
  const unlabelled = (items: readonly Value[]): [string, Value][] => items.map((item) => ['', item]);
  if (value instanceof Tuple && value.typeName === 'tuple')
    return ['(', value.items.length === 1 ? ',)' : ')', unlabelled(value.items)];
  if (!opensAll) return undefined;
  if (Array.isArray(value)) return ['[', ']', unlabelled(value)];
  return value instanceof Dict
    ? ['{', '}', value.entries().map(([key, item]) => [`${repr(key)}: `, item])]
    : undefined;
}

/** `value` as it is written from `column` on, with `trailing` characters to follow it. */
function layOut(value: Value, column: number, trailing: number, opensAll: boolean): string {
  const flat = repr(value);
  if (strLength(flat) <= WIDTH - column - trailing) return flat;
  const parts = partsOf(value, opensAll);
  if (parts) {
    const [opening, closing, items] = parts;
    const lines = items.map(([label, item], at) => {
      const after = at === items.length - 1 ? trailing + closing.length : 1;
      return label + nested(() => layOut(item, column + 1 + strLength(label), after, opensAll));
    });
    return opening + joinStrings(lines, `,\n${' '.repeat(column + 1)}`) + closing;
  }
  // Literals that stand alone need brackets to hold them together.
  const brackets = Number(column === 0);
  const room = WIDTH - column - brackets;
  const lastRoom = room - trailing - brackets;
  const separator = `\n${' '.repeat(column + brackets)}`;
  let literals: string[] = [];
  if (value instanceof Bytes && value.length() > 4) literals = splitBytes(value, room, lastRoom);
  else if (typeof value === 'string') literals = splitText(value, room, lastRoom);
  if (literals.length < (value instanceof Bytes ? 1 : 2)) return flat;
  return brackets ? `(${joinStrings(literals, separator)})` : joinStrings(literals, separator);
}

/** Python's `pformat`. Without `opensAll`, lists and dicts are of types that it does not know, and stay on one line. */
export function pformat(value: Value, opensAll: boolean): string {
  return layOut(opensAll ? withSortedKeys(value) : value, 0, 0, opensAll);
}
