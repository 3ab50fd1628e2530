import {
  CapturedError,
  KeywordRest,
  any,
  asCallResult,
  defined,
  globalFunction,
  joinStrings,
  maybeUndefined,
  plainStr,
  rest,
  str,
  truthy,
  typeError,
} from '../kit.js';
import type { Context, Keywords, Value } from '../kit.js';

const PARAMS = {
  plugin_name: str,
  terms: rest,
  wantlist: truthy.default(false),
  errors: any.default('strict'),
  options: new KeywordRest(maybeUndefined),
};

/** What a lookup gives, or undefined if it failed and `errors` lets that pass. */
function run(
  context: Context,
  name: string,
  terms: Value[],
  errors: Value,
  options: Keywords,
): Value[] | undefined {
  const found = context.callPlugin('lookup', name, terms, options);
  // A failure with a place in a template came from a term, and is not the lookup's own.
  if (
    found instanceof CapturedError &&
    found.kind === 'runtime' &&
    (!found.place || found.place.source.isPluginCode) &&
    (errors === 'warn' || errors === 'ignore')
  ) {
    if (errors === 'warn') context.warn(found.message());
    return undefined;
  }
  return Array.isArray(defined(found))
    ? (found as Value[])
    : typeError(`the lookup '${name}' must give a list`);
}

/**
 * Runs a lookup. One result is given as it is, and several strings are joined with commas.
 * @example lookup('list', 'a', 'b') => 'a,b'
 */
export const lookupFunction = globalFunction(
  'lookup',
  PARAMS,
  ({ plugin_name, terms, wantlist, errors, options }, context) => {
    const found = run(context, plugin_name, terms, errors, options);
    if (wantlist || !found) return found ?? (wantlist ? [] : null);
    if (found.length === 1) return asCallResult(found[0]);
    const texts = found.map(plainStr);
    return texts.length > 0 && texts.every((item) => typeof item === 'string')
      ? joinStrings(texts, ',')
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
  ({ plugin_name, terms, errors, options }, context) =>
    run(context, plugin_name, terms, errors, options) ?? [],
);

lookupFunction.evaluatesLiterals = query.evaluatesLiterals = true;
