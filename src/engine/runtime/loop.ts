import { argumentError, failWith } from '../core/errors.js';
import { equals } from '../python/ops/compare.js';
import { memberOf, method } from '../python/types/function.js';
import type { Members } from '../python/types/function.js';
import { rest } from '../python/types/signature.js';
import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { missingValue } from './access.js';

const MEMBERS: Members<Loop> = {
  index: (loop) => BigInt(loop.at + 1),
  index0: (loop) => BigInt(loop.at),
  revindex: (loop) => BigInt(loop.length() - loop.at),
  revindex0: (loop) => BigInt(loop.length() - loop.at - 1),
  first: (loop) => loop.at === 0,
  last: (loop) => !loop.has(loop.at + 1),
  length: (loop) => BigInt(loop.length()),
  depth: (loop) => BigInt(loop.depth + 1),
  depth0: (loop) => BigInt(loop.depth),
  previtem: (loop) => (loop.at > 0 ? loop.items[loop.at - 1] : missingValue('There is no previous item.')),
  nextitem: (loop) =>
    loop.has(loop.at + 1) ? loop.items[loop.at + 1] : missingValue('There is no next item.'),
  cycle: method({ values: rest }, (loop: Loop, { values }) =>
    values.length > 0 ? values[loop.at % values.length] : argumentError('no items for cycling given'),
  ),
  changed: method({ values: rest }, (loop: Loop, { values }) => {
    const before = loop.lastChange;
    loop.lastChange = values;
    return !before || !equals(before, values);
  }),
};

/** The `loop` variable. A loop's `if` is tried on an item only when it is needed, as the body may change its answer. */
export class Loop extends PyObject {
  at = 0;
  lastChange?: Value[];

  constructor(
    readonly items: readonly Value[],
    readonly depth: number,
    /** Adds the next item that passes the loop's `if`, and says whether there was one. */
    private readonly pull?: () => boolean,
    private readonly recurse?: (items: Value) => Value,
  ) {
    super();
  }

  has(index: number): boolean {
    while (index >= this.items.length) if (!this.pull?.()) return false;
    return true;
  }

  get typeName(): string {
    return 'LoopContext';
  }

  override repr(): string {
    return `<LoopContext ${this.at + 1}/${this.length()}>`;
  }

  override length(): number {
    this.has(Infinity);
    return this.items.length;
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }

  override call(args: readonly Value[]): Value {
    if (!this.recurse)
      failWith('invalid-statement', "A loop can be called only if it is marked 'recursive'.");
    return args.length === 1 ? this.recurse(args[0]) : argumentError('loop() takes one argument: the items.');
  }
}
