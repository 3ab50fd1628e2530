import { Dict } from '../python/dict.js';
import type { Fault } from '../python/errors.js';
import type { Value } from '../python/value.js';

/** What a task, or one item of its loop, came to. */
export interface Outcome {
  /** What `register` stores. */
  readonly result: Dict;
  /** `debug` prints its own keys only, and `assert` prints all of them even when it passes. */
  readonly style?: 'debug' | 'verbose';
  /** The arguments of a module that was not run. */
  readonly notRun?: Dict;
  /** What was wrong with a template or an argument, if that is why it failed. */
  readonly fault?: Fault;
}

export const NO_TRACEBACK = '(traceback unavailable)';

export function outcome(result: Record<string, Value>, rest?: Omit<Outcome, 'result'>): Outcome {
  const exception: Record<string, Value> = result.failed ? { exception: NO_TRACEBACK } : {};
  return { result: Dict.of({ changed: false, failed: false, ...exception, ...result }), ...rest };
}

export function has({ result }: Outcome, state: 'changed' | 'failed' | 'skipped'): boolean {
  return result.peek(state) === true;
}
