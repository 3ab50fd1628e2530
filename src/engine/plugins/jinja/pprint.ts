import {
  Bytes,
  SPACE,
  Tuple,
  filter,
  joinStrings,
  nested,
  raw,
  repr,
  splitLines,
  step,
  strLength,
} from '../kit.js';
import type { Value } from '../kit.js';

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

/** `value` as it is written from `column` on, with `trailing` characters to follow it. */
function layOut(value: Value, column: number, trailing: number): string {
  const flat = repr(value);
  if (strLength(flat) <= WIDTH - column - trailing) return flat;
  if (value instanceof Tuple && value.typeName === 'tuple') {
    const closing = value.items.length === 1 ? ',)' : ')';
    const items = value.items.map((item, at, { length }) =>
      nested(() => layOut(item, column + 1, at === length - 1 ? trailing + closing.length : 1)),
    );
    return `(${joinStrings(items, `,\n${' '.repeat(column + 1)}`)}${closing}`;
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

/**
 * Prints a value as Python writes it. In Ansible a list or a dict stays on one line and in its own order.
 * @example {'tls': true, 'name': none} | pprint => "{'tls': True, 'name': None}"
 */
export const pprint = filter('pprint', { value: raw }, ({ value }) => layOut(value, 0, 0));
