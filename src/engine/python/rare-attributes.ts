import { Bytes } from './bytes.js';
import { bytesAttribute } from './bytes-methods.js';
import { memberOf } from './function.js';
import { SEQUENCE_METHODS } from './list-methods.js';
import { Markup } from './markup.js';
import { markupAttribute } from './markup-methods.js';
import { FLOAT_MEMBERS, INT_MEMBERS } from './number-methods.js';
import { PySet } from './set.js';
import { SET_METHODS } from './set-methods.js';
import { STR_RARE_METHODS } from './str-rare-methods.js';
import type { Value } from './value.js';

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
