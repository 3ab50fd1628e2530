import { differingSpans } from '../../../python/stdlib/difflib.js';
import type { Span } from '../../../python/stdlib/difflib.js';
import { dumps } from '../../../python/stdlib/json/dumps.js';
import { Dict, attempt, equals, nested, step } from '../../kit.js';
import type { Value } from '../../kit.js';

/** Above this many pairs of items, jsonpatch takes short cuts. */
const MANY_PAIRS = 250_000;

/** A text that equal JSON values share, or undefined for a value that is not JSON. */
export function fingerprint(value: Value): string | undefined {
  return attempt(() => dumps(value, { sortKeys: true }));
}

/** About how many operations turn one value into the other, if lists are compared by position. */
function distance(before: Value, after: Value): number {
  step();
  if (before instanceof Dict && after instanceof Dict) {
    const added = after.keys().filter((key) => !before.has(key)).length;
    return nested(() =>
      before
        .entries()
        .reduce(
          (total, [key, item]) => total + (after.has(key) ? distance(item, after.require(key)) : 1),
          added,
        ),
    );
  }
  if (Array.isArray(before) && Array.isArray(after))
    return nested(() => spanDistance(before, after, [0, before.length, 0, after.length]));
  return Number(!equals(before, after));
}

function spanDistance(
  before: readonly Value[],
  after: readonly Value[],
  [aFrom, aTo, bFrom, bTo]: Span,
): number {
  let total = Math.abs(aTo - aFrom - (bTo - bFrom));
  for (let a = aFrom, b = bFrom; a < aTo && b < bTo;) total += distance(before[a++], after[b++]);
  return total;
}

function equalPairs(left: string[], right: string[]): number {
  const counts = new Map<string, number>();
  for (const text of right) counts.set(text, (counts.get(text) ?? 0) + 1);
  return left.reduce((total, text) => total + (counts.get(text) ?? 0), 0);
}

/** The parts of two lists that differ: found by matching their items, unless going by position is shorter. */
export function changedSpans(before: readonly Value[], after: readonly Value[]): Span[] {
  const [a, b] = [before, after].map((items) => items.flatMap((item) => fingerprint(item) ?? []));
  if (a.length < before.length || b.length < after.length) return [[0, before.length, 0, after.length]];
  let [from, aTo, bTo] = [0, a.length, b.length];
  while (from < aTo && from < bTo && a[from] === b[from]) from++;
  while (from < aTo && from < bTo && a[aTo - 1] === b[bTo - 1]) [aTo, bTo] = [aTo - 1, bTo - 1];

  const whole: Span = [from, aTo, from, bTo];
  const byPosition = spanDistance(before, after, whole);
  const [left, right] = [a.slice(from, aTo), b.slice(from, bTo)];
  const isLong = left.length * right.length > MANY_PAIRS;
  if (isLong && equalPairs(left, right) > Math.max(MANY_PAIRS, byPosition ** 2)) return [whole];
  const spans = differingSpans(left, right, isLong).map((span) => span.map((at) => at + from) as Span);
  return spans.reduce((total, span) => total + spanDistance(before, after, span), 0) > byPosition
    ? [whole]
    : spans;
}
