import { Bytes } from '../types/bytes.js';
import { bytesAttribute } from '../types/bytes-methods.js';
import { memberOf } from '../types/function.js';
import { SEQUENCE_METHODS } from '../types/list-methods.js';
import { Markup } from '../types/markup.js';
import { markupAttribute } from '../types/markup-methods.js';
import { FLOAT_MEMBERS, INT_MEMBERS } from '../types/number-methods.js';
import { PySet } from '../types/set.js';
import { SET_METHODS } from '../types/set-methods.js';
import { STR_RARE_METHODS } from '../types/str-rare-methods.js';
import type { Value } from '../types/value.js';

/** The attributes of Python's own types that too few templates use for every page to carry them. */
export function rareAttribute(value: Value, name: string): Value | undefined {
  if (typeof value === 'string') return memberOf(STR_RARE_METHODS, value, name);
  if (typeof value === 'number') return memberOf(FLOAT_MEMBERS, value, name);
  if (typeof value === 'bigint' || typeof value === 'boolean')
    return memberOf(INT_MEMBERS, BigInt(value), name);
  if (value instanceof Bytes) return bytesAttribute(value, name);
  if (value instanceof Markup) return markupAttribute(value, name);
  return value instanceof PySet
    ? memberOf(SET_METHODS, value, name)
    : memberOf(SEQUENCE_METHODS, value, name);
}
