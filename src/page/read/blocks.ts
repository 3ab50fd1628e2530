// What documentation generators make of a code block.
import type { Block } from '../types.js';
import { readCode } from './code.js';
import type { ReadCode } from './code.js';
import { LONGEST_LEAD, describeBlock } from './markup.js';
import { languageByTokens } from './pygments.js';
import { ancestors, hasClass, textIn } from './tree.js';
import type { Tree } from './tree.js';

/** Holds the elements of a live block. */
export const GROUP_CLASS = 'jinja-live-examples';

/** A block, with the words around it and its place among the headings. */
export interface FoundBlock<Node> {
  pre: Node;
  setting: Pick<Block, 'lead' | 'after' | 'heading'>;
}

export interface ReadBlock<Node> extends Omit<ReadCode<Node>, 'code'> {
  block: Block;
  pre: Node;
  /** The whole of it: its code, with its line numbers, its copy button and its background. */
  wrapper: Node;
  /** The caption that is inside its wrapper. */
  caption?: string;
}

/** Sphinx, MkDocs, Hugo and Jekyll; Expressive Code; Prism. */
const WRAPPER_CLASS =
  /^(?:highlight|codehilite|chroma|highlighter-rouge|expressive-code|frame|code-toolbar)$/;
/** Sphinx, VitePress, Docusaurus and Pandoc. */
const WRAPPER_DIV_CLASS = /^highlight-|language-|codeBlock|^sourceCode$/;
/** Where CSS or a layer of its own draws the numbers: Prism and VitePress, Docusaurus, Pandoc. */
const NUMBERED_CLASS = /^line-numbers(?:-mode)?$|^codeBlockLinesWithNumbering|^numberSource$/;
/** What these hold is not the page's own text. */
const APART_CLASS = new RegExp(`^(?:${GROUP_CLASS}|jinja-live-still|md-annotation)$`);

export class BlockReader<Node> {
  readonly #tree: Tree<Node>;

  constructor(tree: Tree<Node>) {
    this.#tree = tree;
  }

