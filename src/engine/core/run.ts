import { defaultLimits } from './limits.js';
import type { Limits } from './limits.js';

/** The time, in milliseconds since 1970, and the environment, whose `TZ` names the local zone. */
export interface Clock {
  now(): number;
  readonly env: ReadonlyMap<string, string>;
  /** Set if chance is to be repeatable. */
  readonly seed?: number;
}

/** Once a value is this large, any step may be slow, so the deadline is checked more often. */
export const LARGE = 10_000;
const STEPS_BETWEEN_CHECKS = 250;

/** What code at any depth needs of the run that it is part of: its clock, and what is left of its limits. */
export class Run {
  deadline: number;
  stepsLeft: number;
  memoryLeft: number;
  /** The part of the memory charged so far that is lists and dicts themselves, without what they hold. */
  workingMemory = 0;
  checkInterval = STEPS_BETWEEN_CHECKS;
  stepsToCheck = STEPS_BETWEEN_CHECKS;
  depth = 0;
  /** No amount up to this passes any limit, which is quicker to tell than to look one up by name. */
  readonly smallestLimit: number;

  constructor(
    readonly limits: Readonly<Limits>,
    readonly clock: Clock = { now: Date.now, env: new Map() },
    /** Hears how much time the run has, at its start and whenever that grows. */
    readonly onTimeLeft?: (milliseconds: number) => void,
  ) {
    this.deadline = Date.now() + limits.time;
    this.stepsLeft = limits.steps;
    this.memoryLeft = limits.memory;
    const { depth, output, string, list, integer, input, aliases } = limits;
    this.smallestLimit = Math.min(depth, output, string, list, integer, input, aliases, LARGE);
  }
}

/** The run in progress. Evaluation is synchronous, so it need not be an argument of every function. */
export let currentRun = new Run({ ...defaultLimits, time: Infinity, steps: Infinity, memory: Infinity });

const UNLIMITED = Object.fromEntries(
  Object.keys(defaultLimits).map((name) => [name, Infinity]),
) as unknown as Limits;

/** For showing a final value: it has passed the limits already, and showing it must not fail. */
export function withoutLimits<T>(work: () => T): T {
  return withRun(new Run(UNLIMITED), work);
}

/** Does `work` as `run`. A plugin may start a run inside another, which then goes on as it was. */
export function withRun<T>(run: Run, work: () => T): T {
  const outer = currentRun;
  currentRun = run;
  try {
    run.onTimeLeft?.(run.limits.time);
    return work();
  } finally {
    currentRun = outer;
  }
}
