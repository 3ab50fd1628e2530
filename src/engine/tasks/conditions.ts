import { releaseWorkingMemory } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { currentRun } from '../core/run.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { dialect } from '../runtime/dialect.js';
import { written } from './entry.js';
import type { Entry } from './entry.js';

/** The first of the conditions that is false, as it is written. Every condition of a task is evaluated here. */
export function firstFalse(
  context: Context,
  entry: Entry,
  key: string,
  conditions = entry.list(key),
): Value | undefined {
  for (const condition of conditions) {
    const text = written(condition);
    if (typeof text !== 'string' && typeof text !== 'boolean') {
      const holds = dialect.tasks?.holds?.(text);
      if (holds) continue;
      if (holds === false) return text;
      const hint =
        text instanceof Dict ? "YAML read it as a mapping because of a ': '. Put it in quotes." : undefined;
      failWith('invalid-condition', 'A condition must be a string or a boolean.', hint, entry.placeOf(key));
    }
    const before = currentRun.workingMemory;
    const isTrue =
      typeof text === 'boolean' ? text : context.evaluate(entry.sourceOf(key, condition), 'condition');
    // Only a boolean is left of the lists and dicts that it has read.
    releaseWorkingMemory(before);
    if (!isTrue) return text;
  }
  return undefined;
}
