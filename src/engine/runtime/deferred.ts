import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { Context, JinjaMode } from './context.js';

/** A part of the variables that is worked out when a template reads it. Templates never see one. */
export abstract class Deferred extends PyObject {
  abstract evaluate(context: Context): Value;

  get typeName(): string {
    return 'str';
  }

  /** The error for a value that needs itself. */
  cycle(): Fault {
    const hint = 'A variable cannot be defined in terms of itself. Give one of the two another name.';
    return new Fault(
      'recursive-variable',
      'Recursive loop detected: this variable needs its own value.',
      hint,
    );
  }
}

/** A variable that holds Jinja. */
export class DeferredJinja extends Deferred {
  constructor(
    readonly source: Source,
    private readonly mode: JinjaMode = 'value',
  ) {
    super();
  }

  evaluate(context: Context): Value {
    return context.evaluate(this.source, this.mode);
  }

  override cycle(): Fault {
    return Object.assign(super.cycle(), { place: { source: this.source, offset: 0 } });
  }
}
