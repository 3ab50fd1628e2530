// What the worker does for code blocks. It loads only on a page that has some.
import type { Engine, Result } from '../../engine/index.js';
import type { Claim } from '../../example/job.js';
import type { FixturesError } from '../../page/fixtures.js';
import { finish, outline } from '../../page/index.js';
import type { Question, Questions } from './protocol.js';

export async function read(
  { blocks, site: given, fixtures }: Question<'readPage'>,
  run: Engine['run'],
): Promise<ReturnType<Questions['readPage']>> {
  let site = given;
  let fault: string | undefined;
  try {
    if (fixtures)
      site = { ...(await (await import('../../page/fixtures.js')).readFixtures(fixtures, run)), ...given };
  } catch (error) {
    const { line, column, message } = error as FixturesError;
    fault = line ? `line ${line}, column ${column}: ${message}` : message;
  }
  return { ...outline(blocks, site), site, fault };
}

export async function finishSome(
  { sections, edited, wanted, site }: Question<'finish'>,
  run: Engine['run'],
): Promise<ReturnType<Questions['finish']>> {
  const unsampled = edited ? wanted.filter((at) => sections[at].isLacking && !sections[at].samples) : wanted;
  const examples = await finish(sections, unsampled, { site, run, samples: true });
  const samples = sections.map((section) => section.samples);
  if (!edited) return { samples, examples };
  // No sample is made for what the reader has typed, so that a typo is an error.
  const merged = edited.map((section, at) => ({
    ...section,
    samples: samples[at] && { ...samples[at], ...section.samples },
  }));
  return { samples, examples: await finish(merged, wanted, { site, run }) };
}

export async function judge(
  claims: readonly Claim[],
  result: Result,
  run: Engine['run'],
): Promise<boolean[]> {
  const agreed = [];
  for (const claim of claims) {
    const { text } = claim;
    // Most results are stated to the letter, and need no closer look.
    const isSame = result.ok && (text === result.text || text === result.repr);
    // Without that code the live result is still right, and the stated one stays beside it.
    const closer = isSame ? undefined : await import('../../page/agreement.js').catch(() => undefined);
    agreed.push(closer ? await closer.agrees(text, result, run, claim) : isSame);
  }
  return agreed;
}
