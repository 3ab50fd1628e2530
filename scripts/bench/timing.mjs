const ROUNDS = 50;
const TURN_MILLISECONDS = 1;

/** The milliseconds that each of so many calls takes. */
async function time(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const outcome = work();
    if (outcome instanceof Promise) await outcome;
  }
  return (performance.now() - start) / calls;
}

/** The microseconds of each function in its best round. They take turns, so that a busy machine slows all alike. */
export async function race(works) {
  const runners = works.map((work) => ({ work, best: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners) {
      // Keystrokes come in runs on one example, so the change from another case is not timed.
      await runner.work();
      const calls = Math.max(1, Math.ceil(TURN_MILLISECONDS / runner.best));
      runner.best = Math.min(runner.best, await time(runner.work, calls));
    }
  }
  return runners.map(({ best }) => best * 1000);
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

export const rounded = (number) => Number(number.toPrecision(number < 10 ? 2 : 3));
