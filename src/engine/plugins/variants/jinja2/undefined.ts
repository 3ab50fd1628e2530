/** @bundled */
import { pathGetter } from '../../jinja/attribute-path.js';
import { LenientUndefined, toList } from '../../kit.js';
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

/** Items that lack the attribute cannot be put in order among those that have it. */
export const sort = variantOf('filter', 'sort', (base, [value, ...args], keywords) => {
  const items = [...toList(value)];
  const attribute = args[2] ?? keywords?.get('attribute') ?? null;
  const keys = String(attribute).includes(',') ? [] : items.map(pathGetter(attribute));
  const missing = keys.filter((key) => key instanceof LenientUndefined);
  return missing.length > 0 && missing.length < keys.length
    ? missing[0].refuse()
    : base([items, ...args], keywords);
});
