import type { Engine, Result } from '../engine/index.js';
import type { Claim, Verdict } from '../example/job.js';

/** Compares what the author states with the real result. */
export async function judge(
  claims: readonly Claim[],
  result: Result,
  run: Engine['run'],
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const claim of claims) {
    const { text, path } = claim;
    // Most results are stated to the letter, and need no closer look.
    const isSame = result.ok && !path && (text === result.text || text === result.repr);
    // Without that code the live result is still right, and the stated one stays beside it.
    const closer = isSame ? undefined : await import('./agreement.js').catch(() => undefined);
    const holds = closer ? await closer.agrees(text, result, run, claim) : isSame;
    const staleLines = holds ? undefined : await closer?.staleLines(text, result, run, claim);
    verdicts.push({ holds, ...(staleLines && { staleLines }) });
  }
  return verdicts;
}
