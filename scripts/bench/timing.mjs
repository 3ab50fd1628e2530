const WARM_UP_ROUNDS = 15;
const ROUNDS = 25;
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
  const runners = works.map((work) => ({ work, calls: 1, best: Infinity }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const runner of runners) {
      const taken = await time(runner.work, runner.calls);
      if (round < 0) runner.calls = Math.ceil(TURN_MILLISECONDS / taken);
      else runner.best = Math.min(runner.best, taken);
    }
  }
  return runners.map(({ best }) => best * 1000);
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

export const rounded = (number) => Number(number.toPrecision(number < 10 ? 2 : 3));
