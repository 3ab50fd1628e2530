import { Fault } from '../core/errors.js';
import { Dict } from '../python/types/dict.js';
import { CapturedError, Undefined } from '../python/types/marker.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { toMarker } from '../runtime/faults.js';
import { evaluateData } from './arguments.js';
import { written } from './entry.js';
import type { Entry } from './entry.js';
import type { Outcome } from './outcome.js';
import type { Task } from './task.js';

/** The variable `_task`, given the latest result and, once a loop is over, that of the whole. */
export function taskVariable(latest: Outcome, whole = latest): Dict {
  const { result } = whole;
  const details = {
    result: latest.result,
    polymorphic_result: result,
    ...(result.has('results') && { loop_result: result }),
  };
  return Dict.of({ _task: Dict.of(details) });
}

/** Each name under `register` with the value of its expression, which may use the other names. */
function project(register: Entry, outside: Context): [string, Value][] {
  const expressions = register
    .keys()
    .map((name): [string, Value] => [
      name,
      new DeferredJinja(register.sourceOf(name, register.get(name)), 'expression'),
    ]);
  const context = outside.withVariables(new Dict(expressions));
  return expressions.map(([name, expression]) => {
    try {
      return [name, evaluateData(context, expression)];
    } catch (error) {
      return [name, new Undefined(`'${name}' could not be registered: ${toMarker(error).message()}`)];
    }
  });
}

export function registeredNames({ entry }: Task): string[] {
  const given = written(entry.get('register'));
  return typeof given === 'string' ? [given] : entry.mapping('register').keys();
}

/** The variables that a task's `register` sets. */
export function registered(task: Task, { result, notRun }: Outcome, context: Context): [string, Value][] {
  const { entry, action } = task;
  const given = written(entry.get('register'));
  if (!notRun)
    return typeof given === 'string' ? [[given, result]] : project(entry.mapping('register'), context);
  const unknown = (name: string): Fault =>
    new Fault(
      'module-not-run',
      `'${name}' is not known, as ${action} is not run.`,
      `Put a sample of '${name}' in the variables.`,
    );
  // The example's variables may say what a module that is not run would have given.
  return registeredNames(task)
    .filter((name) => context.variable(name) === undefined)
    .map((name) => [name, new CapturedError(unknown(name))]);
}
