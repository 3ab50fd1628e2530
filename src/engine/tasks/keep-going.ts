// The option `keepGoing`, for examples that stand in one list but do not depend on each other.
import { Fault, endsRun } from '../core/errors.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { CapturedError } from '../python/types/marker.js';
import type { Value } from '../python/types/value.js';
import type { Session } from '../runtime/session.js';
import { written } from './entry.js';
import { registeredNames } from './register.js';
import { FREE_FORM } from './task.js';
import type { Task } from './task.js';

/** Whether the run goes on after this fault in one task. A file that is not YAML is no one task's fault. */
export function goesOnAfter(fault: Fault, { options }: Session): boolean {
  return Boolean(options.keepGoing) && !endsRun(fault) && fault.code !== 'invalid-vars';
}

function namesSetByModule({ module, args }: Task): string[] {
  const given = new Dict(args.flatMap((layer) => (layer instanceof Dict ? layer.peekEntries() : [])));
  if (module === 'include_vars') return given.has('name') ? [toStr(written(given.require('name')))] : [];
  const names = module === 'set_fact' ? given.keys().map(toStr) : [];
  return names.filter((name) => name !== 'cacheable' && name !== FREE_FORM);
}

/** What a task that could not be evaluated would have set. To use one is an error that `default` does not hide. */
export function unknownVariables(task: Task, hasSample: (name: string) => boolean): [string, Value][] {
  const names = [...namesSetByModule(task), ...registeredNames(task).filter((name) => !hasSample(name))];
  return names.map((name) => [
    name,
    new CapturedError(
      new Fault('module-not-run', `'${name}' is not known, as the task that sets it could not be evaluated.`),
    ),
  ]);
}
