// Run in a new process with an engine's name, and cases on standard input. Prints the milliseconds that it took to
// load the engine and render the first, and then to render each of the others once.
import { readFileSync } from 'node:fs';
import { loaders } from './contenders.mjs';

const [first, ...others] = JSON.parse(readFileSync(0, 'utf8'));
const start = performance.now();
const { run } = await loaders[process.argv[2]]();
await run(first.template, first.vars);
const started = performance.now();
for (const { template, vars } of others) await run(template, vars);
console.log(JSON.stringify([started - start, performance.now() - started]));
