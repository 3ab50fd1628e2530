import { compile } from 'css-select';
import type { Options } from 'css-select';
import { escapedSelector } from '../../page/read/signs.js';
import { ancestors, attribute, descendants, parentOf, textIn } from '../pages/html-text.js';
import type { Element, Node } from '../pages/html-text.js';

const adapter: Options<Node, Element>['adapter'] = {
  isTag: (node) => 'tagName' in node,
  getName: ({ tagName }) => tagName,
  getAttributeValue: attribute,
  hasAttrib: (element, name) => attribute(element, name) !== undefined,
  getParent: (element) => parentOf(element) ?? null,
  getChildren: (node) => ('childNodes' in node ? node.childNodes : []),
  getSiblings: (node) => node.parentNode?.childNodes ?? [node],
  getText: textIn,
  removeSubsets: (nodes) => nodes,
};

/** Gives a test of whether the script's `data-upgrade` means a block. Throws if the selector cannot be read. */
export function selecting(selector: string): (pre: Element) => boolean {
  const matches = compile<Node, Element>(escapedSelector(selector || 'pre'), { adapter });
  return (pre) => [pre, ...ancestors(pre), ...descendants(pre)].some((each) => matches(each));
}
