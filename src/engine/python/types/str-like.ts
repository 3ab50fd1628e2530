import { step } from '../../core/budget.js';
import { PyFunction, memberOf } from './function.js';
import type { Members } from './function.js';
import { scalarAttribute } from './scalar-members.js';
import { Tuple } from './tuple.js';
import type { Value } from './value.js';

/**
 * One of str's methods, for bytes or Markup, which have them too. `convert` makes each argument one that str takes, and
 * `wrap` turns each string in the result back.
 */
export function borrowStrMethod(
  text: string,
  name: string,
  convert: (argument: Value, position?: number) => Value,
  wrap: (text: string) => Value,
  methods?: Members<string>,
): Value | undefined {
  const lent = (methods ? memberOf(methods, text, name) : scalarAttribute(text, name)) as
    PyFunction | undefined;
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
