import { Fault } from '../core/errors.js';
import { strictBoolean } from '../plugins/shared/boolean.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { withPlace } from '../runtime/faults.js';
import { finalize } from '../runtime/finalize.js';
import { omit } from '../runtime/special-values.js';
import { written } from './entry.js';
import type { Entry } from './entry.js';
import type { Host } from './host.js';
import { shortName } from './task.js';

/** Data of a playbook with its templates evaluated. */
export function evaluateData(context: Context, data: Value): Value {
  return finalize(context.resolve(data));
}

/** The first of the conditions that is false, as it is written. */
export function firstFalse(
  context: Context,
  entry: Entry,
  key: string,
  conditions = entry.list(key),
): Value | undefined {
  for (const condition of conditions) {
    const text = written(condition);
    if (typeof text !== 'string' && typeof text !== 'boolean') {
      const hint =
        text instanceof Dict ? "YAML read it as a mapping because of a ': '. Put it in quotes." : undefined;
      throw new Fault(
        'runtime-error',
        'A condition must be a string or a boolean.',
        hint,
        entry.placeOf(key),
      );
    }
    if (!(typeof text === 'boolean' ? text : context.evaluate(entry.sourceOf(key, condition), 'condition')))
      return text;
  }
  return undefined;
}

/** Where a task stands: the play, blocks and imports around it, whose keywords and variables it inherits. */
export class TaskScope {
  constructor(
    readonly host: Host,
    private readonly entries: readonly Entry[] = [],
    private readonly scoped: readonly Dict[] = [],
    private readonly overriding: readonly Dict[] = [],
  ) {}

  get context(): Context {
    return this.host.context(this.scoped, this.overriding);
  }

  /** Inside a play, a block, an import or a task. */
  within(entry: Entry): TaskScope {
    const scoped = [...this.scoped, entry.mapping('vars').data];
    return new TaskScope(this.host, [...this.entries, entry], scoped, this.overriding);
  }

  withScoped(variables: Dict): TaskScope {
    return new TaskScope(this.host, this.entries, [...this.scoped, variables], this.overriding);
  }

  withOverriding(variables: Dict): TaskScope {
    return new TaskScope(this.host, this.entries, this.scoped, [...this.overriding, variables]);
  }

  /** What the tasks of an `include_tasks` inherit from it: its variables, and none of its keywords. */
  included(): TaskScope {
    const overriding = [...this.overriding, ...this.scoped.slice(-1)];
    return new TaskScope(this.host, this.entries.slice(0, -1), this.scoped, overriding);
  }

  /** The innermost value of a keyword that is true or false. */
  flag(key: string): boolean {
    for (const entry of this.entries.toReversed()) {
      try {
        const value = entry.get(key) === null ? omit : evaluateData(this.context, entry.get(key));
        if (value !== omit) return strictBoolean(value);
      } catch (error) {
        throw withPlace(error, entry.placeOf(key));
      }
    }
    return false;
  }

  /** The values of a keyword that adds up from the outside in, such as `tags`. */
  names(key: string): string[] {
    const values = this.entries.flatMap((entry) => entry.list(key));
    return values.flatMap((value) => evaluateData(this.context, value)).map(toStr);
  }

  /** The arguments that `module_defaults` gives a module, from the outside in. */
  moduleDefaults(module: string): Value[] {
    return this.entries
      .flatMap((entry) => entry.list('module_defaults'))
      .flatMap((defaults) => (defaults instanceof Dict ? defaults.peekEntries() : []))
      .filter(([name, args]) => shortName(toStr(name)) === module && args !== null)
      .map(([, args]) => args);
  }

  /** The first `when` that does not hold. */
  falseCondition(): Value | undefined {
    for (const entry of this.entries) {
      const condition = entry.get('when') === null ? undefined : firstFalse(this.context, entry, 'when');
      if (condition !== undefined) return condition;
    }
    return undefined;
  }
}
