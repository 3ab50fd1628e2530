// A section's run, and where the engine's values and errors stand in that section.
import type { PlacedValue, ResultError } from '../engine/index.js';
import type { Answer, Place, Verdict } from '../example/job.js';
import type { PageExample, Section } from '../page/types.js';
import { locate } from './places.js';
import type { Say } from './strings/index.js';
import type { Results, Value } from './types.js';
import { written } from './values.js';
import type { Entry } from './values.js';

export interface Run {
  /** With the text that was run. */
  section: Section;
  example: PageExample;
  answer: Answer;
  /** One for each claim, from a run of the author's own text. */
  verdicts: readonly Verdict[];
  say: Say;
  /** Whether the reader has edited it or asked to see it, so that nothing is held back. */
  isAsked?: boolean;
  /** Whether the reader has chosen a format, which is for the whole result. */
  hasFormat?: boolean;
  /** An error that is shown in full, and so needs no note. */
  shownError?: ResultError;
  /** From task-results.ts, which only a page with tasks loads. Without it, tasks show their transcript. */
  ofTasks?(run: Run, lines: readonly string[]): Found;
}

/** What is found before it is shared out among the parts. `wholes` is by part. */
export interface Found extends Omit<Results, 'parts'> {
  entries: Entry[];
  valuesOf?(group: Entry[]): Value[];
  wholes: Record<number, string | undefined>;
}

/** A template's value, with its line in the section. */
export type ValueAt = PlacedValue & { at: number };

export function lineOf({ example }: Run, place: Omit<Place, 'column'>): number | undefined {
  const found = locate(example, { ...place, column: 1 });
  return found?.in === 'text' && found.section === undefined ? found.line : undefined;
}

export function noteOn(error: ResultError, line: number, { example, say, shownError }: Run): Entry[] {
  const { code, variable, message } = error;
  // Code that did not load has a notice of its own.
  if (code === 'load-failed' || message === shownError?.message) return [];
  const option = example.needsJavaScript ? 'data-javascript' : 'data-python';
  const text =
    code === 'plugin-turned-off'
      ? say('turnedOff', { name: option })
      : variable
        ? say('invitation', { name: variable })
        : say('noResult', { reason: message });
  return [{ line, kind: 'note', slot: text, text, variable }];
}

export function placedValues(run: Run): ValueAt[] {
  return (run.answer.result.values ?? []).flatMap((each) => {
    const at = lineOf(run, { source: each.source, line: each.lastLine });
    return at === undefined ? [] : { ...each, at };
  });
}

export function valueEntry({ at, line, column, key, value, host, item }: ValueAt): Entry {
  return { line: at, kind: 'value', slot: `${line} ${column}`, key, text: written(value), host, item };
}
