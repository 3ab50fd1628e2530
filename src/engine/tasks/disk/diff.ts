import { reserveMemory, step } from '../../core/budget.js';
import { differingSpans } from '../../python/stdlib/difflib.js';
import type { Span } from '../../python/stdlib/difflib.js';
import { linesOf } from './text.js';

const CONTEXT = 3;
/** Python's own way, which Ansible uses, can take time in the square of the lines. */
const MOST_LINES_AS_PYTHON = 400;

/** In linear time: after each difference, the texts go on from the nearest line that both have. */
function nearestSpans(a: readonly string[], b: readonly string[]): Span[] {
  const spans: Span[] = [];
  step(a.length + b.length);
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; i++, j++) {
    if (a[i] === b[j]) continue;
    const [inA, inB] = [new Map<string, number>(), new Map<string, number>()];
    let ends: [number, number] | undefined;
    for (let ahead = 0; !ends; ahead++) {
      const [left, right] = [a.at(i + ahead), b.at(j + ahead)];
      if (left !== undefined && !inA.has(left)) inA.set(left, i + ahead);
      if (right !== undefined && !inB.has(right)) inB.set(right, j + ahead);
      const shared =
        left !== undefined && inB.has(left) ? left : right !== undefined && inA.has(right) && right;
      if (shared) ends = [inA.get(shared) as number, inB.get(shared) as number];
      else if (left === undefined && right === undefined) ends = [a.length, b.length];
    }
    spans.push([i, ends[0], j, ends[1]]);
    [i, j] = ends;
  }
  return spans;
}

function range(from: number, to: number): string {
  return to - from === 1 ? String(to) : `${to === from ? from : from + 1},${to - from}`;
}

/** The hunks of a unified diff, or nothing if the texts are the same. */
export function unifiedDiff(before: string, after: string): string {
  if (before === after) return '';
  const [a, b] = [linesOf(before), linesOf(after)];
  const spans = a.length + b.length > MOST_LINES_AS_PYTHON ? nearestSpans(a, b) : differingSpans(a, b);
  const hunks: Span[][] = [];
  spans.forEach((span, at) => {
    if (at === 0 || span[0] - spans[at - 1][1] > 2 * CONTEXT) hunks.push([]);
    hunks[hunks.length - 1].push(span);
  });
  const pieces: string[] = [];
  const add = (mark: string, lines: readonly string[], from: number, to: number): void => {
    for (const line of lines.slice(from, to))
      pieces.push(mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'));
  };
  for (const hunk of hunks) {
    const [[aFrom, , bFrom], [, aTo, , bTo]] = [hunk[0], hunk[hunk.length - 1]];
    const [above, below] = [Math.min(CONTEXT, aFrom), Math.min(CONTEXT, a.length - aTo)];
    pieces.push(`@@ -${range(aFrom - above, aTo + below)} +${range(bFrom - above, bTo + below)} @@\n`);
    let done = aFrom - above;
    for (const [from, to, newFrom, newTo] of hunk) {
      add(' ', a, done, from);
      add('-', a, from, to);
      add('+', b, newFrom, newTo);
      done = to;
    }
    add(' ', a, done, done + below);
  }
  step(pieces.length);
  const diff = pieces.join('');
  reserveMemory(2 * diff.length);
  return diff;
}
