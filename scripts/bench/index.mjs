// The benchmark, on what is built in dist/. docs/performance.md explains the method.
// Usage: index.mjs [engines] [growth] [hosts] [sizes] [browser] [written] [crowd] [python] [--cases FILE]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { measureInBrowser } from './browser.mjs';
import { measureCrowd } from './crowd.mjs';
import { raceEngines } from './engines.mjs';
import { measureHosts } from './hosts.mjs';
import { measurePython } from './python.mjs';
import { measureSizes } from './sizes.mjs';
import { measureWritten } from './written.mjs';

function measureGrowth() {
  const flags = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];
  const script = fileURLToPath(new URL('growth.mjs', import.meta.url));
  execFileSync(process.execPath, [...flags, script], { stdio: 'inherit' });
}

const PARTS = {
  engines: raceEngines,
  growth: measureGrowth,
  hosts: measureHosts,
  sizes: measureSizes,
  browser: measureInBrowser,
  written: measureWritten,
  crowd: measureCrowd,
  python: measurePython,
};
const { values, positionals } = parseArgs({ allowPositionals: true, options: { cases: { type: 'string' } } });

for (const [name, measure] of Object.entries(PARTS)) {
  if (positionals.length === 0 || positionals.includes(name)) await measure(values);
}
