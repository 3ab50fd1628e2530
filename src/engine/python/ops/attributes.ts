import { OnDemand } from '../../core/on-demand.js';
import { Dict } from '../types/dict.js';
import { DICT_METHODS } from '../types/dict-methods.js';
import { memberOf } from '../types/function.js';
import { LIST_METHODS } from '../types/list-methods.js';
import { STR_METHODS } from '../types/str-methods.js';
import type { Value } from '../types/value.js';

const rare = new OnDemand(() => import('./rare-attributes.js'));

// Templates often ask a scalar for a key (`item.name is defined`). That should not fetch code.
const RARE_OF_STR =
  /^(is[a-z]+|format(_map)?|(en|casefo|ce|ex|maket|transl|swap|zf|capi)[a-z]+|title|count|r?(find|index|partition)|[lr]just|remove[a-z]+fix)$/;
const RARE_OF_NUMBER =
  /^(real|imag|conjugate|(numer|denomin)ator|(as|is)_integer.*|bit_.*|.*_bytes|(from)?hex)$/;
const RARE_TYPES = /^(bytes|tuple|GroupTuple|IsoCalendarDate|struct_time|range|set|Markup)$/;

/** Python's `getattr(value, name)`, or undefined if it has no such attribute. */
export function getAttribute(value: Value, name: string): Value | undefined {
  let isRare: boolean;
  if (typeof value === 'object') {
    if (value instanceof Dict) return memberOf(DICT_METHODS, value, name) ?? value.attribute?.(name);
    if (Array.isArray(value)) return memberOf(LIST_METHODS, value, name);
    if (value === null) return undefined;
    const own = value.attribute?.(name);
    if (own !== undefined) return own;
    isRare = RARE_TYPES.test(value.typeName);
  } else if (typeof value === 'string') {
    const common = memberOf(STR_METHODS, value, name);
    if (common !== undefined) return common;
    isRare = RARE_OF_STR.test(name);
  } else isRare = RARE_OF_NUMBER.test(name);
  return isRare ? rare.get().rareAttribute(value, name) : undefined;
}
