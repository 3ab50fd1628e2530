// Reads each block in the light of its neighbours and of its stated results.
import type { PageOptions } from '../finish.js';
import { sectionText } from '../sections.js';
import type { Block, Section } from '../types.js';
import { settleResults } from './results.js';
import { isCalledMistake } from './words.js';

/** `key: {{ x }}` works in a template, but the page shows it as the YAML that does not. */
function withMistakes(sections: Section[], blocks: readonly Block[]): Section[] {
  return sections.map((section) => {
    const block = blocks[section.block];
    const text = sectionText(section);
    const mayBeYaml =
      /^(?:template|expression)$/.test(section.kind) && !section.mode && !/\.j/.test(section.file ?? '');
    const isMistake =
      mayBeYaml && /^[\s-]*\w+: +\{\{/m.test(text) && !text.includes('{%') && isCalledMistake(block, 3);
    return isMistake ? { ...section, kind: 'value' } : section;
  });
}

export async function read(
  sections: Section[],
  blocks: readonly Block[],
  options: PageOptions,
): Promise<Section[]> {
  return settleResults(withMistakes(sections, blocks), blocks, options);
}
