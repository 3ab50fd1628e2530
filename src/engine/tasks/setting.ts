import { strictBoolean } from '../plugins/boolean.js';
import { Dict } from '../python/dict.js';
import { Fault } from '../python/errors.js';
import { toStr } from '../python/repr.js';
import type { Value } from '../python/value.js';
import type { Context } from '../runtime/context.js';
import { located } from '../runtime/faults.js';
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
      throw new Fault('runtime', 'A condition must be a string or a boolean.', hint, entry.placeOf(key));
    }
    if (!(typeof text === 'boolean' ? text : context.evaluate(entry.sourceOf(key, condition), 'condition')))
      return text;
  }
  return undefined;
}

/** Where a task stands: the play, blocks and imports around it, whose keywords and variables it inherits. */
export class Setting {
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
  within(entry: Entry): Setting {
    const scoped = [...this.scoped, entry.mapping('vars').data];
    return new Setting(this.host, [...this.entries, entry], scoped, this.overriding);
  }

  withScoped(variables: Dict): Setting {
    return new Setting(this.host, this.entries, [...this.scoped, variables], this.overriding);
  }

  withOverriding(variables: Dict): Setting {
    return new Setting(this.host, this.entries, this.scoped, [...this.overriding, variables]);
  }

  /** What the tasks of an `include_tasks` inherit from it: its variables, and none of its keywords. */
  included(): Setting {
    const overriding = [...this.overriding, ...this.scoped.slice(-1)];
    return new Setting(this.host, this.entries.slice(0, -1), this.scoped, overriding);
  }

  /** The innermost value of a keyword that is true or false. */
  flag(key: string): boolean {
    for (const entry of this.entries.toReversed()) {
      try {
        const value = entry.get(key) === null ? omit : evaluateData(this.context, entry.get(key));
        if (value !== omit) return strictBoolean(value);
      } catch (error) {
        throw located(error, entry.placeOf(key));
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
