// Sets wrong results right. An edit is made only if the page then reads as it did, but for that result.
import type { Result } from '../../engine/index.js';
import type { Settings } from '../options.js';
import { edited } from '../page-file.js';
import type { Edit, PageFile } from '../page-file.js';
import { examplesIn } from './examples.js';
import type { Example, PlacedClaim } from './examples.js';
import { holds } from './judge.js';

export interface Update {
  example: Example;
  claim: PlacedClaim;
  result: Result;
  /** Ways to set it right, as edits of the stated text, the best first. */
  choices: Edit[][];
}

/** An update with one of its choices, as edits of the source. */
type Attempt = [Update, Edit[]];

/** Makes all the updates that can be made, in one write. Gives the choice that each has got. */
export async function updatePage(
  page: PageFile,
  examples: readonly Example[],
  updates: readonly Update[],
  settings: Settings,
): Promise<Map<Update, Edit[]>> {
  const claims = examples.flatMap((example) => example.claims);
  const numbers = new Map(claims.map((claim, at) => [claim, at]));
  const accepted: Attempt[] = [];
  const chosen = new Map<Update, Edit[]>();

  /** The page's claims after some more edits, unless anything else has changed with them. */
  async function reread(attempts: Attempt[]): Promise<PlacedClaim[] | undefined> {
    const all = [...accepted, ...attempts];
    const changed = new Set(all.map(([{ claim }]) => numbers.get(claim)));
    const source = edited(
      page.source,
      all.flatMap(([, edits]) => edits),
    );
    const outline = (some: readonly Example[]) =>
      JSON.stringify([
        some.map(({ spec, claims }) => [spec.template, spec.vars, claims.length]),
        some.flatMap((example) => example.claims).map(({ text }, at) => changed.has(at) || text),
      ]);
    const after = (await examplesIn(page.path, source, settings)).examples;
    return outline(after) === outline(examples) ? after.flatMap((example) => example.claims) : undefined;
  }

  /** The page is read once for all of them, and again by halves only to find one that breaks it. */
  async function passing(attempts: Attempt[]): Promise<Attempt[]> {
    const after = attempts.length > 0 && (await reread(attempts));
    if (!after && attempts.length < 2) return [];
    const half = attempts.length >> 1;
    if (!after)
      return [...(await passing(attempts.slice(0, half))), ...(await passing(attempts.slice(half)))];
    const good: Attempt[] = [];
    for (const attempt of attempts) {
      const [{ example, claim, result }] = attempt;
      if (await holds(example, after[numbers.get(claim)!], result)) good.push(attempt);
    }
    return good;
  }

  for (let round = 0; updates.some((each) => !chosen.has(each) && each.choices[round]); round++) {
    const attempts = updates
      .filter((each) => !chosen.has(each) && each.choices[round]?.every(({ text }) => page.canHold(text)))
      .map((each): Attempt => [
        each,
        each.choices[round].map((edit) => each.claim.place.inSource(edit, page.source)),
      ]);
    for (const attempt of await passing(attempts)) {
      accepted.push(attempt);
      chosen.set(attempt[0], attempt[0].choices[round]);
    }
  }
  page.save(accepted.flatMap(([, edits]) => edits));
  return chosen;
}
