import type { Fault } from '../core/errors.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { FileChange } from '../types.js';
import type { Inclusion } from './includes.js';

/** What a task, or one item of its loop, came to. */
export interface Outcome {
  /** What `register` stores. */
  readonly result: Dict;
  /** `debug` prints its own keys only, `assert` all of them even when it passes, and gathering facts none. */
  readonly style?: 'debug' | 'verbose' | 'quiet';
  /** What `debug`, `assert` or `fail` says, or a module that fails. */
  readonly message?: Value;
  /** The arguments of a module that was not run. */
  readonly notRun?: Dict;
  /** The file that a module that was not run would write. */
  readonly file?: { readonly path: string; readonly content: string };
  /** What it has done to the disk, and what `--diff` prints of that. */
  readonly changes?: FileChange[];
  readonly printedDiff?: string;
  /** The tasks that it brings in. */
  readonly inclusion?: Inclusion;
  /** What was wrong with a template or an argument, if that is why it failed. */
  readonly fault?: Fault;
  /** Set if the fault is in `changed_when` or `failed_when`, and the module itself has run. */
  readonly isJudged?: boolean;
}

export const NO_TRACEBACK = '(traceback unavailable)';

export function outcome(result: Record<string, Value>, rest?: Omit<Outcome, 'result'>): Outcome {
  const exception: Record<string, Value> = result.failed ? { exception: NO_TRACEBACK } : {};
  return { result: Dict.of({ changed: false, failed: false, ...exception, ...result }), ...rest };
}

const COMMON_KEYS =
  `changed failed skipped exception warnings ansible_facts msg skip_reason false_condition changed_when_result
  failed_when_result attempts`.split(/\s+/);

/** Puts a result's keys in Ansible's order: those that any task may have, then a loop's variables, then the module's own. */
export function arrange(result: Dict, loopVariables = new Dict()): void {
  for (const [name, value] of loopVariables.entries()) result.set(name, value);
  for (const key of new Set([...COMMON_KEYS, ...loopVariables.keys(), ...result.keys()])) {
    const value = result.peek(key);
    if (value === undefined) continue;
    result.delete(key);
    result.set(key, value);
  }
}

export function has({ result }: Outcome, state: 'changed' | 'failed' | 'skipped'): boolean {
  return result.peek(state) === true;
}
