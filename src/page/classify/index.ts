// Tells what each block of a page is by itself: an example, data or a file for others, or none of them.
import { byBlock, hasResult, sectionText } from '../sections.js';
import type { Block, Section } from '../types.js';
import { markOf, sectionsOf } from './block.js';
import { showsJinja } from './yaml-blocks.js';

/** Longer blocks are listings, and looking through them would hold up the page. */
export const LONGEST_BLOCK = 50_000;

export function classify(blocks: readonly Block[]): Section[] {
  return blocks.flatMap((block, index) => {
    if (block.code.length > LONGEST_BLOCK) return [];
    const place = {
      block: index,
      heading: block.heading,
      ...(markOf(block) === 'vars' && { isFor: 'next' }),
    };
    return sectionsOf(block, index).map((draft) => ({ ...draft, ...place }) as Section);
  });
}

/** Without the blocks that are nothing but text, which no example can ask for. */
export function withoutUnnamed(sections: readonly Section[]): Section[] {
  const used = new Set<number>();
  for (const { kind, file, block } of sections)
    if (kind === 'file' ? file : kind !== 'prompt') used.add(block);
  return sections.filter(({ block }) => used.has(block));
}

/**
 * Tasks that show no Jinja have no result, unless they change a file or lead to one on the page. Nor have those that
 * another task of their block includes. `filesOf` gives the sections that one reads.
 */
export function withoutListings(sections: readonly Section[], filesOf: (index: number) => number[]): void {
  for (const own of byBlock(sections).values()) {
    const included = new Set<number>();
    for (const index of own.filter((at) => sections[at].kind === 'tasks')) {
      const section = sections[index];
      const files = filesOf(index);
      for (const at of files) included.add(at);
      const isShown =
        Boolean(section.mode || files.length > 0 || showsJinja(sectionText(section))) && !included.has(index);
      // Such as a play whose only template is among its variables.
      const last = hasResult(section) ? undefined : section.parts.at(-1);
      for (const part of section.parts) part.hasResult = isShown && (part.hasResult || part === last);
    }
  }
}
