/** @bundled */
import { fromkeys } from '../../python/types/dict-methods.js';
import { Namespace } from '../../runtime/namespace.js';
import {
  Dict,
  PyFunction,
  PyObject,
  Range,
  Rest,
  Tuple,
  any,
  argumentError,
  globalFunction,
  int,
  keywords,
  memberOf,
  method,
  rest,
} from '../kit.js';
import type { Members, Value } from '../kit.js';

/**
 * Counts from `start` up to but not including `stop`: `range(stop)` or `range(start, stop, step)`.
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

class Cycler extends PyObject {
  at = 0;

  constructor(readonly items: readonly Value[]) {
    super();
  }

  get typeName(): string {
    return 'Cycler';
  }

  override attribute(name: string): Value | undefined {
    return memberOf(CYCLER, this, name);
  }
}

const CYCLER: Members<Cycler> = {
  items: ({ items }) => new Tuple(items),
  pos: ({ at }) => BigInt(at),
  current: ({ items, at }) => items[at],
  next: method({}, (self: Cycler) => {
    const item = self.items[self.at];
    self.at = (self.at + 1) % self.items.length;
    return item;
  }),
  reset: method({}, (self: Cycler) => {
    self.at = 0;
    return null;
  }),
};

/**
 * Makes an object whose `next()` gives the items in turn, round and round.
 * @example cycler('odd', 'even').next() => 'odd'
 */
export const cycler = globalFunction('cycler', { items: rest }, ({ items }) =>
  items.length > 0 ? new Cycler(items) : argumentError('at least one item has to be provided'),
);

/**
 * Makes a function that gives nothing when first called, and the separator after that.
 * @example joiner('|')() => ''
 */
export const joiner = globalFunction('joiner', { sep: any.default(', ') }, ({ sep }) => {
  let calls = 0;
  return new PyFunction('joiner', () => (calls++ > 0 ? sep : ''));
});
