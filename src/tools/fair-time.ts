// The time limit is measured by the clock. On a busy machine a run gets only a part of that time, which is no fault of
// its own.
import { defaultLimits } from '../engine/index.js';
import type { Setup } from '../example/job.js';

const MOST_RETRIES = 2;
/** A plugin that only waits uses no processor either, and must still be stopped. */
const MOST_SLOWDOWN = 10;
/** A run that had this much of a processor was not held up. */
const FAIR_SHARE = 0.9;

/** Does work again, with a longer limit, if it was late while other programs had the processor. */
export async function withFairTime<T>(
  setup: Setup,
  work: (setup: Setup) => Promise<T>,
  isLate: (outcome: T) => boolean,
): Promise<T> {
  const limit = setup.limits?.time ?? defaultLimits.time;
  let first: T | undefined;
  for (let retries = 0, slowdown = 1; ; retries++) {
    const [began, before] = [performance.now(), process.cpuUsage()];
    const outcome = await work(
      retries > 0 ? { ...setup, limits: { ...setup.limits, time: Math.ceil(limit * slowdown) } } : setup,
    );
    if (!isLate(outcome)) return outcome;
    // Its message names the limit that was asked for.
    first ??= outcome;
    const { user, system } = process.cpuUsage(before);
    const share = (user + system) / 1000 / (performance.now() - began);
    if (share * slowdown >= FAIR_SHARE || slowdown === MOST_SLOWDOWN || retries === MOST_RETRIES)
      return first;
    slowdown = Math.min(MOST_SLOWDOWN, 1.5 / share);
  }
}
