import type { Tree } from '../../page/read/tree.js';

/** The DOM, for the reader of pages. A text box has what was typed into it as its one child. */
export const domTree: Tree<Node> = {
  tag: (node) => (node as Element).localName,
  text: (node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue! : undefined),
  attribute: (element, name) => (element as Element).getAttribute(name) ?? undefined,
  parent: (node) => node.parentElement ?? undefined,
  children: (element) =>
    element instanceof HTMLTextAreaElement
      ? [new Text(element.value)]
      : [...(element instanceof HTMLTemplateElement ? element.content : element).childNodes],
  find: (element, tags) => [...(element as Element).querySelectorAll(tags?.join() ?? '*')],
};
