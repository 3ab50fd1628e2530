import { percentFormat } from '../../python/ops/percent-format.js';
import {
  Dict,
  KeywordRest,
  Rest,
  Tuple,
  argumentError,
  filter,
  operate,
  param,
  raw,
  toFloat,
  toInt,
  truthy,
} from '../kit.js';
import { softText } from './soft-text.js';

/**
 * Fills in the `%` fields of a text, from positional arguments or from keywords.
 * @keywords printf, pad with zeros, interpolate
 * @example '%s-%02d' | format('web', 7) => 'web-07'
 * @example '%(load).1f%%' | format(load=12.34) => '12.3%'
 */
export const format = filter(
  'format',
  { value: softText, args: new Rest(raw), kwargs: new KeywordRest(raw) },
  ({ value, args, kwargs }) => {
    if (args.length > 0 && kwargs.size > 0)
      argumentError('takes positional or keyword arguments, but not both');
    return operate('%', value, kwargs.size > 0 ? new Dict(kwargs) : new Tuple(args));
  },
);

const PREFIXES = 'KMGTPEZY';

/**
 * Writes a number of bytes in units of 1000, or with `binary` of 1024.
 * @example 1536000 | filesizeformat => '1.5 MB'
 * @example 2048 | filesizeformat(binary=true) => '2.0 KiB'
 */
export const filesizeformat = filter(
  'filesizeformat',
  { value: param(toFloat), binary: truthy.default(false) },
  ({ value, binary }) => {
    const base = binary ? 1024n : 1000n;
    if (value === 1) return '1 Byte';
    if (value < base) return `${toInt(value)} Bytes`;
    let at = 0;
    let limit = base * base;
    for (; at < PREFIXES.length - 1 && !(value < limit); at++) limit *= base;
    const prefix = binary ? `${PREFIXES[at]}i` : PREFIXES[at].replace('K', 'k');
    return `${percentFormat('%.1f', (Number(base) * value) / Number(limit))} ${prefix}B`;
  },
);
