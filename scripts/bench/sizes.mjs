// Times whole runs on a large input and on a tenth of it, within the usual limits on all but time.
import assert from 'node:assert/strict';
import { createEngine } from '../../dist/engine.js';
import { fence, run as runCommand } from '../../test/support/cli.js';

const RUNS = 3;

const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
const editing = (task) => (count) => ({
  template: `- ${task}`,
  disk: { '/etc/f': `[main]\n${lines(count, (at) => `option_${at} = value ${at}`)}` },
});

/** Each has its large size, makes the input of a size, and may have its own way to run that. */
const JOBS = {
  'lines: lineinfile': [100_000, editing("lineinfile: {path: /etc/f, regexp: '^#?option_7 ', line: x}")],
  'lines: blockinfile': [
    100_000,
    editing("blockinfile: {path: /etc/f, insertafter: '^option_7 ', block: x}"),
  ],
  'lines: replace in each': [
    100_000,
    editing("replace: {path: /etc/f, regexp: '^(\\w+) = ', replace: '\\1='}"),
  ],
  'lines: ini_file': [
    100_000,
    editing('ini_file: {path: /etc/f, section: main, option: option_7, value: x}'),
  ],
  'hosts: one debug': [
    5000,
    (count) => ({
      template:
        '- hosts: all\n  tasks: [{debug: {msg: "{{ inventory_hostname }} of {{ groups.all | length }}"}}]',
      files: { hosts: `web[1:${count}]` },
      inventory: 'hosts',
    }),
  ],
  'templated keys, with their values': [
    16_000,
    (count) => ({
      template: `[${lines(count, (at) => `key_${at},`)}]`,
      mode: 'expression',
      vars: `base: 1\n${lines(count, (at) => `key_${at}: "{{ base + ${at} }}"`)}`,
      values: true,
    }),
  ],
  'templated keys, in a block under check': [
    1600,
    (count) => fence(lines(count, (at) => `k${at}: "{{ 1 + ${at} }}"`)),
    check,
  ],
};

/** An engine keeps what it has loaded, so each run has a new one. */
async function runEngine(input) {
  const result = await createEngine({ limits: { time: 60_000 } }).run(input);
  assert.ok(result.ok && !result.failedHosts?.length, result.error?.message);
}

/** Its time includes the start of Node. */
async function check(page) {
  const { stdout } = await runCommand('check page.md', { 'page.md': page });
  assert.match(stdout, /^\d+ examples in 1 file: \d+ with no stated result/m);
}

/** The milliseconds of the best of some runs. */
async function time(run, input) {
  let best = Infinity;
  for (let round = 0; round < RUNS; round++) {
    const start = performance.now();
    await run(input);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export async function measureSizes() {
  const rows = {};
  for (const [name, [size, inputOf, run = runEngine]] of Object.entries(JOBS)) {
    // The large size goes first, so that both are measured warm.
    const large = await time(run, inputOf(size));
    const small = await time(run, inputOf(size / 10));
    rows[name] = {
      size,
      ms: Math.round(large),
      'as a multiple of a tenth': Number((large / small).toFixed(1)),
    };
  }
  console.log('\nWhole runs on large inputs.');
  console.table(rows);
}
