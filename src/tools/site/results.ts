// Runs a page's examples as the browser will, and gives what is to be written after each.
import { describeDialect } from '../../example/dialects.js';
import type { Job, Setup } from '../../example/job.js';
import { hasResult, readPage } from '../../page/index.js';
import type { PageReading, Site } from '../../page/index.js';
import { SIGNS } from '../../page/read/signs.js';
import { wishesOf } from '../../present/job.js';
import { liveBlocks } from '../../present/live-blocks.js';
import { repeatsLaterBlock, resultsOf, showsSomething } from '../../present/results.js';
import { rowsOf } from '../../present/rows.js';
import { answerTo, runPlain } from '../evaluate.js';
import { ofTasks } from '../../present/task-results.js';
import type { Settings } from '../options.js';
import { elementAttributes, setupFor } from '../page-setup.js';
import { fieldsIn, slotsOf } from '../pages/elements.js';
import type { Attributes } from '../pages/elements.js';
import { ancestors, isLive, textIn } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';
import type { ParsedPage } from '../pages/index.js';
import type { Problems } from './problems.js';
import { OURS, savedBlock, savedNote, savedText, say } from './saved-block.js';

export interface Addition {
  /** Where it goes in the page. */
  offset: number;
  html: string;
  isResult: boolean;
}

/** With one seed, two builds of a site come out the same. */
const SEED = 0;
const HOW_TO_RUN_PYTHON =
  'That takes --python or --pyodide, and data-python on a script that the page has already.';
const HOW_TO_RUN_JAVASCRIPT = "That takes --page-plugins, and data-javascript on the page's own script.";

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
  const results = resultsOf({ section, example, answer, verdicts, say, ofTasks });
  return {
    index,
    section,
    example,
    results,
    verdicts,
    answer,
    tookPython: first.awaitsPython,
    worksIn: answer.worksIn,
  };
}

export interface BlockSettings {
  site: Site;
  setup: Setup;
  /** The attributes of the script that the page will have. */
  get: Attributes;
  isSelected(pre: Element): boolean;
  mayBeHidden(wrapper: Element): boolean;
  problems: Problems;
}

export async function blockResults(
  page: ParsedPage,
  { site, setup, get, isSelected, mayBeHidden, problems }: BlockSettings,
): Promise<Addition[]> {
  const { blocks, elements } = page;
  const reading = await readPage(
    blocks.map(({ block }) => block),
    { site, run: runPlain, samples: true },
  );
  const allowed = { python: get('python'), javascript: get('javascript') };
  const isOn = (name: keyof typeof allowed) => (allowed[name] ?? 'false') !== 'false';
  const pres = elements.filter((each) => each.tagName === 'pre' && !ancestors(each).some(isLive));
  const count = pres.filter((pre) => SIGNS.test(textIn(pre))).length;
  const endOf = (wrapper: Element) =>
    mayBeHidden(wrapper) ? undefined : wrapper.sourceCodeLocation?.endTag?.endOffset;
  const additions: Addition[] = [];
  for (const block of liveBlocks(reading, (at) => (isSelected(blocks[at].pre) ? allowed : undefined))) {
    const { wrapper, caption, decorations } = blocks[block];
    const offset = endOf(wrapper);
    if (offset === undefined) continue;
    const examples = reading.examples.filter((_, at) => reading.sections[at].block === block);
    if (examples.some(({ needsPython }) => needsPython) && !(isOn('python') && setup.python)) {
      problems.warn(`Examples that use the page's own Python have no written result. ${HOW_TO_RUN_PYTHON}`);
      continue;
    }
    if (examples.some(({ needsJavaScript }) => needsJavaScript) && !setup.javascript) {
      problems.warn(
        `Examples that use the page's own JavaScript have no written result. ${HOW_TO_RUN_JAVASCRIPT}`,
      );
      continue;
    }
    const runs: Awaited<ReturnType<typeof runSection>>[] = [];
    for (const [at, section] of reading.sections.entries())
      if (section.block === block)
        runs.push(await runSection(reading, at, setup, get('dialect-switch') !== 'off'));
    if (runs.some(({ answer }) => problems.findsUnloaded(answer))) continue;
    const giving = runs.filter(({ section }) => hasResult(section));
    if (giving.length > 0 && !giving.some(({ results }) => showsSomething(results))) continue;
    const blockSections = runs.map(({ section }) => section);
    const saved = runs.map((run) => {
      const { section, results, verdicts, tookPython } = run;
      const offersPython = run === runs.find((each) => each.tookPython);
      const rows = rowsOf({ ...run, written: section, decorations, say, blockSections, offersPython });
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

export async function elementResults(
  { live, script }: ParsedPage,
  path: string,
  settings: Settings,
  problems: Problems,
): Promise<Addition[]> {
  const dialect = script ? undefined : settings.input.dialect;
  const additions: Addition[] = [];
  for (const { host, spec } of live) {
    const get = elementAttributes(host, script);
    const { setup, lacksPlugins } = setupFor(get, path, settings);
    const { startTag, endTag } = host.sourceCodeLocation ?? {};
    // A playground is there to be typed in, so it does not wait for the reader.
    if (!startTag || !endTag || lacksPlugins || get('playground') !== undefined) continue;
    const answer = await answerTo({
      setup,
      input: { dialect, ...fieldsIn(get), ...spec, seed: SEED },
    });
    if (problems.findsUnloaded(answer)) continue;
    const { result } = answer;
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
