import { round } from '../../python/ops/float-digits.js';
import { percentFormat } from '../../python/ops/percent-format.js';
import {
  SPACE,
  any,
  filter,
  isNumber,
  operate,
  repr,
  str,
  text,
  truthy,
  typeError,
  typeName,
  valueError,
} from '../kit.js';

const LETTERS = [...'BKMGTPEZY'];
// Ansible spells zetta with one t.
const PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta', 'exa', 'zeta', 'yotta'];
const SIZE = new RegExp(`^(\\d+(?:\\.\\d+)?|\\.\\d+)(?:[${SPACE}]*([A-Za-z]+))?[${SPACE}]*$`);

/**
 * Writes a number of bytes or bits in the largest unit that fits, or in the `unit` given. A kilobyte is 1024 bytes.
 * @keywords format bytes, file size
 * @example 1536 | human_readable => '1.50 KB'
 * @example 5368709120 | human_readable(isbits=true, unit='M') => '5120.00 Mb'
 */
export const humanReadable = filter(
  'human_readable',
  { size: any, isbits: truthy.default(false), unit: str.orNone() },
  ({ size, isbits, unit }) => {
    if (!isNumber(size))
      typeError(`the size must be a number, not ${typeName(size)}`, 'Convert it with | int first.');
    const found = LETTERS.findLastIndex((letter, at) =>
      unit === null ? (size as number) >= 1024 ** at : letter === unit.toUpperCase(),
    );
    const power = Math.max(0, found);
    const word = isbits ? 'bits' : 'Bytes';
    const amount = percentFormat('%.2f', operate('/', size, 1024n ** BigInt(power)));
    return `${amount} ${power ? LETTERS[power] + word[0] : word}`;
  },
);

function powerOf(unit: string, isBits: boolean): number {
  const power = LETTERS.indexOf(unit.charAt(0).toUpperCase());
  if (power < 0) valueError(`the unit ${repr(unit)} must start with one of ${LETTERS.join(', ')}`);
  const short = (power ? LETTERS[power] : '') + (isBits ? 'b' : 'B');
  const long = PREFIXES[power] + (isBits ? 'bit' : 'byte');
  if (unit.length === 1 || unit === short || unit.toLowerCase() === long) return power;
  valueError(
    `${repr(unit)} is not a unit of ${isBits ? 'bits' : 'bytes'}`,
    `Write ${LETTERS[power]}, ${short} or ${long}.`,
  );
}

/**
 * Reads a size such as `2 GB` as a number of bytes, or with `isbits` one such as `2 Gb` as bits.
 * @keywords parse size
 * @example '1.5 KB' | human_to_bytes => 1536
 * @example 2 | human_to_bytes(default_unit='M') => 2097152
 */
export const humanToBytes = filter(
  'human_to_bytes',
  { size: text, default_unit: any.default(null), isbits: truthy.default(false) },
  ({ size, default_unit, isbits }) => {
    const match =
      SIZE.exec(size) ?? valueError(`${repr(size)} is not a size`, 'Write it as in 10 MB or 1.5G.');
    const unit = match.at(2) ?? default_unit;
    const exact =
      Number(match[1]) * 1024 ** (unit === null ? 0 : powerOf(str.coerce(unit, 'default_unit'), isbits));
    return round(exact);
  },
);
