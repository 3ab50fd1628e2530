import {
  PyFunction,
  PyObject,
  Tuple,
  any,
  argumentError,
  globalFunction,
  memberOf,
  method,
  rest,
} from '../kit.js';
import type { Members, Value } from '../kit.js';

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
