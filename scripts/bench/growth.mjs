// Runs in a process of its own, with a young heap so large that nothing is collected during a run.
import { createEngine } from '../../dist/engine.js';
import { asYaml, inventory, overHosts } from '../../test/support/many-hosts.js';
import { rounded } from './timing.mjs';

const SIZES = [500, 5000];
const ROUNDS = 3;
const engine = createEngine({ limits: { time: Infinity } });

/** The least milliseconds and megabytes of a few runs. */
async function measure(inputAt) {
  let [time, memory] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const input = inputAt(round);
    globalThis.gc();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    const { text, error } = await engine.run(input);
    if (text === undefined) throw new Error(error.message);
    time = Math.min(time, performance.now() - start);
    memory = Math.min(memory, (process.memoryUsage().heapUsed - heap) / 1e6);
  }
  return { time, memory };
}

async function row(inputFor) {
  // The larger goes first, so that the smaller is not timed while its code is still being optimised.
  const many = await measure(inputFor(inventory(SIZES[1])));
  const few = await measure(inputFor(inventory(SIZES[0])));
  return {
    ms: rounded(many.time),
    'time ×': rounded(many.time / few.time),
    MB: rounded(many.memory),
    'memory ×': rounded(many.memory / few.memory),
  };
}

const rows = {
  // A text that was loaded before would not be loaded again.
  'loading YAML': await row((vars) => (round) => ({
    template: 'hosts | length',
    vars: `${asYaml(vars)}# ${round}`,
  })),
};
for (const [name, template] of Object.entries(overHosts))
  rows[name] = await row((vars) => () => ({ template, vars }));
console.log(`\nTime and memory allocated for ${SIZES[1]} hosts, and as a multiple of those for ${SIZES[0]}.`);
console.table(rows);
