import { checkLimit, reserveString } from '../core/budget.js';
import { operate } from '../python/ops/operators.js';
import type { Dict } from '../python/types/dict.js';
import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';

/** What joining two strings takes, counted in characters. */
const PIECE_LENGTH = 20;

/** The one object whose attributes `set` can change. */
export class Namespace extends PyObject {
  /** The fields whose text was last appended to, and has not been read since. Nothing else can hold that text. */
  private readonly unshared = new Set<string>();

  constructor(private readonly fields: Dict) {
    super();
  }

  get typeName(): string {
    return 'Namespace';
  }

  override repr(): string {
    return `<Namespace ${this.fields.repr()}>`;
  }

  override attribute(name: string): Value | undefined {
    if (this.unshared.size > 0) this.unshared.delete(name);
    return this.fields.peek(name);
  }

  set(name: string, value: Value): void {
    if (this.unshared.size > 0) this.unshared.delete(name);
    this.fields.set(name, value);
  }

  /** Adds to a field's text, if it holds text. A text that only grows is charged once, not once for each piece. */
  append(name: string, makeTail: () => Value): boolean {
    const head = this.fields.peek(name);
    if (typeof head !== 'string') return false;
    const tail = makeTail();
    if (typeof tail !== 'string') this.set(name, operate('+', head, tail));
    else {
      const isUnshared = this.unshared.has(name) && this.fields.peek(name) === head;
      checkLimit('string', head.length + tail.length);
      reserveString(tail.length + (isUnshared ? PIECE_LENGTH : head.length));
      this.fields.set(name, head + tail);
      this.unshared.add(name);
    }
    return true;
  }
}
