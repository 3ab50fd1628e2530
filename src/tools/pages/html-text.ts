import { parseFragment } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { DECORATIONS } from '../../example/slot-text.js';

export type Element = Tree.Element;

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

/** The nearest first. */
export function ancestors(element: Element): Element[] {
  const found: Element[] = [];
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) found.push(parent);
  return found;
}

export const isLive = ({ tagName }: Element): boolean => tagName === 'jinja-live';

export function hasClass(element: Element, pattern: RegExp): boolean {
  return (attribute(element, 'class') ?? '').split(/\s+/).some((name) => pattern.test(name));
}

export function textIn(node: Tree.ChildNode): string {
  if (node.nodeName === '#text') return (node as Tree.TextNode).value;
  return 'childNodes' in node ? node.childNodes.map(textIn).join('') : '';
}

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

function isDecoration(element: Element): boolean {
  const classes = attribute(element, 'class')?.split(/\s+/) ?? [];
  const isUnselectable = attribute(element, 'style')?.includes('user-select:none');
  return element.tagName === 'button' || isUnselectable || classes.some((name) => DECORATIONS.includes(name));
}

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

function addLineBreak(located: LocatedText, start: number, end: number): void {
  located.text += '\n';
  located.starts.push(start);
  located.ends.push(end);
}

function addChildren(located: LocatedText, parent: Tree.ParentNode, html: string): void {
  const children = 'content' in parent ? parent.content.childNodes : parent.childNodes;
  children.forEach((child, at) => {
    if (child.nodeName === '#text') addText(located, child as Tree.TextNode, html);
    if (!('tagName' in child) || isDecoration(child)) return;
    const { startOffset = 0, endOffset = 0 } = child.sourceCodeLocation ?? {};
    if (child.tagName === 'br') addLineBreak(located, startOffset, endOffset);
    const before = located.text.length;
    addChildren(located, child, html);
    // Some highlighters make a block of each line, with no line break between them.
    const isEnded = located.text.length > before && located.text.endsWith('\n');
    if (child.tagName === 'div' && !isEnded && children[at + 1]?.nodeName !== '#text')
      addLineBreak(located, endOffset, endOffset);
  });
}

/** The element that holds the code. Where a wrapper has two blocks, the first has the line numbers. */
export function codeElement(element: Element): Element {
  return descendants(element).findLast(({ tagName }) => tagName === 'pre') ?? element;
}

/** An element's code, as the browser reads it. */
export function codeIn(element: Element, html: string): LocatedText {
  const located = { text: '', starts: [], ends: [] };
  addChildren(located, codeElement(element), html);
  return located;
}
