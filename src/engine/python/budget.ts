import { Fault } from './errors.js';

/** What one evaluation may use. Passing any of these is a `limit` error that names it. */
export interface Limits {
  /** Milliseconds. Loading code does not count, and a slow password hash extends it. */
  time: number;
  /** Loop iterations, calls, and items or blocks of text that are made or visited. */
  steps: number;
  /** Nesting of brackets, tags, data, macro calls, includes and variables. */
  depth: number;
  /** Characters in the result. */
  output: number;
  /** Characters in any one string. */
  string: number;
  /** Items in any one list or dict. */
  list: number;
  /** Bits in any one integer. */
  integer: number;
  /** Characters in the template, the variables or any one file. */
  input: number;
  /** Values that YAML aliases may expand to. */
  aliases: number;
}

export const defaultLimits: Readonly<Limits> = {
  time: 2000,
  steps: 20_000_000,
  depth: 200,
  output: 10_000_000,
  string: 10_000_000,
  list: 1_000_000,
  integer: 1_000_000,
  input: 5_000_000,
  aliases: 1_000_000,
};

const STEPS_BETWEEN_CLOCK_READS = 1000;
const CHARACTERS_PER_STEP = 16;

// Evaluation is synchronous, so the budget can be ambient rather than an argument of every function.
let limits: Readonly<Limits> = defaultLimits;
let deadline = Infinity;
let stepsLeft = Infinity;
let stepsToClockRead = 0;
let depth = 0;
let onTimeLeft: ((milliseconds: number) => void) | undefined;

/** Runs `work` under a fresh budget. `report` hears how much time it has, now and whenever that grows. */
export function withBudget<T>(given: Readonly<Limits>, work: () => T, report?: typeof onTimeLeft): T {
  const outer = [limits, deadline, stepsLeft, depth, onTimeLeft] as const;
  [limits, deadline, stepsLeft, depth, onTimeLeft] = [given, Date.now() + given.time, given.steps, 0, report];
  try {
    report?.(given.time);
    return work();
  } finally {
    [limits, deadline, stepsLeft, depth, onTimeLeft] = outer;
  }
}

export function exceed(limit: keyof Limits): never {
  const unit = limit === 'time' ? ' ms' : '';
  throw new Fault(
    'limit',
    `The ${limit} limit (${limits[limit]}${unit}) was passed.`,
    `It keeps an example from harming its page. The engine option limits.${limit} sets it.`,
  );
}

/** Fails if `amount` is over the limit of that name. */
export function checkLimit(limit: keyof Limits, amount: number | bigint): void {
  if (amount > limits[limit]) exceed(limit);
}

/** Charges for work that is about to be done. Call it in every loop whose length the template decides. */
export function step(count = 1): void {
  if ((stepsLeft -= count) < 0) exceed('steps');
  if ((stepsToClockRead -= count) > 0) return;
  stepsToClockRead = STEPS_BETWEEN_CLOCK_READS;
  if (isOverdue()) exceed('time');
}

export function isOverdue(): boolean {
  return Date.now() > deadline;
}

/** Charges for a string that is about to be made. */
export function reserveString(length: number | bigint): void {
  checkLimit('string', length);
  if (length > CHARACTERS_PER_STEP) step(Number(length) / CHARACTERS_PER_STEP);
}

/** Charges for a list or dict that is about to be made. */
export function reserveList(length: number | bigint): void {
  checkLimit('list', length);
  if (length > 0) step(Number(length));
}

/** Runs `work` one level deeper. Wrap every recursion whose depth the input decides. */
export function nested<T>(work: () => T): T {
  if (depth >= limits.depth) exceed('depth');
  step();
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** Moves the deadline, for work that is slow by design. */
export function extendTime(milliseconds: number): void {
  deadline += milliseconds;
  onTimeLeft?.(deadline - Date.now());
}
