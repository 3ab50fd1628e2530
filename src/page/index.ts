// A page's blocks in, its examples out: classify, link, emit. The browser and the command line both ask here.
import { classify, hasResult, statesResult } from './classify/index.js';
import { showsJinja } from './classify/yaml-blocks.js';
import { emit } from './emit.js';
import { finish } from './finish.js';
import type { PageOptions } from './finish.js';
import { fromYaml } from './link/definitions.js';
import { Needs } from './link/needs.js';
import { Page } from './link/page.js';
import { sectionText } from './link/reading.js';
import type { Block, PageReading, Section, Site } from './types.js';

export { agrees } from './agreement.js';
export { hasResult, statesResult };
export type * from './types.js';
export { finish };
export type { PageOptions };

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

/** Reads a page at once, with no download and no run. An example that needs either `isUnfinished`. */
export function outline(blocks: readonly Block[], site: Site = {}): PageReading {
  const sections = withoutListings(classify(blocks));
  const page = new Page(sections);
  const fixtures = fromYaml(site.vars ?? '');
  const examples = sections.map((section, index) => {
    const needs = new Needs(page, index, fixtures);
    const chosen = [...needs.variables.values()];
    // `# size => 3` above the key `size` says what that gives.
    const isTold = /^ *# *(\w+) *=>[^]*^ *\1:/m.test(sectionText(section));
    section.isLacking = needs.isLacking && hasResult(section) && !statesResult(section) && !isTold;
    const isUnfinished = section.isLacking || chosen.some(({ definition }) => definition.form === 'fact');
    return { ...emit(page, index, needs, chosen, site), isUnfinished };
  });
  return { sections, examples };
}

/** Reads a whole page as its author wrote it. */
export async function readPage(blocks: readonly Block[], options: PageOptions): Promise<PageReading> {
  const { sections } = outline(blocks, options.site);
  return { sections, examples: await finish(sections, sections.keys(), options) };
}
