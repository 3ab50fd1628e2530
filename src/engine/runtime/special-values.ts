import { failWith } from '../core/errors.js';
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

/** What `a if false` gives without an `else`: Jinja's own lenient undefined, which prints as nothing. */
export class NoElse extends PyObject {
  get typeName(): string {
    return 'Undefined';
  }

  refuse(): never {
    failWith(
      'not-storable',
      'The inline if was false and has no else, so it has no value.',
      "Add one, such as: else ''",
    );
  }

  override repr(): string {
    return 'Undefined';
  }

  override str(): string {
    return '';
  }

  override equals(other: Value): boolean {
    return other instanceof NoElse;
  }

  override length(): number {
    return 0;
  }

  override iterate(): Iterable<Value> {
    return [];
  }

  override item(): never {
    this.refuse();
  }

  override attribute(): never {
    this.refuse();
  }

  override operate(): never {
    this.refuse();
  }
}
