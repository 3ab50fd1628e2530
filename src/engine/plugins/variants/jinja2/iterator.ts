import { PyObject, equals, nested, step } from '../../kit.js';
import type { Value } from '../../kit.js';

/** A Python iterator: it does no work until it is read, has no length, and can be read only once. */
export class PyIterator extends PyObject {
  private items?: Iterator<Value>;

  constructor(
    private readonly name: string,
    private readonly start: () => Iterable<Value>,
  ) {
    super();
  }

  get typeName(): string {
    return this.name;
  }

  override iterate(): Iterable<Value> {
    // Without `return`, a reader that stops early leaves the rest for the next one.
    const next = (): IteratorResult<Value> => {
      step();
      return nested(() => (this.items ??= this.start()[Symbol.iterator]()).next());
    };
    return { [Symbol.iterator]: () => ({ next }) };
  }

  override contains(item: Value): boolean {
    for (const each of this.iterate()) if (equals(each, item)) return true;
    return false;
  }

  override toPlain(): string {
    return this.repr();
  }
}
