// What documentation generators make of a code block.
import { describeBlock } from '../../examples/index.js';
import type { Block } from '../../examples/index.js';

/** Sphinx, MkDocs, Hugo and Jekyll (with their tables of line numbers), VitePress and Docusaurus. */
const WRAPPER = `pre, code, .highlight, .codehilite, .chroma, .highlighter-rouge, div[class^=highlight-], div[class*=" highlight-"],
  div[class*=language-], div[class*=codeBlock]`;
const TITLE = '.filename, [class*=codeBlockTitle]';

function isLineNumbers(pre: Element): boolean {
  return (
    /^[\d\s]+$/.test(pre.textContent) && Boolean(pre.closest('td')?.nextElementSibling?.querySelector('pre'))
  );
}

export function codeBlocksIn(root: ParentNode): HTMLElement[] {
  const all = root.querySelectorAll<HTMLElement>('pre:not(jinja-live *, [contenteditable] *)');
  return [...all].filter((pre) => !pre.querySelector('pre') && !isLineNumbers(pre));
}

/** The whole of a block: its code, with its line numbers, its copy button and its background. */
export function wrapperOf(pre: HTMLElement): HTMLElement {
  const numbers = pre.closest('td')?.previousElementSibling?.querySelector('pre');
  const table = numbers && isLineNumbers(numbers) ? pre.closest('table') : null;
  let wrapper = pre;
  for (let parent = pre.parentElement; parent; parent = parent.parentElement) {
    const isPart =
      parent.matches(WRAPPER) ||
      table?.contains(parent) ||
      (parent === table?.parentElement && parent.children.length === 1);
    if (!isPart || parent.querySelector('p') || codeBlocksIn(parent).length > 1) break;
    wrapper = parent;
  }
  return wrapper;
}

export function titleOf(wrapper: Element): string | undefined {
  return wrapper.querySelector(TITLE)?.textContent;
}

export function describe(pre: Element): Omit<Block, 'code'> {
  const elements = [...pre.querySelectorAll(':scope > code')];
  for (let each: Element | null = pre; each; each = each.parentElement) elements.push(each);
  return describeBlock(elements);
}

/** A selector may name a block's code, the block, or anything around it. */
export function isSelected(pre: Element, selector: string): boolean {
  return Boolean(pre.closest(selector) ?? pre.querySelector(selector));
}
