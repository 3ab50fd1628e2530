import { getAttribute } from '../ops/attributes.js';
import { operate } from '../ops/operators.js';
import { repr } from '../ops/repr.js';
import { getItem, getSlice } from '../ops/subscript.js';
import { StrSubclass } from './str.js';
import type { BinaryOperator, Value } from './value.js';

/** A str that remembers where it came from. Whatever is made from it is a plain one. */
export class TaggedStr extends StrSubclass {
  constructor(readonly text: string) {
    super();
  }

  get typeName(): string {
    return 'str';
  }

  override repr(): string {
    return repr(this.text);
  }

  override item(key: Value): Value | undefined {
    return getItem(this.text, key);
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    return getSlice(this.text, start, stop, stride);
  }

  override attribute(name: string): Value | undefined {
    return getAttribute(this.text, name);
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value {
    return reflected ? operate(operator, other, this.text) : operate(operator, this.text, other);
  }
}
