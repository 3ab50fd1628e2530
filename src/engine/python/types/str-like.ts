import { step } from '../../core/budget.js';
import { PyFunction, memberOf } from './function.js';
import type { Members } from './function.js';
import { STR_METHODS } from './str-methods.js';
import { STR_RARE_METHODS } from './str-rare-methods.js';
import { Tuple } from './tuple.js';
import type { Value } from './value.js';

const EVERY_STR_METHOD: Members<string> = { ...STR_METHODS, ...STR_RARE_METHODS };

/**
 * One of str's methods, lent to a type that is much like it. `convert` makes each argument one that str takes, and
 * `wrap` turns each string in the result back.
 */
export function borrowStrMethod(
  text: string,
  name: string,
  convert: (argument: Value, position?: number) => Value,
  wrap: (text: string) => Value,
  methods = EVERY_STR_METHOD,
): Value | undefined {
  const lent = memberOf(methods, text, name) as PyFunction | undefined;
  const wrapAll = (result: Value): Value => {
    step();
    if (result instanceof Tuple) return new Tuple(result.items.map(wrapAll));
    return typeof result === 'string' ? wrap(result) : Array.isArray(result) ? result.map(wrapAll) : result;
  };
  return (
    lent &&
    new PyFunction(name, (args, keywords = new Map()) => {
      const named = new Map(Array.from(keywords, ([key, value]) => [key, convert(value)]));
      return wrapAll(lent.call(args.map(convert), named));
    })
  );
}
