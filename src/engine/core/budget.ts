import { Fault } from './errors.js';

/** What one evaluation may use. Passing any of these is a `limit` error that names it. */
export interface Limits {
  /** Milliseconds. Loading code does not count, and a slow password hash extends it. */
  time: number;
  /** Loop iterations, calls, and items or blocks of text that are made or visited. */
  steps: number;
  /** Bytes of all the values that are made, roughly, whether or not they are kept. */
  memory: number;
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
  memory: 300_000_000,
  depth: 200,
  output: 5_000_000,
  string: 5_000_000,
  list: 1_000_000,
  integer: 1_000_000,
  input: 5_000_000,
  aliases: 1_000_000,
};

/** Once a value is this large, any step may be slow, so the clock is read more often. */
const LARGE = 10_000;
const STEPS_BETWEEN_CLOCK_READS = { usual: 250, large: 4 };
/** What an empty list takes. */
export const LIST_BYTES = 64;
/** JavaScript joins two strings by a node that points to both. */
export const PIECE_BYTES = 32;
const CHARACTERS_PER_STEP = 16;
const SHORT_RESULT = 64;
const SCANNED_PER_STEP = 1024;
const LONG_INTEGER = 2n ** 1024n;
const LONG_NEGATIVE = -LONG_INTEGER;

type Sizes = Omit<Limits, 'time' | 'steps' | 'memory'>;

class Budget {
  deadline: number;
  stepsLeft: number;
  memoryLeft: number;
  clockInterval = STEPS_BETWEEN_CLOCK_READS.usual;
  stepsToClockRead = STEPS_BETWEEN_CLOCK_READS.usual;
  depth = 0;
  /** No amount up to this passes any limit, which is quicker to tell than to look one up by name. */
  readonly smallestLimit: number;

  constructor(
    readonly limits: Readonly<Limits>,
    readonly onTimeLeft?: (milliseconds: number) => void,
  ) {
    this.deadline = Date.now() + limits.time;
    this.stepsLeft = limits.steps;
    this.memoryLeft = limits.memory;
    const { depth, output, string, list, integer, input, aliases } = limits;
    this.smallestLimit = Math.min(depth, output, string, list, integer, input, aliases, LARGE);
  }
}

// Evaluation is synchronous, so the budget can be ambient rather than an argument of every function.
let budget = new Budget({ ...defaultLimits, time: Infinity, steps: Infinity, memory: Infinity });

/** Runs `work` under a fresh budget. `report` hears how much time it has, now and whenever that grows. */
export function withBudget<T>(limits: Readonly<Limits>, work: () => T, report?: Budget['onTimeLeft']): T {
  const outer = budget;
  budget = new Budget(limits, report);
  try {
    report?.(limits.time);
    return work();
  } finally {
    budget = outer;
  }
}

export function exceed(limit: keyof Limits): never {
  const unit = limit === 'time' ? ' ms' : '';
  throw new Fault(
    `limit-${limit}`,
    `The ${limit} limit (${budget.limits[limit]}${unit}) was passed.`,
    `It keeps an example from harming its page. The engine option limits.${limit} sets it.`,
  );
}

/** Fails if `amount` is over the limit of that name. */
export function checkLimit(limit: keyof Sizes, amount: number | bigint): void {
  if (typeof amount !== 'number' || amount > budget.smallestLimit) checkLarge(limit, amount);
}

function checkLarge(limit: keyof Sizes, amount: number | bigint): void {
  if (amount > budget.limits[limit]) exceed(limit);
  if (amount > LARGE)
    budget.stepsToClockRead = Math.min(
      budget.stepsToClockRead,
      (budget.clockInterval = STEPS_BETWEEN_CLOCK_READS.large),
    );
}

/** Charges for work that is about to be done. Call it in every loop whose length the template decides. */
export function step(count = 1): void {
  if ((budget.stepsLeft -= count) < 0) exceed('steps');
  if ((budget.stepsToClockRead -= count) > 0) return;
  budget.stepsToClockRead = budget.clockInterval;
  if (isOverdue()) exceed('time');
}

export function isOverdue(): boolean {
  return Date.now() > budget.deadline;
}

/** Charges for one quick pass over a text or an integer that makes nothing, such as a comparison. */
export function chargeForScan(value: unknown): void {
  if (typeof value === 'string') {
    if (value.length > SCANNED_PER_STEP) step(value.length / SCANNED_PER_STEP);
  } else if (typeof value === 'bigint' && (value > LONG_INTEGER || value < LONG_NEGATIVE)) step();
}

/** Charges for memory. None is ever given back, as JavaScript does not tell what it has freed. */
export function reserveMemory(bytes: number): void {
  if ((budget.memoryLeft -= bytes) < 0) exceed('memory');
}

/** Charges for a string that is about to be made. */
export function reserveString(length: number | bigint): void {
  checkLimit('string', length);
  if (length <= CHARACTERS_PER_STEP) return;
  step(Number(length) / CHARACTERS_PER_STEP);
  reserveMemory(2 * Number(length));
}

/** Charges for a list or dict that is about to be made. Items that are new too take more than a pointer each. */
export function reserveList(length: number | bigint, bytesPerItem = 8): void {
  checkLimit('list', length);
  if (!(length > 0)) return;
  step(Number(length));
  reserveMemory(bytesPerItem * Number(length));
}

export function memoryLeft(): number {
  return budget.memoryLeft;
}

/** Charges for what a plugin or a method made of `subject`, less what it has charged since `memoryLeft` was `before`. */
export function chargeForResult<T>(result: T, subject: unknown, before: number): T {
  let bytes = 0;
  if (typeof result === 'string') {
    checkLimit('string', result.length);
    // Telling whether it is the same text may take a pass over both.
    if (result.length < SHORT_RESULT || result !== subject) bytes = 2 * result.length;
  } else if (Array.isArray(result)) {
    checkLimit('list', result.length);
    // The pieces of a text are new. Any other list was paid for in steps.
    if (typeof subject === 'string') bytes = 40 * result.length;
  }
  if (bytes > before - budget.memoryLeft) reserveMemory(bytes - (before - budget.memoryLeft));
  return result;
}

/** Runs `work` one level deeper. Wrap every recursion whose depth the input decides. */
export function nested<T>(work: () => T): T {
  if (budget.depth >= budget.limits.depth) exceed('depth');
  step();
  budget.depth++;
  try {
    return work();
  } finally {
    budget.depth--;
  }
}

/** Moves the deadline, for work that is slow by design. */
export function extendTime(milliseconds: number): void {
  budget.deadline += milliseconds;
  budget.onTimeLeft?.(budget.deadline - Date.now());
}
