import type { Dict } from '../python/dict.js';
import { PyObject } from '../python/value.js';
import type { Value } from '../python/value.js';

/** The one object whose attributes `set` can change. */
export class Namespace extends PyObject {
  constructor(readonly fields: Dict) {
    super();
  }

  get typeName(): string {
    return 'Namespace';
  }

  override repr(): string {
    return `<Namespace ${this.fields.repr()}>`;
  }

  override attribute(name: string): Value | undefined {
    return this.fields.peek(name);
  }
}
