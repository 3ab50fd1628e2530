// A page's blocks in, its examples out: classify, link, emit. The browser and the command line both ask here.
import type { Engine } from '../engine/index.js';
import { classify, hasResult, statesResult } from './classify/index.js';
import { showsJinja } from './classify/yaml-blocks.js';
import { emit } from './emit.js';
import { fromYaml } from './link/definitions.js';
import { isAnsibles } from './link/hosts.js';
import { Needs } from './link/needs.js';
import type { Chosen } from './link/needs.js';
import { Page } from './link/page.js';
import { sectionText } from './link/reading.js';
import { Usage } from './link/usage.js';
import { hasTags } from './tags.js';
import type { Block, PageExample, PageReading, Section, Site } from './types.js';

export { agrees } from './agreement.js';
export { hasResult, statesResult };
export { FixturesError, readFixtures } from './fixtures.js';
export type * from './types.js';

export interface PageOptions {
  site?: Site;
  /** Runs tasks whose facts a later block uses. */
  run: Engine['run'];
}

/** A fact is a finished value, so braces in it are only text. */
function asFinished(text: string): string {
  return hasTags(text) ? text.replace(/:(?=\s)/, ': !unsafe') : text;
}

async function link(
  sections: Section[],
  { site = {}, run }: PageOptions,
  makesSamples = false,
): Promise<PageExample[]> {
  const page = new Page(sections);
  const fixtures = fromYaml(site.vars ?? '');
  const examples: PageExample[] = [];
  const facts = new Map<number, Promise<string[]>>();

  async function withValue(chosen: Chosen): Promise<Chosen[]> {
    const { definition, section } = chosen;
    if (definition.form !== 'fact') return [chosen];
    const ask = async () =>
      ((await run(examples[section!].spec)).tasks ?? []).map((task) => task.facts ?? '');
    if (!facts.has(section!)) facts.set(section!, ask());
    const set = (await facts.get(section!)!).flatMap((text) => fromYaml(text));
    const last = set.findLast(({ name }) => name === definition.name);
    return last ? [{ section, definition: { ...definition, text: asFinished(last.text) } }] : [];
  }

  for (const [index, section] of sections.entries()) {
    const needs = new Needs(page, index, fixtures);
    const isSampled = ({ definition, section: at }: Chosen) =>
      definition.form === 'fact' && examples[at!].usesSamples;
    const isLacking = needs.patterns.length > 0 || needs.missing.some(({ isCalled }) => !isCalled);
    if (
      makesSamples &&
      isLacking &&
      hasResult(section) &&
      !statesResult(section) &&
      page.samplesOwner(index) === undefined
    ) {
      const usage = new Usage();
      const joint = page.sampledWith(index).map((at) => new Needs(page, at, fixtures, usage));
      const { invent } = await import('./samples/index.js');
      section.samples = await invent(page, index, joint.at(-1)!, site);
    }
    const wanted = [...needs.variables.values()].filter(
      (each) => !(statesResult(section) && isSampled(each)),
    );
    const chosen = (await Promise.all(wanted.map(withValue))).flat();
    const lacking =
      page.samplesOwner(index) === undefined && !site.inventory && needs.files.size === 0
        ? needs.missing
        : [];
    const lacks = lacking.find((shape) => !shape.isOptional && !shape.isCalled && !isAnsibles(shape))?.name;
    examples.push({
      ...emit(page, index, needs, chosen, site),
      lacks,
      usesSamples: (isLacking && page.samplesOwner(index) !== undefined) || wanted.some(isSampled),
    });
  }
  return examples;
}

/** Tasks that show no Jinja have no result, unless they lead to a file on the page. Nor have those that another task of their block includes. */
function withoutListings(sections: Section[]): Section[] {
  const page = new Page(sections);
  const included = new Set<number>();
  return sections.map((section, index) => {
    if (section.kind !== 'tasks') return section;
    const files = [...new Needs(page, index, []).files.values()];
    for (const at of files) if (sections[at].block === section.block) included.add(at);
    const isShown =
      (section.mode || showsJinja(sectionText(section)) || files.length > 0) && !included.has(index);
    // Such as a play whose only template is among its variables.
    const last = hasResult(section) ? -1 : section.parts.length - 1;
    return {
      ...section,
      parts: section.parts.map((part, at) => ({
        ...part,
        hasResult: isShown && (part.hasResult || at === last),
      })),
    };
  });
}

/** Reads a page as its author wrote it. With `samples`, a name that nothing defines gets a value that fits its use. */
export async function readPage(
  blocks: readonly Block[],
  options: PageOptions & { samples?: boolean },
): Promise<PageReading> {
  const sections = withoutListings(classify(blocks));
  return { sections, examples: await link(sections, options, options.samples) };
}

/** The examples of sections whose text the reader has changed. No new sample is made, so a typo is an error. */
export function relink(sections: Section[], options: PageOptions): Promise<PageExample[]> {
  return link(sections, options);
}
