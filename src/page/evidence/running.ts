import type { Claim } from '../../example/job.js';
import type { Finisher } from '../finish.js';

/** For each claim, whether an example gives that as the page stands. None holds for one that cannot run by itself. */
export async function holding(
  finisher: Finisher,
  index: number,
  claims: readonly Claim[],
): Promise<boolean[]> {
  const { run } = finisher.options;
  const { spec, key, needsPython, needsJavaScript } = await finisher.example(index);
  if (needsPython || needsJavaScript) return [];
  const [result, { agrees }] = await Promise.all([
    run({ ...spec, keepGoing: true, seed: 0 }),
    import('../agreement.js'),
  ]);
  const verdicts = [];
  for (const claim of claims) verdicts.push(await agrees(claim.text, result, run, { key, ...claim }));
  return verdicts;
}
