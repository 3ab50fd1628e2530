/** @bundled */
import { fromkeys } from '../../python/types/dict-methods.js';
import { Namespace } from '../../runtime/namespace.js';
import { Dict, Range, Rest, argumentError, globalFunction, int, keywords, rest } from '../kit.js';
import type { Value } from '../kit.js';

/**
 * Counts from `start` up to but not including `stop`: `range(stop)` or `range(start, stop, step)`.
 * @keywords sequence of numbers
 * @example range(2, 9, 3) | list => [2, 5, 8]
 */
export const range = globalFunction('range', { bounds: new Rest(int) }, ({ bounds }) => {
  if (bounds.length < 1 || bounds.length > 3) argumentError('takes a stop, or a start, a stop and a step');
  const [start, stop, stride = 1n] = bounds.length === 1 ? [0n, ...bounds] : bounds;
  return new Range(start, stop, stride);
});

function toDict({ args, kwargs }: { args: Value[]; kwargs: Map<string, Value> }): Dict {
  if (args.length > 1) argumentError(`takes at most 1 positional argument, but ${args.length} were given`);
  const dict = args.length > 0 ? Dict.from(args[0]) : new Dict();
  kwargs.forEach((value, key) => dict.set(key, value));
  return dict;
}

/**
 * Makes a dict from pairs, from another dict, or from keyword arguments.
 * @example dict([['port', 80]], tls=false) => {'port': 80, 'tls': False}
 */
export const dict = globalFunction('dict', { args: rest, kwargs: keywords }, toDict);
dict.members = { fromkeys };

/**
 * Makes an object whose attributes `set` can change, also from inside a loop.
 * @example namespace(total=0).total => 0
 */
export const namespace = globalFunction(
  'namespace',
  { args: rest, kwargs: keywords },
  (given) => new Namespace(toDict(given)),
);
