/** @bundled */
import { isTruthy } from '../../kit.js';
import type { Declaration, Value } from '../../kit.js';
import { variantOf } from '../built-in.js';
import { converted, converting, printedText } from './conversion.js';

/** The path is rendered as `{{ path }}`, so what it finds is printed and read back. */
function getPath(kind: 'filter' | 'lookup'): Declaration {
  return variantOf(kind, 'ansible.utils.get_path', (base, args, keywords) => {
    const found = base(args, keywords);
    const rendered = (value: Value): Value => converting(true, () => converted(printedText(value)));
    const isListed = kind === 'lookup' || isTruthy(args[2] ?? keywords?.get('wantlist') ?? false);
    if (!isListed) return rendered(found);
    return Array.isArray(found) && found.length === 1 ? [rendered(found[0])] : found;
  });
}

export const getPathFilter = getPath('filter');
export const getPathLookup = getPath('lookup');
