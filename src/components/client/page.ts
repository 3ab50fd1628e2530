// What the worker does for code blocks. It loads only on a page that has some.
import type { Engine } from '../../engine/index.js';
import type { FixturesError } from '../../page/fixtures.js';
import { finish, outline } from '../../page/index.js';
import type { Question, Questions } from './protocol.js';

export { judge } from '../../page/verdicts.js';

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
  return { ...(await outline(blocks, { site, run })), site, fault };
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
