import { Dict, any, defined, failWith, filter, isTruthy, lookup, repr, typeError, typeName } from '../kit.js';
import type { Arguments, Context, Value } from '../kit.js';
import { asBool, asList, asStr, bySpec } from './argument-spec.js';

const PARAMS = {
  data: asList,
  test: asStr,
  value: any.default(null),
  key: asStr.orNone(),
  fail_on_missing: asBool.orNone(),
  wantlist: asBool.orNone(),
};

function indices(
  { data, test, value, key, fail_on_missing }: Arguments<typeof PARAMS>,
  context: Context,
): bigint[] {
  const name = test.replace(/^(!+|not +)/, '');
  const isNegated = name !== test;
  const testName = isNegated && name === '=' ? '==' : name;
  const args = value === null ? [] : [name === 'in' && !Array.isArray(value) ? [value] : value];
  const subjectOf = (item: Value, at: number): Value | undefined => {
    if (key === null) return item;
    if (!(item instanceof Dict))
      typeError(`with a key every item must be a dict, and item ${at} is a ${typeName(item)}`);
    if (fail_on_missing && !item.has(key)) failWith('missing-key', `item ${at} has no key ${repr(key)}`);
    return item.get(key);
  };
  return data.flatMap((item, at) => {
    const subject = subjectOf(item, at);
    if (subject === undefined) return [];
    const passes = isTruthy(defined(context.callPlugin('test', testName, [subject, ...args])));
    return passes === isNegated ? [] : [BigInt(at)];
  });
}

/**
 * The indices of the items that pass a test, which `!` or `not` turns around. With `key`, that field of each item is
 * tested. A single index comes alone, unless `wantlist` is set.
 * @example [80, 443, 8080] | ansible.utils.index_of('>', 100) => [1, 2]
 * @example [{'name': 'lan'}, {'name': 'wan'}] | ansible.utils.index_of('eq', 'wan', 'name') => 1
 */
export const indexOf = bySpec(
  filter('index_of', PARAMS, (args, context) => {
    const found = indices(args, context);
    return found.length === 1 && !args.wantlist ? found[0] : found;
  }),
);

/**
 * The indices of the items that pass a test, as the filter of this name finds them.
 * @example query('ansible.utils.index_of', ['lan', 'wan'], 'match', 'w') => [1]
 */
export const indexOfLookup = bySpec(lookup('index_of', PARAMS, indices));
