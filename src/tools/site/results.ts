// Runs a page's examples as the browser will, and gives what is to be written after each.
import { describeDialect } from '../../example/dialects.js';
import type { Job, Setup } from '../../example/job.js';
import type { Dialect } from '../../example/spec.js';
import { hasResult, readPage } from '../../page/index.js';
import type { PageReading, Site } from '../../page/index.js';
import { SIGNS } from '../../page/read/signs.js';
import { wishesOf } from '../../present/job.js';
import { liveBlocks } from '../../present/live-blocks.js';
import { repeatsLaterBlock, resultsOf, showsSomething } from '../../present/results.js';
import { rowsOf } from '../../present/rows.js';
import { answerTo, evaluate, runPlain } from '../evaluate.js';
import type { Settings } from '../options.js';
import { elementAttributes, scriptAttributes, setupFor } from '../page-setup.js';
import { fieldsIn, slotsOf } from '../pages/elements.js';
import { ancestors, isLive, textIn } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import type { ParsedPage } from '../pages/index.js';
import { OURS, savedBlock, savedNote, savedText, say } from './saved-block.js';

export interface Addition {
  /** Where it goes in the page. */
  offset: number;
  html: string;
  isResult: boolean;
}

/** With one seed, two builds of a site come out the same. */
const SEED = 0;

async function runSection(
  { sections, examples }: PageReading,
  index: number,
  setup: Setup,
  maySwitch: boolean,
) {
  const [section, example] = [sections[index], examples[index]];
  const { name: own, other } = describeDialect(example.spec.dialect);
  const { options, ...wishes } = wishesOf(section, example);
  const job: Job = {
    ...wishes,
    setup,
    input: { ...example.spec, ...options, seed: SEED },
    other: other && maySwitch ? { own, dialect: other, isAlways: false } : undefined,
  };
  const first = await answerTo({ ...job, putsOffPython: true });
  const answer = first.awaitsPython ? await answerTo(job) : first;
  const { verdicts = [] } = answer;
  const results = resultsOf({ section, example, answer, verdicts, say });
  return {
    index,
    section,
    example,
    results,
    verdicts,
    tookPython: first.awaitsPython,
    worksIn: answer.other?.ok ? other : undefined,
  };
}

export interface BlockSettings {
  site: Site;
  setup: Setup;
  mayBeHidden(wrapper: Element): boolean;
}

export async function blockResults(
  page: ParsedPage,
  { site, setup, mayBeHidden }: BlockSettings,
): Promise<Addition[]> {
  const { blocks, elements } = page;
  const get = scriptAttributes(page.script);
  const reading = await readPage(
    blocks.map(({ block }) => block),
    { site, run: runPlain, samples: true },
  );
  const allowed = page.script
    ? { python: get('python'), javascript: get('javascript') }
    : { python: setup.python ? '' : undefined };
  const pres = elements.filter((each) => each.tagName === 'pre' && !ancestors(each).some(isLive));
  const count = pres.filter((pre) => SIGNS.test(textIn(pre))).length;
  const endOf = (wrapper: Element) =>
    mayBeHidden(wrapper) ? undefined : wrapper.sourceCodeLocation?.endTag?.endOffset;
  const additions: Addition[] = [];
  for (const block of liveBlocks(reading, () => allowed)) {
    const { wrapper, caption, decorations } = blocks[block];
    const offset = endOf(wrapper);
    if (offset === undefined) continue;
    const runs: Awaited<ReturnType<typeof runSection>>[] = [];
    for (const [at, section] of reading.sections.entries())
      if (section.block === block)
        runs.push(await runSection(reading, at, setup, get('dialect-switch') !== 'off'));
    const giving = runs.filter(({ section }) => hasResult(section));
    if (giving.length > 0 && !giving.some(({ results }) => showsSomething(results))) continue;
    const saved = runs.map((run) => {
      const { section, example, results, verdicts, tookPython } = run;
      const hasSamplesAbove = example.usesSamples && runs.every((each) => !each.section.samples);
      const offersPython = run === runs.find((each) => each.tookPython);
      const rows = rowsOf({ ...run, written: section, decorations, say, hasSamplesAbove, offersPython });
      return { rows, saved: tookPython ? { results, verdicts } : undefined };
    });
    additions.push({
      offset,
      html: savedBlock(saved, { caption, count, theme: get('theme') }),
      isResult: giving.length > 0,
    });
    const { stated } = runs.at(-1)!.section;
    const isRepeated = giving.every(({ section, results, verdicts }) =>
      repeatsLaterBlock(section, results, verdicts),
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
    const { startTag, endTag } = host.sourceCodeLocation ?? {};
    if (!startTag || !endTag || lacksPlugins) continue;
    const result = await evaluate({ setup, input: { dialect, ...fieldsIn(get), ...spec, seed: SEED } });
    const [stated] = slotsOf(host, 'output');
    if (!result.ok || !result.text.trim() || (stated && textIn(stated).trim() !== result.text.trim()))
      continue;
    const isInParagraph = ancestors(host).some(({ tagName }) => tagName === 'p');
    // Without JavaScript, a reader would not see what stands in attributes.
    const given = [get('vars'), get('template')].flatMap((text) =>
      text ? savedText(text, isInParagraph) : [],
    );
    // A result that its author has stated rightly needs only our mark, which lets the script wait.
    const output = stated ? `<template ${OURS}></template>` : savedText(result.text, isInParagraph, 'output');
    additions.push(
      { offset: startTag.endOffset, html: given.join(''), isResult: false },
      { offset: endTag.startOffset, html: output, isResult: !stated },
    );
  }
  return additions.filter(({ html }) => html);
}
