// What Ansible prints, from the engine's data.
import type { TaskOutcome, TaskOutput } from '../engine/index.js';

/** How the default callback starts a line, for a task that says no more. */
const WORDS = { ok: 'ok', changed: 'changed', skipped: 'skipping', failed: 'failed', 'not-run': 'would run' };

function outcomeText(outcome: TaskOutcome, isVerbose: boolean): string {
  const { host, delegate, item, status, message, text, isSummary } = outcome;
  if (message || status === 'failed' || (isVerbose && status === 'ok')) return text;
  if (isSummary && status !== 'skipped') return '';
  return `${WORDS[status]}: [${host}${delegate ? ` -> ${delegate}` : ''}]${item === undefined ? '' : ` => (item=${item})`}\n`;
}

/** With several tasks, each has its name. `isVerbose` if the author's own transcript shows the facts that are set. */
export function transcriptOf(tasks: readonly TaskOutput[], isVerbose: boolean): string {
  const each = ({ name, action, outcomes, isHandler }: TaskOutput) =>
    (tasks.length > 1 ? `${isHandler ? 'RUNNING HANDLER' : 'TASK'} [${name}]\n` : '') +
    outcomes.map((outcome) => outcomeText(outcome, isVerbose && action === 'set_fact')).join('');
  return tasks.map(each).join('').trimEnd();
}
