import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engine } from './cases.js';

const trimmedLines = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** What a playbook prints, without stars and the recap, and with each result on one line. */
function brief(text) {
  const [tasks] = text.split('PLAY RECAP');
  return trimmedLines(
    tasks
      .replace(/ \*+$/gm, '')
      .replace(/\n *(?=[ }])/g, ' ')
      .replace(/ +/g, ' '),
  );
}

/** Declares a test for each `[name, playbook, what it prints]` row. */
export function plays(title, options, rows) {
  describe(title, () => {
    for (const [name, template, expected] of rows) {
      it(name, async () => {
        const result = await engine.run({ ...options, mode: 'tasks', template });
        assert.ok(result.ok, JSON.stringify(result.error));
        assert.deepEqual(brief(result.text), trimmedLines(expected));
      });
    }
  });
}
