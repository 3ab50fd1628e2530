import type { Result } from '../engine/index.js';

/** A piece of text, with the class that colours it. */
export interface Coloured {
  text: string;
  kind?: string;
}

const KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'comment', '\\': 'comment' };

export function colouredDiff(diff: string): Coloured[] {
  return diff.split(/^/m).map((text) => ({ text, kind: KINDS[text[0]] }));
}

/** A run's transcript with each diff before the line that reports it, where `--diff` prints it. */
export function withDiffs(text: string, tasks: Result['tasks'] = []): Coloured[] {
  const pieces: Coloured[] = [];
  let [done, at] = [0, 0];
  for (const { changes = [], text: own } of tasks.flatMap(({ outcomes }) => outcomes)) {
    const start = text.indexOf(own.trimEnd(), at);
    if (start < 0) continue;
    at = start + own.trimEnd().length;
    for (const { path, diff } of changes) {
      pieces.push({ text: text.slice(done, start) }, { text: `--- ${path}\n+++ ${path}\n`, kind: 'comment' });
      pieces.push(...colouredDiff(diff.replace(/\n?$/, '\n')));
      done = start;
    }
  }
  return [...pieces, { text: text.slice(done) }];
}
