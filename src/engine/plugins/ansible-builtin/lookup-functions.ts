/** @bundled */
import { fail } from '../../python/errors.js';
import { Captured, defined } from '../../python/marker.js';
import { keywords, rest, str, truthy } from '../../python/signature.js';
import { joinStrings } from '../../python/str.js';
import type { Keywords, Value } from '../../python/value.js';
import type { Context } from '../../runtime/context.js';
import { globalFunction } from '../../runtime/plugin.js';

const PARAMS = {
  name: str,
  terms: rest,
  wantlist: truthy.default(false),
  errors: str.default('strict'),
  options: keywords,
};

/** What a lookup gives, or undefined if it failed and `errors` lets that pass. */
function run(
  context: Context,
  name: string,
  terms: Value[],
  errors: string,
  options: Keywords,
): Value[] | undefined {
  const found = context.callPlugin('lookup', name, terms, options);
  if (found instanceof Captured && found.kind === 'runtime' && (errors === 'warn' || errors === 'ignore')) {
    if (errors === 'warn') context.warn(found.message());
    return undefined;
  }
  return Array.isArray(defined(found)) ? (found as Value[]) : fail(`the lookup '${name}' must give a list`);
}

/**
 * Runs a lookup. One result is given as it is, and several strings are joined with commas.
 * @example lookup('list', 'a', 'b') => 'a,b'
 */
export const lookupFunction = globalFunction(
  'lookup',
  PARAMS,
  ({ name, terms, wantlist, errors, options }, context) => {
    const found = run(context, name, terms, errors, options);
    if (wantlist || !found) return found ?? (wantlist ? [] : null);
    if (found.length === 1) return found[0];
    return found.length > 0 && found.every((item) => typeof item === 'string')
      ? joinStrings(found, ',')
      : found;
  },
);

/**
 * Runs a lookup, and always gives a list.
 * @example query('list', 'a', 'b') => ['a', 'b']
 */
export const query = globalFunction(
  ['query', 'q'],
  PARAMS,
  ({ name, terms, errors, options }, context) => run(context, name, terms, errors, options) ?? [],
);

lookupFunction.evaluatesLiterals = query.evaluatesLiterals = true;
