// Where the engine's lines stand in a section's boxes.
import type { Place } from '../example/job.js';
import type { Origin, PageExample, Section } from '../page/types.js';

export const countLines = (text: string): number => text.split('\n').length;

/** A place in the joined parts of a section, its samples or the reader's variables. Its line counts from 0. */
export type Located = Pick<Origin, 'in' | 'section' | 'line' | 'column'>;

export function locate({ origins }: PageExample, { source, line, column }: Place): Located | undefined {
  const origin = origins.find(
    (each) => each.source === source && line > each.from && line <= each.from + each.count,
  );
  if (!origin) return undefined;
  // A template may start in the middle of a line, and its other lines do not.
  const isIndented = line === origin.from + 1 || source !== 'template';
  return {
    ...origin,
    line: origin.line + line - origin.from - 1,
    column: column + (isIndented ? origin.column : 0),
  };
}

/** The part that has a line of the joined parts, and the line in it. */
export function inPart({ parts }: Section, line: number): { part: number; line: number } {
  let part = 0;
  for (; part < parts.length - 1 && line >= countLines(parts[part].text); part++)
    line -= countLines(parts[part].text);
  return { part, line: Math.min(line, countLines(parts[part].text) - 1) };
}

/** The box and the place in it, as an error has it. */
export function inBox(section: Section, found: Located): Place {
  const { part, line } = found.in === 'text' ? inPart(section, found.line) : { part: -1, line: found.line };
  return { source: part < 0 ? found.in : `template ${part}`, line: line + 1, column: found.column };
}

/** Follows lines through an edit. Of those that it has replaced, only as many as remain have a place. */
export function lineAfterEdit(before: string, after: string): (line: number) => number | undefined {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const most = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === now[start]) start++;
  while (start + end < most && old.at(-1 - end) === now.at(-1 - end)) end++;
  return (line) =>
    line >= old.length - end ? line + now.length - old.length : line < now.length - end ? line : undefined;
}
