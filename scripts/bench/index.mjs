// The benchmark, on what is built in dist/. docs/performance.md explains the method.
import { raceEngines } from './engines.mjs';

await raceEngines();
