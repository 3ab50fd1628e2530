// The page's code blocks, in the DOM.
import { BlockReader } from '../../page/read/blocks.js';
import type { ReadBlock } from '../../page/read/blocks.js';
import { domTree } from '../example/dom-tree.js';

export type PageBlock = ReadBlock<Node> & { pre: HTMLElement; wrapper: HTMLElement };

export const reader = new BlockReader(domTree);

/** What `jinja-live site` has written in a block's place. Its style sheet hides the block. */
export function savedFor(pre: HTMLElement): HTMLElement | undefined {
  return pre.closest(':has(+ .jinja-live-saved)')?.nextElementSibling as HTMLElement | undefined;
}

/** A selector may name a block's code, the block, or anything around it. */
export function isSelected(pre: Element, selector: string): boolean {
  return Boolean(pre.closest(selector) ?? pre.querySelector(selector));
}

export function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}
