import { parseFragment } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { codeElement as codeElementIn, piecesOf } from '../../page/read/text.js';
import type { Piece } from '../../page/read/text.js';
import * as trees from '../../page/read/tree.js';

export type Element = Tree.Element;
export type Node = Tree.ChildNode;

/** An element's text, with where each character starts and ends in the HTML. */
export interface LocatedText {
  text: string;
  starts: number[];
  ends: number[];
}

export function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((each) => each.name === name)?.value;
}

export function childElements(parent: Tree.ParentNode): Element[] {
  return parent.childNodes.filter((node) => 'tagName' in node);
}

export function parentOf({ parentNode }: Element): Element | undefined {
  return parentNode && 'tagName' in parentNode ? parentNode : undefined;
}

export const isLive = ({ tagName }: Element): boolean => tagName === 'jinja-live';

/** All the elements in a node, in the page's order. */
export function descendants(parent: Tree.ParentNode): Element[] {
  const found: Element[] = [];
  const waiting = childElements(parent).reverse();
  for (let element; (element = waiting.pop());) {
    found.push(element);
    for (const child of childElements(element).reverse()) waiting.push(child);
  }
  return found;
}

/** Parsed HTML, for the reader of pages. */
export const parsedTree: trees.Tree<Node> = {
  tag: (node) => (node as Element).tagName,
  text: (node) => (node as Tree.TextNode).value,
  attribute: (element, name) => attribute(element as Element, name),
  parent: (node) => parentOf(node as Element),
  children: (element) => ('content' in element ? element.content : (element as Element)).childNodes,
  find: (element, tags) =>
    descendants(element as Element).filter(({ tagName }) => tags?.includes(tagName) ?? true),
};

export const ancestors = (element: Element): Element[] => trees.ancestors(parsedTree, element) as Element[];
export const hasClass = (element: Element, pattern: RegExp): boolean =>
  trees.hasClass(parsedTree, element, pattern);
export const textIn = (node: Node): string => trees.textIn(parsedTree, node);
export const codeElement = (element: Element): Element => codeElementIn(parsedTree, element) as Element;

/** The parser gives a text decoded, so it is read beside the HTML to find each character again. */
function addText(located: LocatedText, node: Tree.TextNode, html: string): void {
  const { value, parentNode, sourceCodeLocation } = node;
  const hasEntities = parentNode!.nodeName !== 'script';
  let offset = sourceCodeLocation!.startOffset;
  // The line break that opens a <pre> is not part of its text.
  if (
    /^(?:pre|textarea)$/.test(parentNode!.nodeName) &&
    offset === (parentNode as Element).sourceCodeLocation?.startTag?.endOffset &&
    html[offset] === '\n'
  )
    offset++;
  for (let at = 0; at < value.length;) {
    const entity =
      hasEntities && html[offset] === '&' && /^&#?\w+;?/.exec(html.slice(offset, offset + 40))?.[0];
    const count = entity ? (parseFragment(entity).childNodes[0] as Tree.TextNode).value.length : 1;
    const end = offset + (entity ? entity.length : 1);
    for (const last = at + count; at < last; at++) {
      located.starts.push(offset);
      located.ends.push(end);
    }
    offset = end;
  }
  located.text += value;
}

/** The text of some pieces of code, without the `cuts`. */
export function located(
  pieces: readonly Piece<Node>[],
  html: string,
  cuts: [number, number][] = [],
): LocatedText {
  const found: LocatedText = { text: '', starts: [], ends: [] };
  for (const { node, text } of pieces) {
    if (node.nodeName === '#text') addText(found, node as Tree.TextNode, html);
    else if (text) {
      // A <br> is a line break. Any other element has one at its end.
      const { startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
      found.text += text;
      found.starts.push(node.nodeName === 'br' ? startOffset : endOffset);
      found.ends.push(endOffset);
    }
  }
  for (const [from, to] of cuts.toReversed()) {
    found.text = found.text.slice(0, from) + found.text.slice(to);
    for (const offsets of [found.starts, found.ends]) offsets.splice(from, to - from);
  }
  return found;
}

/** An element's code, as the browser reads it. */
export function codeIn(element: Element, html: string): LocatedText {
  return located(piecesOf(parsedTree, codeElement(element)), html);
}
