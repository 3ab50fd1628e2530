// Runs an example to learn whether it gives what its page states.
import type { Engine } from '../../engine/index.js';
import { describeDialect } from '../../example/dialects.js';
import type { Claim } from '../../example/job.js';
import type { agrees } from '../agreement.js';
import type { Definition } from '../link/definitions.js';
import type { Page } from '../link/page.js';
import type { PageExample, Site } from '../types.js';

/** A page whose examples can be run. */
export interface Bench {
  page: Page;
  fixtures: Definition[];
  options: { site?: Site; run: Engine['run'] };
  /** With the samples that the page has now. */
  example(index: number): Promise<PageExample>;
}

interface Asking {
  /** Whether the other Ansible's answer counts too, as the page may have been written for it. */
  inAnyRelease?: boolean;
  holds?: typeof agrees;
}

/** For each claim, whether an example gives that as the page stands. None holds for one that cannot run by itself. */
export async function holding(
  bench: Bench,
  index: number,
  claims: readonly Claim[],
  { inAnyRelease, holds }: Asking = {},
): Promise<boolean[]> {
  const { run } = bench.options;
  const { spec, key, needsPython, needsJavaScript } = await bench.example(index);
  const verdicts = claims.map(() => false);
  if (needsPython || needsJavaScript) return verdicts;
  const { name, other } = describeDialect(spec.dialect);
  for (const dialect of inAnyRelease && other ? [name, other] : [name]) {
    if (verdicts.every(Boolean)) break;
    const [result, test] = await Promise.all([
      run({ ...spec, dialect, keepGoing: true, seed: 0 }),
      holds ?? import('../agreement.js').then(({ agrees }) => agrees),
    ]);
    for (const [at, claim] of claims.entries())
      verdicts[at] ||= await test(claim.text, result, run, { key, ...claim });
  }
  return verdicts;
}
