const WARM_UP_MILLISECONDS = 400;
const ROUNDS = 60;
const ROUND_MILLISECONDS = 4;

/** The milliseconds that each of so many calls takes. */
async function time(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const outcome = work();
    if (outcome instanceof Promise) await outcome;
  }
  return (performance.now() - start) / calls;
}

/** Lets the compiler optimise `work`, and gives the number of calls that fill a round. */
async function warmUp(work) {
  let best = Infinity;
  for (const end = performance.now() + WARM_UP_MILLISECONDS; performance.now() < end;) {
    best = Math.min(best, await time(work, 10));
  }
  return Math.ceil(ROUND_MILLISECONDS / best);
}

/** The microseconds of each function in its best round. They take turns, so that a busy machine slows all alike. */
export async function race(works) {
  const runners = [];
  for (const work of works) runners.push({ work, calls: await warmUp(work), best: Infinity });
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners) runner.best = Math.min(runner.best, await time(runner.work, runner.calls));
  }
  return runners.map(({ best }) => best * 1000);
}
