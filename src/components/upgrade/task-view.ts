// What one task gave, short enough to stand under it.
import type { TaskOutput } from '../../engine/index.js';

/** Output that is this short is put on one line. */
const SHORT = 110;
const INDENTED_JSON = /^(.* => )(\{\n[^]*?\n\})$/gm;

function compact(text: string): string {
  // Tasks run as under -v for the sake of set_fact. What that adds to a skipped task is of no use here.
  return (
    text
      .replace(/^(skipping: .*?) *=> \{"(?:ansible_\w+|changed|false_condition)".*/gm, '$1')
      .replace(INDENTED_JSON, (whole, start: string, json: string) => {
        const flat = json.replace(/,\n */g, ', ').replace(/\n */g, '');
        return start.startsWith('not run') || flat.length <= SHORT ? start + flat : whole;
      })
      // Under a condition, "not run" would read as skipped.
      .replace(/^not run:/gm, 'would run:')
  );
}

function taskText({ text, facts, files, status }: TaskOutput): string {
  if (facts && status === 'ok') return facts.trimEnd();
  // A file's content is the author's to the letter, and may itself look like output.
  return (files ? text.replace(/^not run: [^]*?^(?=would write )/m, '') : compact(text)).trimEnd();
}

/** With several tasks, each has its name. */
export function tasksText(tasks: readonly TaskOutput[]): string {
  return tasks.map((task) => (tasks.length > 1 ? `TASK [${task.name}]\n` : '') + taskText(task)).join('\n');
}
