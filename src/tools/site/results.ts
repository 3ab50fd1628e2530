// Runs a page's examples as the browser will, and gives what is to be written after each.
import { formatOf, resultTexts, showsSomething } from '../../components/upgrade/results.js';
import type { Result } from '../../engine/index.js';
import { NEEDS_PYTHON } from '../../example/job.js';
import type { Setup } from '../../example/job.js';
import { DIALECTS } from '../../example/spec.js';
import type { Dialect, ExampleSpec } from '../../example/spec.js';
import { agrees } from '../../page/agreement.js';
import { claimsOf } from '../../page/claims.js';
import { hasResult, readPage } from '../../page/index.js';
import type { PageExample, Section, Site } from '../../page/index.js';
import { evaluate, runPlain } from '../evaluate.js';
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

async function otherAnsible(setup: Setup, spec: ExampleSpec): Promise<Dialect | undefined> {
  const { dialect: own = DIALECTS[0] } = spec;
  const dialect = DIALECTS.find(
    (each) => each !== own && [each, own].every((name) => name.startsWith('ansible')),
  );
  return dialect && (await run(setup, { ...spec, dialect })).ok ? dialect : undefined;
}

async function runSection(
  section: Section,
  example: PageExample,
  index: number,
  given: Setup,
): Promise<SavedSection> {
  const { spec, key } = example;
  let setup: Setup = { ...given, python: false };
  let result = await run(setup, spec);
  const takesPython = Boolean(given.python) && !result.ok && NEEDS_PYTHON.test(result.error.code);
  if (takesPython) result = await run((setup = given), spec);
  const format = formatOf(section);
  const isFormatted = result.ok && format && format !== 'python' && ['list', 'dict'].includes(result.type);
  const written = isFormatted ? await evaluate({ setup, input: { ...spec, seed: 0 }, format }) : result;
  const text = written.ok ? (isFormatted ? written.text.replace(/\n$/, '') : written.text) : undefined;
  const agreed: boolean[] = [];
  for (const claim of claimsOf(section, key)) agreed.push(await agrees(claim.text, result, runPlain, claim));
  const shows = showsSomething(result, example, agreed);
  const mayDiffer = !result.ok && /^(?:syntax|runtime)$/.test(result.error.kind) && !takesPython;
  return {
    index,
    section,
    example,
    agreed,
    texts: resultTexts(section, example, result, text),
    hasResult: shows && hasResult(section),
    needsPython: takesPython && shows,
    worksIn: mayDiffer ? await otherAnsible(setup, spec) : undefined,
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
