// A page's code blocks, in parsed HTML.
import { BlockReader } from '../../page/read/blocks.js';
import type { ReadBlock } from '../../page/read/blocks.js';
import { located, parsedTree } from './html-text.js';
import type { Element, LocatedText, Node } from './html-text.js';

export interface PlacedBlock extends Pick<ReadBlock<Node>, 'block' | 'caption' | 'decorations'> {
  pre: Element;
  wrapper: Element;
  code: LocatedText;
}

const reader = new BlockReader(parsedTree);

/** `elements` are all of the page's, of which the first holds the others. */
export function blocksIn([root]: readonly Element[], html: string): PlacedBlock[] {
  return reader.find(root).map((found) => {
    const { pieces, cuts, pre, wrapper, ...read } = reader.read(found);
    return { ...read, pre: pre as Element, wrapper: wrapper as Element, code: located(pieces, html, cuts) };
  });
}
