import assert from 'node:assert/strict';
import { it, mock } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { withFairTime } from '../../src/tools/fair-time.ts';

// The real figure counts Node's other threads too, which are busy just after the start.
mock.method(process, 'cpuUsage', () => ({ user: 0, system: 0 }));

const setup = { plugins: [], limits: { time: 50 } };
const isLate = (outcome) => outcome.startsWith('late');

/** Work that needs this much time by the clock, and gets no processor meanwhile. */
const heldUp =
  (needed) =>
  async ({ limits: { time } }) => {
    await setTimeout(Math.min(time, needed));
    return time < needed ? `late at ${time}` : 'done';
  };

it('work that was held up gets more time', async () => {
  assert.equal(await withFairTime(setup, heldUp(60), isLate), 'done');
});

it('work that never ends is stopped, in the name of its own limit', async () => {
  assert.equal(await withFairTime(setup, heldUp(Infinity), isLate), 'late at 50');
});
