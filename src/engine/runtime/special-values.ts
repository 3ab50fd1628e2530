import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';

class Omit extends PyObject {
  get typeName(): string {
    return '_OmitType';
  }

  override repr(): string {
    return '<<Omit>>';
  }
}

/** Ansible's `omit`: a final result leaves out the item or key that holds it. */
export const omit = new Omit();

/** Jinja's own undefined, which is false and empty and prints as nothing. Any other use calls `refuse`. */
export class LenientUndefined extends PyObject {
  constructor(readonly refuse: () => never) {
    super();
  }

  get typeName(): string {
    return 'Undefined';
  }

  override repr(): string {
    return 'Undefined';
  }

  override str(): string {
    return '';
  }

  override equals(other: Value): boolean {
    return other instanceof LenientUndefined;
  }

  override length(): number {
    return 0;
  }

  override iterate(): Iterable<Value> {
    return [];
  }
}

for (const use of ['item', 'slice', 'attribute', 'call', 'operate', 'unary', 'compare'] as const) {
  LenientUndefined.prototype[use] = function (this: LenientUndefined) {
    return this.refuse();
  };
}
