// The one place where a task's arguments are rendered.
import { failWith } from '../core/errors.js';
import type { Place } from '../core/source.js';
import type { Host } from '../inventory/inventory.js';
import { placeOfKey } from '../inventory/places.js';
import type { Level } from '../inventory/precedence.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { binder } from '../python/types/signature.js';
import type { Arguments, Params } from '../python/types/signature.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { omit } from '../runtime/special-values.js';
import { isTemplate } from '../syntax/options.js';
import type { Disks } from './disk/index.js';
import { finalizeToKeep } from './kept-copy.js';
import { FREE_FORM } from './task.js';
import type { Task } from './task.js';
import type { TaskScope } from './task-scope.js';

export type Args = Map<string, Value>;

/** One call of a module: for one host, and one item of a loop. */
export interface Call {
  readonly task: Task;
  readonly context: Context;
  readonly scope: TaskScope;
  /** The host that the task is for. */
  readonly host: Host;
  /** The host that it would run on, which `delegate_to` may change. */
  readonly target: Host;
  /** Set with the option `disk`. */
  readonly disks?: Disks;
  /** Gives variables to the host, or under `delegate_facts` to the target. They are dropped if the task fails. */
  assign(level: Level, variables: Dict): void;
}

/** Data of a playbook with its templates evaluated. */
export function evaluateData(context: Context, data: Value): Value {
  return finalizeToKeep(() => context.resolve(data));
}

export function refuseArguments(message: string, hint?: string): never {
  failWith('invalid-module-arguments', message, hint);
}

/** Where an argument is written, or else where its module is named. */
export function placeOfArgument({ args, entry, key }: Task, name: Value): Place {
  const layer = args.findLast((each) => each instanceof Dict && each.has(name));
  return (layer instanceof Dict && placeOfKey(layer, name)) || entry.placeOf(key);
}

/** The name of an argument may be a template too. */
function nameOf(key: Value, { task, context }: Pick<Call, 'task' | 'context'>): string {
  const name = toStr(key);
  return isTemplate(name) ? toStr(context.evaluate(task.entry.sourceOf(task.key, name), 'value')) : name;
}

/** A task's arguments with their templates evaluated and `omit` left out. `unevaluated` names one to keep as it is. */
export function evaluateArguments(
  { task, context }: Pick<Call, 'task' | 'context'>,
  unevaluated?: string,
): Args {
  const args: Args = new Map();
  for (const layer of task.args) {
    const entries = layer instanceof Dict ? layer.peekEntries() : [[FREE_FORM, layer]];
    for (const [key, given] of entries) {
      const value = key === unevaluated ? given : evaluateData(context, given);
      // One template may give all the arguments, though to set_fact only under `args`.
      if (key === FREE_FORM && value instanceof Dict && (task.module !== 'set_fact' || layer === given))
        for (const [name, item] of value.entries()) args.set(toStr(name), item);
      else if (value !== omit) args.set(nameOf(key, { task, context }), value);
    }
  }
  return args;
}

/** The arguments, of which the free-form one is taken as `file`. */
export function fileArguments(call: Pick<Call, 'task' | 'context'>, unevaluated?: string): Args {
  return new Map(
    Array.from(evaluateArguments(call, unevaluated), ([name, value]) => [
      name === FREE_FORM ? 'file' : name,
      value,
    ]),
  );
}

export function refuseFreeForm(args: Args): void {
  if (args.has(FREE_FORM))
    refuseArguments(
      `${repr(args.get(FREE_FORM) ?? '')} is not a name=value pair.`,
      'Put a value that holds spaces in quotes.',
    );
}

export function bind<P extends Params>(params: P, args: Args): Arguments<P> {
  refuseFreeForm(args);
  return binder(params)([], args);
}
