import {
  LenientUndefined,
  Tuple,
  any,
  dict,
  dialect,
  filter,
  missingValue,
  raw,
  repr,
  sorted,
  str,
  truthy,
  typeName,
  valueError,
} from '../kit.js';
import { keyGetter } from './attribute-path.js';

/**
 * Lists a dict's `(key, value)` pairs.
 * @example {'web': 80, 'ssh': 22} | items => [['web', 80], ['ssh', 22]]
 */
export const items = filter('items', { value: any }, ({ value }) => {
  const entries = value instanceof LenientUndefined ? [] : dict.coerce(value, 'value').entries();
  return entries.map((entry) => new Tuple(entry));
});

/**
 * Lists a dict's `(key, value)` pairs, sorted `by` key or value. Case is ignored unless `case_sensitive`.
 * @keywords sort a dictionary
 * @example {'web': 80, 'ssh': 22} | dictsort => [['ssh', 22], ['web', 80]]
 * @example {'a': 1, 'b': 2} | dictsort(by='value', reverse=true) => [['b', 2], ['a', 1]]
 */
export const dictsort = filter(
  'dictsort',
  {
    value: dict,
    case_sensitive: truthy.default(false),
    by: any.default('key'),
    reverse: truthy.default(false),
  },
  ({ value, case_sensitive, by, reverse }) => {
    if (by !== 'key' && by !== 'value') valueError(`'by' must be 'key' or 'value', not ${repr(by)}`);
    const pairs = value.entries().map((entry) => new Tuple(entry));
    return sorted(pairs, keyGetter(by === 'key' ? 0n : 1n, case_sensitive), reverse);
  },
);

/**
 * Reads an attribute of an object. Unlike a dot, it never reads a dict's key.
 * @example range(2, 9) | attr('stop') => 9
 * @example {'port': 80} | attr('port') is defined => False
 */
export const attr = filter('attr', { obj: raw, name: str }, ({ obj, name }) => {
  const attribute = dialect.attribute(obj, name);
  if (attribute !== undefined) return attribute;
  return missingValue(
    `The ${typeName(obj)} has no attribute ${repr(name)}.`,
    () => `attr does not read keys. For a key, write …[${repr(name)}].`,
    'undefined-attribute',
  );
});
