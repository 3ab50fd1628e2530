import stringWidth from 'string-width';
import {
  Dict,
  Rest,
  argumentError,
  dict,
  filter,
  joinStrings,
  param,
  repeat,
  step,
  str,
  toList,
  toStr,
  valueError,
  wrongType,
} from '../kit.js';
import type { Param, Value } from '../kit.js';
import { option } from '../shared/lookup-options.js';

const TAB = 8;
const alignment = option.choice('left', 'center', 'right', 'l', 'c', 'r');

const listOf = <T>(item: Param<T>) =>
  param((value, name) =>
    Array.isArray(value)
      ? toList(value).map((each) => item.coerce(each, `each of ${name}`))
      : wrongType(name, 'a list', value),
  );

function widthOf(text: string): number {
  // Some engines take quadratic time to split text that is not ASCII into characters.
  step(1 + text.length + (/[^ -~]/.test(text) ? text.length ** 2 / 100 : 0));
  return stringWidth(text);
}

function linesOf(cell: string): string[] {
  const toTabStop = (_: string, before: string): string => before + ' '.repeat(TAB - (widthOf(before) % TAB));
  return cell.split('\n').map((line) => line.replace(/([^\t]*)\t/gy, toTabStop));
}

/** `side` is `l`, `c` or `r`. A centred text of odd width leans left, and one of even width right. */
function pad(text: string, width: number, side: string): string {
  const own = widthOf(text);
  const spare = width - own;
  const left = side === 'l' ? 0 : side === 'r' ? spare : (spare + 1 - (own % 2)) >> 1;
  return repeat(' ', left) + text + repeat(' ', spare - left);
}

function draw(headers: string[], rows: string[][], sides: string[]): string {
  const [head, ...body] = [headers, ...rows].map((row) => row.map(linesOf));
  const widths = headers.map((_, at) =>
    [head, ...body].flatMap((row) => row[at]).reduce((most, line) => Math.max(most, widthOf(line)), 0),
  );
  const rule = `+${joinStrings(
    widths.map((width) => repeat('-', width + 2)),
    '+',
  )}+`;
  const drawRow = (row: string[][]): string[] =>
    Array.from(
      { length: row.reduce((most, lines) => Math.max(most, lines.length), 0) },
      (_, line) =>
        `| ${joinStrings(
          row.map((lines, at) => pad(lines[line] ?? '', widths[at], sides[at])),
          ' | ',
        )} |`,
    );
  return joinStrings([rule, ...drawRow(head), rule, ...body.flatMap(drawRow), rule], '\n');
}

/** The key that each column's name stands for. A boolean key answers to its name in any case. */
function keysFor(names: string[], first = new Dict()): Value[] {
  const keys = new Map(first.keys().map((key) => [toStr(key), key]));
  const flags = new Map(
    first
      .keys()
      .filter((key) => typeof key === 'boolean')
      .map((key) => [String(key), key]),
  );
  return names.map((name) => keys.get(name) ?? flags.get(name.toLowerCase()) ?? name);
}

function readSides(alignments: Dict): Map<string, string> {
  return new Map(
    alignments
      .entries()
      .map(([name, side]) => [
        str.coerce(name, 'a column name'),
        alignment.coerce(str.coerce(side, 'an alignment').toLowerCase(), 'an alignment')[0],
      ]),
  );
}

/**
 * Draws a list of dicts as a table of text. `column_alignments` maps a header to `left`, `center` or `right`.
 * @default column_alignments={}
 * @example ([{'port': 22}, {'port': 8080}] | community.general.to_prettytable(column_alignments={'port': 'right'})).splitlines()
 * => ['+------+', '| port |', '+------+', '|   22 |', '| 8080 |', '+------+']
 */
export const toPrettytable = filter(
  'to_prettytable',
  {
    data: listOf(dict),
    columns: new Rest(str),
    column_order: listOf(str).orNone(),
    header_names: listOf(str).orNone(),
    column_alignments: dict.optional(),
  },
  ({ data, columns, column_order, header_names, column_alignments }) => {
    if (columns.length > 0 && column_order)
      argumentError("give the columns as arguments or as 'column_order', not both");
    const order = columns.length > 0 ? columns : column_order;
    const sides = readSides(column_alignments ?? new Dict());
    if (order && header_names && order.length !== header_names.length)
      valueError("'column_order' and 'header_names' must be equally long");
    const first = data.at(0);
    if (first && Math.max(order?.length ?? 0, header_names?.length ?? 0, sides.size) > first.size) {
      valueError(`more columns are named than the ${first.size} that the first row has`);
    }
    const names = order?.length ? order : (first?.keys().map(toStr) ?? header_names ?? []);
    const headers = header_names?.length ? header_names : names;
    if (headers.length === 0) return first ? valueError('the first row has no keys') : '++\n++';
    if (headers.length !== names.length) valueError(`'header_names' must name all ${names.length} columns`);
    if (new Set(headers).size < headers.length) valueError('each header must be different');
    const keys = keysFor(names, first);
    step(data.length * keys.length);
    const rows = data.map((row) => keys.map((key) => (row.has(key) ? toStr(row.require(key)) : '')));
    return draw(
      headers,
      rows,
      headers.map((header) => sides.get(header) ?? 'c'),
    );
  },
);
