// What the author states of a section, in the form that is compared with its result.
import type { Claim } from '../example/job.js';
import { countLines } from './lines.js';
import { bannersIn } from './printed.js';
import type { PageClaim, Section } from './types.js';

/** One for each part that has a stated result, then those of files, and last one for a later block. */
export function claimsOf({ parts, stated, statedFiles = [], samples }: Section, key?: string): PageClaim[] {
  let [from, to] = [1, 0];
  const inside = parts.flatMap((part) => {
    to += countLines(part.text);
    if (!part.stated) return [];
    const lines: Claim['lines'] = [from, to];
    from = to + 1;
    return { ...part.stated, key, lines };
  });
  // What is made of an invented file cannot be what the author got.
  const all = [...inside, ...(samples?.disk ? [] : statedFiles), ...(stated ? [{ ...stated, key }] : [])];
  return all.map((claim) => ({ ...claim, banners: bannersIn(claim.text) }));
}
