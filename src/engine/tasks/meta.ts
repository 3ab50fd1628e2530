// When a `meta` task acts. What it then does to the play is in run-steps.ts.
import type { Host } from '../inventory/inventory.js';
import { toStr } from '../python/ops/repr.js';
import type { Dict } from '../python/types/dict.js';
import { toFault } from '../runtime/faults.js';
import { written } from './entry.js';
import { goesOnAfter } from './keep-going.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import { FREE_FORM } from './task.js';
import type { Task } from './task.js';
import type { TaskScope } from './task-scope.js';

export function metaAction({ args }: Task): string {
  return toStr(written((args[1] as Dict).peek(FREE_FORM) ?? ''));
}

/** The other actions are decided by the first host, for all. */
export function isForEachHost(action: string): boolean {
  return ['noop', 'reset_connection', 'end_host', 'end_role', 'flush_handlers'].includes(action);
}

/** The outcome if a `when` does not hold. An action that is not listed here takes no notice of `when`. */
export function skippedMeta(action: string, scope: TaskScope, host: Host): Outcome | undefined {
  const consequence = new Map([
    ['clear_facts', `not clearing facts and fact cache for ${host.name}`],
    ['clear_host_errors', `not clearing host error state for ${host.name}`],
    ['end_batch', 'continuing current batch'],
    ['end_host', `continuing execution for ${host.name}`],
    ['end_play', 'continuing play'],
    ['end_role', `continuing role ${scope.role?.name} for ${host.name}`],
    ['flush_handlers', `not running handlers for ${host.name}`],
  ]).get(action);
  try {
    if (!consequence || scope.on(host).falseCondition() === undefined) return undefined;
  } catch (error) {
    const fault = toFault(error);
    if (!goesOnAfter(fault, scope.project.session)) throw fault;
    return outcome({ failed: true, msg: fault.message }, { fault });
  }
  const reason = `${action} conditional evaluated to False, ${consequence}`;
  const msg = action === 'end_host' ? reason.replace('False', 'false') : action;
  return outcome({ skipped: true, msg, skip_reason: reason });
}
