// What the worker does for code blocks. It loads only on a page that has some.
import type { Engine, Result } from '../../engine/index.js';
import type { Claim } from '../../example/job.js';
import type { FixturesError } from '../../page/index.js';
import { readPage } from '../../page/index.js';
import type { Question, Questions } from './protocol.js';

export { relink } from '../../page/index.js';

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
  return { ...(await readPage(blocks, { site, run, samples: true })), site, fault };
}

export async function judge(
  claims: readonly Claim[],
  result: Result,
  run: Engine['run'],
): Promise<boolean[]> {
  const agreed = [];
  for (const { text, key, lines } of claims) {
    const tasks = result.tasks?.filter(({ line }) => !lines || (line >= lines[0] && line <= lines[1]));
    // Most results are stated to the letter, and need no closer look.
    const isSame = result.ok && (text === result.text || text === result.repr);
    agreed.push(
      isSame || (await (await import('../../page/agreement.js')).agrees(text, result, run, { key, tasks })),
    );
  }
  return agreed;
}
