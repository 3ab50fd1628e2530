// Knows what `ansible-playbook` prints by its looks.
import type { Block } from './types.js';

/** How a line of it starts. */
export const PRINTED =
  /^\s*(?:(?:TASK|PLAY|RUNNING HANDLER) \[|PLAY RECAP|(?:ok|changed|fatal|failed|skipping): \[)/;

export function isPrintedText(text: string): boolean {
  return text.split('\n').some((line) => PRINTED.test(line));
}

/** The names of the tasks in it. Undefined for any other text. */
export function bannersIn(text: string): string[] | undefined {
  return isPrintedText(text) ? (text.match(/(?<=(?:TASK|HANDLER) \[)(?:.*(?=\])|.*)/g) ?? []) : undefined;
}

/** Whether a block is what `ansible-playbook` has printed, perhaps after its command or a warning. */
export function isPrintedBlock({ code, language }: Block): boolean {
  const lines = code.split('\n');
  const first = lines.findIndex((line) => PRINTED.test(line));
  return (
    language === 'ansible-output' ||
    (first >= 0 && !lines.slice(0, first).some((line) => /^\s*(?:- |[\w.]+:$)/.test(line)))
  );
}
