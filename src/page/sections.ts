// What any part of the reader may ask of a section.
import type { Section } from './types.js';

export function sectionText({ parts }: Pick<Section, 'parts'>): string {
  return parts.map(({ text }) => text).join('\n');
}

export function hasResult({ parts }: Section): boolean {
  return parts.some((part) => part.hasResult);
}

export function statesResult({ parts, stated }: Section): boolean {
  return stated !== undefined || parts.some((part) => part.stated);
}

/** The positions of the sections, by the block that they are in. */
export function byBlock(sections: readonly Section[]): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  sections.forEach(({ block }, at) => blocks.get(block)?.push(at) ?? blocks.set(block, [at]));
  return blocks;
}
