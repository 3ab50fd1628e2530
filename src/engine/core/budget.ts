// Charges work and memory to the current run. Call these before the work.
import { Fault } from './errors.js';
import type { Limits } from './limits.js';
import { LARGE, currentRun } from './run.js';

const STEPS_BETWEEN_CHECKS_WHEN_LARGE = 4;
/** What a list takes for each item. */
export const SLOT_BYTES = 8;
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

export function exceed(limit: keyof Limits): never {
  const unit = limit === 'time' ? ' ms' : '';
  throw new Fault(
    `limit-${limit}`,
    `The ${limit} limit (${currentRun.limits[limit]}${unit}) was passed.`,
    `It keeps an example from harming its page. The engine option limits.${limit} sets it.`,
  );
}

/** Fails if `amount` is over the limit of that name. */
export function checkLimit(limit: keyof Sizes, amount: number | bigint): void {
  if (typeof amount !== 'number' || amount > currentRun.smallestLimit) checkLarge(limit, amount);
}

function checkLarge(limit: keyof Sizes, amount: number | bigint): void {
  if (amount > currentRun.limits[limit]) exceed(limit);
  if (amount > LARGE)
    currentRun.stepsToCheck = Math.min(
      currentRun.stepsToCheck,
      (currentRun.checkInterval = STEPS_BETWEEN_CHECKS_WHEN_LARGE),
    );
}

/** Charges for work that is about to be done. Call it in every loop whose length the template decides. */
export function step(count = 1): void {
  if ((currentRun.stepsLeft -= count) < 0) exceed('steps');
  if ((currentRun.stepsToCheck -= count) > 0) return;
  currentRun.stepsToCheck = currentRun.checkInterval;
  if (isOverdue()) exceed('time');
}

export function isOverdue(): boolean {
  return Date.now() > currentRun.deadline;
}

/** Charges for one quick pass over a text or an integer that makes nothing, such as a comparison. */
export function chargeForScan(value: unknown): void {
  if (typeof value === 'string') {
    if (value.length > SCANNED_PER_STEP) step(value.length / SCANNED_PER_STEP);
  } else if (typeof value === 'bigint' && (value > LONG_INTEGER || value < LONG_NEGATIVE)) step();
}

/** Charges for memory. It stays charged, as JavaScript does not tell what it has freed. */
export function reserveMemory(bytes: number): void {
  if ((currentRun.memoryLeft -= bytes) < 0) exceed('memory');
}

/** Charges for the slots of a list or a dict, which `releaseWorkingMemory` can give back. */
export function reserveWorkingMemory(bytes: number): void {
  currentRun.workingMemory += bytes;
  reserveMemory(bytes);
}

/** Gives back what was charged since the run's `workingMemory` was `before`. None of it may still be in use. */
export function releaseWorkingMemory(before: number): void {
  currentRun.memoryLeft += currentRun.workingMemory - before;
  currentRun.workingMemory = before;
}

/** Charges for a string that is about to be made. */
export function reserveString(length: number | bigint): void {
  checkLimit('string', length);
  if (length <= CHARACTERS_PER_STEP) return;
  step(Number(length) / CHARACTERS_PER_STEP);
  reserveMemory(2 * Number(length));
}

/** Charges for a list or dict that is about to be made. Items that are new too take more than a pointer each. */
export function reserveList(length: number | bigint, bytesPerItem = SLOT_BYTES): void {
  checkLimit('list', length);
  if (!(length > 0)) return;
  step(Number(length));
  currentRun.workingMemory += SLOT_BYTES * Number(length);
  reserveMemory(bytesPerItem * Number(length));
}

export function memoryLeft(): number {
  return currentRun.memoryLeft;
}

/** Charges for what a plugin or a method made of `subject`, less what it has charged since `memoryLeft` was `before`. */
export function chargeForResult<T>(result: T, subject: unknown, before: number): T {
  let bytes = 0;
  if (typeof result === 'string') {
    checkLimit('string', result.length);
    // A text that is given back unchanged is not new. Comparing is slow, so a short one is simply charged.
    if (result.length < SHORT_RESULT || result !== subject) bytes = 2 * result.length;
  } else if (Array.isArray(result)) {
    checkLimit('list', result.length);
    // A list made from a text holds new strings. Any other holds values that were charged when they were made.
    if (typeof subject === 'string') bytes = 40 * result.length;
  }
  if (bytes > before - currentRun.memoryLeft) reserveMemory(bytes - (before - currentRun.memoryLeft));
  return result;
}

/** Runs `work` one level deeper. Wrap every recursion whose depth the input decides. */
export function nested<T>(work: () => T): T {
  if (currentRun.depth >= currentRun.limits.depth) exceed('depth');
  step();
  currentRun.depth++;
  try {
    return work();
  } finally {
    currentRun.depth--;
  }
}

/** Moves the deadline, for work that is slow by design. */
export function extendTime(milliseconds: number): void {
  currentRun.deadline += milliseconds;
  currentRun.onTimeLeft?.(currentRun.deadline - Date.now());
}
