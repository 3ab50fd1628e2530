// Runs a page's examples as the browser will, and gives what is to be written after each.
import { formatOf, resultTexts, showsSomething } from '../../present/results.js';
import type { Result } from '../../engine/index.js';
import { describeDialect } from '../../example/dialects.js';
import { textOf } from '../../example/job.js';
import type { Job, Setup } from '../../example/job.js';
import type { Dialect, ExampleSpec } from '../../example/spec.js';
import { claimsOf } from '../../page/claims.js';
import { hasResult, readPage } from '../../page/index.js';
import type { PageExample, Section, Site } from '../../page/index.js';
import { answerTo, evaluate, runPlain } from '../evaluate.js';
import type { Settings } from '../options.js';
import { elementAttributes, setupFor } from '../page-setup.js';
import { fieldsIn, slotsOf } from '../pages/elements.js';
import { ancestors, attribute } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import type { ParsedPage } from '../pages/index.js';
import { savedBlock, savedNote, savedOutput } from './saved-block.js';
import type { SavedSection } from './saved-block.js';

export interface Addition {
  /** Where it goes in the page. */
  offset: number;
  html: string;
  isResult: boolean;
}

/** With one seed, two builds of a site come out the same. */
const run = (setup: Setup, spec: ExampleSpec): Promise<Result> =>
  evaluate({ setup, input: { ...spec, seed: 0 } });

async function runSection(
  section: Section,
  example: PageExample,
  index: number,
  setup: Setup,
): Promise<SavedSection> {
  const { name: own, other } = describeDialect(example.spec.dialect);
  const job: Job = {
    setup,
    input: { ...example.spec, seed: 0 },
    format: formatOf(section),
    claims: claimsOf(section, example.key),
    other: other && { own, dialect: other, isAlways: false },
  };
  const first = await answerTo({ ...job, putsOffPython: true });
  const answer = first.awaitsPython ? await answerTo(job) : first;
  const agreed = answer.verdicts?.map(({ holds }) => holds) ?? [];
  const shows = showsSomething(answer.result, example, agreed);
  return {
    index,
    section,
    example,
    agreed,
    texts: resultTexts(section, example, answer.result, textOf(answer)),
    hasResult: shows && hasResult(section),
    needsPython: Boolean(first.awaitsPython) && shows,
    worksIn: answer.other?.ok ? other : undefined,
  };
}

/** A copy would show where the site hides the block itself, and needs a place after the block's end. */
function endOf(wrapper: Element): number | undefined {
  const isHidden =
    attribute(wrapper, 'hidden') !== undefined || /display: *none/.test(attribute(wrapper, 'style') ?? '');
  return isHidden ? undefined : wrapper.sourceCodeLocation?.endTag?.endOffset;
}

export async function blockResults({ blocks }: ParsedPage, site: Site, setup: Setup): Promise<Addition[]> {
  const { sections, examples } = await readPage(
    blocks.map(({ block }) => block),
    { site, run: runPlain, samples: true },
  );
  // A block of variables goes live too, if an example uses it.
  const live = sections.flatMap((section, at) =>
    hasResult(section) ? [at, ...examples[at].sources.flatMap((source) => source.section ?? [])] : [],
  );
  const additions: Addition[] = [];
  for (const block of new Set(live.map((at) => sections[at].block))) {
    const { wrapper, caption } = blocks[block];
    const saved: SavedSection[] = [];
    for (const [at, section] of sections.entries())
      if (section.block === block) saved.push(await runSection(section, examples[at], at, setup));
    const giving = saved.filter(({ section }) => hasResult(section));
    const offset = endOf(wrapper);
    if (offset === undefined || (giving.length > 0 && !giving.some((each) => each.hasResult))) continue;
    additions.push({ offset, html: savedBlock(saved, caption), isResult: giving.length > 0 });
    const { stated } = saved.at(-1)!.section;
    const isRepeated = giving.every(
      ({ section, agreed }) => section.stated?.hasCommand === false && agreed.at(-1),
    );
    const statedEnd = stated && isRepeated ? endOf(blocks[stated.block].wrapper) : undefined;
    if (statedEnd !== undefined) additions.push({ offset: statedEnd, html: savedNote(), isResult: false });
  }
  return additions;
}

/** `dialect` is the one that the page's script will name. */
export async function elementResults(
  { live, script }: ParsedPage,
  path: string,
  settings: Settings,
  dialect?: Dialect,
): Promise<Addition[]> {
  const additions: Addition[] = [];
  for (const { host, spec } of live) {
    const get = elementAttributes(host, script);
    const { setup, lacksPlugins } = setupFor(get, path, settings);
    const offset = host.sourceCodeLocation?.endTag?.startOffset;
    if (offset === undefined || lacksPlugins || slotsOf(host, 'output').length > 0) continue;
    const result = await run(setup, { dialect, ...fieldsIn(get), ...spec });
    const isInParagraph = ancestors(host).some(({ tagName }) => tagName === 'p');
    if (result.ok && result.text.trim())
      additions.push({ offset, html: savedOutput(result.text, isInParagraph), isResult: true });
  }
  return additions;
}
