// A page's blocks in, its examples out: classify, link, emit. The browser and the command line both ask here.
import { classify, withoutUnnamed } from './classify/index.js';
import { Finisher, finish } from './finish.js';
import type { PageOptions } from './finish.js';
import { hasResult, sectionText, statesResult } from './sections.js';
import type { Block, PageReading, Section } from './types.js';

export { finish, hasResult, statesResult };
export type * from './types.js';
export type { PageOptions };

/** A list of mappings, a group of hosts, a mark, or a module that makes a task even without its dash. */
const PROJECT =
  /^[ \t]*-\s+\S.*:|\[\s*\{.*:|tasks\b|hosts:|^\s*\[[\w-]+(?::\w+)?\]|^[ \t]*(?:\w+\.\w+\.\w+|debug|set_fact|assert|\w+file|replace):/m;

/** A step that reads blocks in the light of others. Its code loads only for a page that needs it. */
interface Pass {
  isNeededBy(section: Section, next: Section | undefined, block: Block): unknown;
  load(): Promise<{
    read(sections: Section[], blocks: readonly Block[], options: PageOptions): Section[] | Promise<Section[]>;
  }>;
}

const PASSES: Pass[] = [
  {
    isNeededBy: (section, _, { code }) => section.kind === 'prompt' && /\bcat /.test(code),
    load: () => import('./classify/session.js'),
  },
  { isNeededBy: ({ kind }) => kind === 'plugin', load: () => import('./plugins/index.js') },
  {
    // Tasks that may be several examples.
    isNeededBy: (section) =>
      section.kind === 'tasks' && /set_fact[^]*vars:|^ *# *\w+ *(?::|=>)/m.test(sectionText(section)),
    load: () => import('./evidence/separate.js'),
  },
  {
    // An example with a block after it, or a template that may be a mistake in YAML.
    isNeededBy: (section, next) =>
      hasResult(section) && ((next && next.block > section.block) || /: +\{\{/.test(sectionText(section))),
    load: () => import('./evidence/index.js'),
  },
  { isNeededBy: ({ disk }) => disk, load: () => import('./disk/index.js') },
];

/** Reads a page without its samples and its facts. An example that needs either `isUnfinished`. */
export async function outline(blocks: readonly Block[], options: PageOptions): Promise<PageReading> {
  const mayHaveProject = blocks.some(({ code, mark }) => PROJECT.test(`${code}\n${mark}`));
  const project = mayHaveProject ? await import('./project/index.js') : undefined;
  let sections = classify(blocks, project);
  for (const { isNeededBy, load } of PASSES) {
    if (sections.some((section, at) => isNeededBy(section, sections[at + 1], blocks[section.block])))
      sections = await (await load()).read(sections, blocks, options);
  }
  sections = withoutUnnamed(sections);
  const finisher = await Finisher.of(sections, options);
  project?.withoutListings(sections, (index) => [...finisher.needsOf(index).files.values()]);
  return { sections, examples: sections.map((_, index) => finisher.outline(index)) };
}

/** Reads a whole page as its author wrote it. */
export async function readPage(blocks: readonly Block[], options: PageOptions): Promise<PageReading> {
  const { sections } = await outline(blocks, options);
  return { sections, examples: await finish(sections, sections.keys(), options) };
}
