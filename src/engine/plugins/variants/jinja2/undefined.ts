/** @bundled */
import { LenientUndefined } from '../../kit.js';
import type { Declaration } from '../../kit.js';
import { variantOf } from '../built-in.js';

/** A filter that calls a method of its input, which an undefined one refuses. */
function needingValue(name: string): Declaration {
  return variantOf('filter', name, (base, args, keywords) =>
    args[0] instanceof LenientUndefined ? args[0].refuse() : base(args, keywords),
  );
}

export const dictsort = needingValue('dictsort');
export const indent = needingValue('indent');
export const wordwrap = needingValue('wordwrap');
export const xmlattr = needingValue('xmlattr');
