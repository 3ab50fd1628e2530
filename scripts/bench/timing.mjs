const ROUNDS = 25;
const WARM_UP_MILLISECONDS = 300;
const ROUND_MILLISECONDS = 10;

/** Calls `work` for a while, and gives the microseconds that one call took. */
async function time(work, milliseconds) {
  const start = performance.now();
  let calls = 0;
  do {
    for (const last = calls + 20; calls < last; calls++) {
      const outcome = work();
      if (outcome instanceof Promise) await outcome;
    }
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1000) / calls;
}

/** The microseconds of each function in its best round. They take turns, so that a busy machine slows all alike. */
export async function race(works) {
  for (const work of works) await time(work, WARM_UP_MILLISECONDS);
  const best = works.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries())
      best[at] = Math.min(best[at], await time(work, ROUND_MILLISECONDS));
  }
  return best;
}
