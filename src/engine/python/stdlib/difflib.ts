import { step } from '../../core/budget.js';

/** `a[aFrom:aTo]` and `b[bFrom:bTo]`. */
export type Span = [aFrom: number, aTo: number, bFrom: number, bTo: number];

const AUTOJUNK_LENGTH = 200;

/** Where each item is. With `autojunk`, items that are common in a long list start no match. */
function positionsIn(items: readonly string[], autojunk: boolean): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  items.forEach((item, at) => positions.get(item)?.push(at) ?? positions.set(item, [at]));
  if (!autojunk || items.length < AUTOJUNK_LENGTH) return positions;
  return new Map([...positions].filter(([, found]) => found.length <= Math.floor(items.length / 100) + 1));
}

/** The spans that Python's `difflib.SequenceMatcher` finds to differ, in order. What lies between them is equal. */
export function differingSpans(a: readonly string[], b: readonly string[], autojunk = true): Span[] {
  const positions = positionsIn(b, autojunk);

  function longestMatch([aFrom, aTo, bFrom, bTo]: Span): [number, number, number] {
    let [i, j, size] = [aFrom, bFrom, 0];
    let lengths = new Map<number, number>();
    for (let at = aFrom; at < aTo; at++) {
      const found = positions.get(a[at]) ?? [];
      const next = new Map<number, number>();
      step(1 + found.length);
      for (const end of found) {
        if (end < bFrom || end >= bTo) continue;
        const length = (lengths.get(end - 1) ?? 0) + 1;
        next.set(end, length);
        if (length > size) [i, j, size] = [at - length + 1, end - length + 1, length];
      }
      lengths = next;
    }
    while (i > aFrom && j > bFrom && a[i - 1] === b[j - 1]) [i, j, size] = [i - 1, j - 1, size + 1];
    while (i + size < aTo && j + size < bTo && a[i + size] === b[j + size]) size++;
    return [i, j, size];
  }

  const spans: Span[] = [];
  const pending: Span[] = [[0, a.length, 0, b.length]];
  for (let span = pending.pop(); span; span = pending.pop()) {
    const [aFrom, aTo, bFrom, bTo] = span;
    const [i, j, size] = longestMatch(span);
    if (size > 0) pending.push([i + size, aTo, j + size, bTo], [aFrom, i, bFrom, j]);
    else if (aFrom < aTo || bFrom < bTo) spans.push(span);
  }
  return spans;
}
