// Tells what each block of a page is by itself: an example, data or a file for others, or none of them.
import type { Block, Section } from '../types.js';
import { markOf, sectionsOf } from './block.js';
import type { ProjectFinder } from './yaml-blocks.js';

/** Longer blocks are listings, and looking through them would hold up the page. */
export const LONGEST_BLOCK = 50_000;

export function classify(blocks: readonly Block[], project?: ProjectFinder): Section[] {
  return blocks.flatMap((block, index) => {
    if (block.code.length > LONGEST_BLOCK) return [];
    const place = {
      block: index,
      heading: block.heading,
      ...(markOf(block) === 'vars' && { isFor: 'next' }),
    };
    return sectionsOf(block, { index, project }).map((draft) => ({ ...draft, ...place }) as Section);
  });
}

/** Without the blocks that are nothing but text, which no example can ask for. */
export function withoutUnnamed(sections: readonly Section[]): Section[] {
  const used = new Set<number>();
  for (const { kind, file, block } of sections)
    if (kind === 'file' ? file : kind !== 'prompt') used.add(block);
  return sections.filter(({ block }) => used.has(block));
}