  find(root: Node): FoundBlock<Node>[] {
    const tree = this.#tree;
    const found: FoundBlock<Node>[] = [];
    let heading = 0;
    let lead: string | undefined;
    for (const element of tree.find(root, ['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'p', 'pre'])) {
      if (this.#isApart(element)) continue;
      const tag = tree.tag(element);
      if (tag === 'p') {
        const text = textIn(tree, element).replace(/\s+/g, ' ');
        const last = found.at(-1)?.setting;
        if (!text.trim()) continue;
        if (last?.heading === heading) last.after ??= text.slice(0, LONGEST_LEAD);
        lead = text.slice(-LONGEST_LEAD);
      } else if (tag !== 'pre' || this.#isCode(element)) {
        if (tag === 'pre') found.push({ pre: element, setting: { heading, lead } });
        else heading++;
        lead = undefined;
      }
    }
    return found;
  }

  read({ pre, setting }: FoundBlock<Node>): ReadBlock<Node> {
    const tree = this.#tree;
    const wrapper = this.wrapperOf(pre);
    const { code, ...read } = readCode(tree, pre);
    const around = [
      ...tree.children(pre).filter((each) => tree.tag(each) === 'code'),
      pre,
      ...ancestors(tree, pre),
    ];
    const captioned = around.find(
      (each) =>
        tree.tag(each) === 'figure' || hasClass(tree, each, /^(?:literal-block-wrapper|listingblock)$/),
    );
    const title =
      this.#titleIn(captioned ?? wrapper) ??
      (tree.attribute(pre, 'title') || tree.attribute(pre, 'data-title'));
    const described = around.map((each) => ({
      tagName: tree.tag(each)!,
      getAttribute: (name: string) => tree.attribute(each, name),
    }));
    const numbers = this.#numbersBeside(pre);
    if (numbers) read.decorations.firstNumber = parseInt(textIn(tree, numbers));
    else if (
      around.slice(0, around.indexOf(wrapper) + 1).some((each) => hasClass(tree, each, NUMBERED_CLASS))
    )
      read.decorations.firstNumber ??= Number(tree.attribute(pre, 'data-start') ?? 1);
    const block = { code, title, ...describeBlock(described), ...setting };
    // `jinja-live site` has read the block before highlight.js could guess.
    if (block.isGuess && this.#isWritten(wrapper)) Object.assign(block, { language: '', isGuess: false });
    block.language ||= languageByTokens(tree, pre);
    return { ...read, block, pre, wrapper, caption: this.#titleIn(wrapper) };
  }

  wrapperOf(pre: Node): Node {
    const tree = this.#tree;
    const around = ancestors(tree, pre);
    const table = this.#numbersBeside(pre) ? around.findIndex((each) => tree.tag(each) === 'table') : -2;
    const isPart = (element: Node, at: number) =>
      /^(?:pre|code)$/.test(tree.tag(element)!) ||
      hasClass(tree, element, WRAPPER_CLASS) ||
      (tree.tag(element) === 'div' && hasClass(tree, element, WRAPPER_DIV_CLASS)) ||
      at <= table ||
      (at === table + 1 && this.#elementsIn(element).length === 1);
    const holdsMore = (element: Node) =>
      tree
        .find(element, ['p', 'pre'])
        .some(
          (each) => each !== pre && !this.#isApart(each) && (tree.tag(each) === 'p' || this.#isCode(each)),
        );
    const outside = around.findIndex((each, at) => !isPart(each, at) || holdsMore(each));
    return around[outside - 1] ?? pre;
  }

  #elementsIn(element: Node): Node[] {
    return this.#tree.children(element).filter((each) => this.#tree.tag(each));
  }

  #isWritten(wrapper: Node): boolean {
    const siblings = this.#elementsIn(this.#tree.parent(wrapper) ?? wrapper);
    const next = siblings[siblings.indexOf(wrapper) + 1];
    return next !== undefined && hasClass(this.#tree, next, /^jinja-live-(?:saved|examples)$/);
  }

  #isApart(element: Node): boolean {
    const tree = this.#tree;
    return [element, ...ancestors(tree, element)].some(
      (each) => tree.tag(each) === 'jinja-live' || hasClass(tree, each, APART_CLASS),
    );
  }

  #isCode(pre: Node): boolean {
    const tree = this.#tree;
    return (
      !ancestors(tree, pre).some((each) => tree.attribute(each, 'contenteditable') !== undefined) &&
      tree.find(pre, ['pre']).every((each) => this.#isApart(each)) &&
      !(this.#preInCell(pre, 1) && this.#isNumbers(pre))
    );
  }

  #isNumbers(pre: Node): boolean {
    return /^[\d\s]+$/.test(textIn(this.#tree, pre));
  }

  /** The `<pre>` in the cell before or after its own. */
  #preInCell(pre: Node, step: 1 | -1): Node | undefined {
    const tree = this.#tree;
    const cell = ancestors(tree, pre).find((each) => tree.tag(each) === 'td');
    const cells = cell ? this.#elementsIn(tree.parent(cell)!) : [];
    const next = cells[cells.indexOf(cell!) + step];
    return next && tree.find(next, ['pre']).at(0);
  }

  #numbersBeside(pre: Node): Node | undefined {
    const before = this.#preInCell(pre, -1);
    return before && this.#isNumbers(before) ? before : undefined;
  }

  #titleIn(element: Node): string | undefined {
    const tree = this.#tree;
    const title = tree
      .find(element)
      .find(
        (each) =>
          tree.tag(each) === 'figcaption' ||
          hasClass(tree, each, /^(?:filename|caption-text)$|codeBlockTitle/) ||
          (hasClass(tree, each, /^title$/) && hasClass(tree, tree.parent(each)!, /^listingblock$/)),
      );
    return (title && textIn(tree, title)) || undefined;
  }
}
