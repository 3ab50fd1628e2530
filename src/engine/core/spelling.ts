import { step } from './budget.js';

/** Edits from one word to the other, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(from[i - 1] !== to[j - 1]),
      );
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[from.length][to.length];
}

const LONGEST_NAME = 80;
const MOST_TRIES = 1000;

/** A hint that names the nearest candidate, if one is near enough to be a misspelling. */
export function didYouMean(word: string, candidates: Iterable<unknown>): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  let triesLeft = MOST_TRIES;
  let best: string | undefined;
  let least = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (
      typeof candidate !== 'string' ||
      candidate === word ||
      Math.abs(candidate.length - word.length) >= least
    )
      continue;
    if (--triesLeft < 0) break;
    step(word.length);
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best && `Did you mean '${best}'?`;
}
