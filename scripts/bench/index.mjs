// The benchmark, on what is built in dist/. docs/performance.md explains the method.
import { measureInBrowser } from './browser.mjs';
import { measureCrowd } from './crowd.mjs';
import { raceEngines } from './engines.mjs';

const PARTS = { engines: raceEngines, browser: measureInBrowser, crowd: measureCrowd };
const asked = process.argv.slice(2);

for (const [name, measure] of Object.entries(PARTS)) {
  if (asked.length === 0 || asked.includes(name)) await measure();
}
