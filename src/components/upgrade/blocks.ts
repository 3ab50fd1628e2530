// What documentation generators make of a code block.
import { LONGEST_LEAD, describeBlock } from '../../page/markup.js';
import type { Block } from '../../page/types.js';
import { codeOf } from '../slots.js';
import { mapInSlices } from './slices.js';

export const GROUP_CLASS = 'jinja-live-examples';

/** Sphinx, MkDocs, Hugo and Jekyll (with their tables of line numbers), VitePress and Docusaurus. */
const WRAPPER = `pre, code, .highlight, .codehilite, .chroma, .highlighter-rouge, div[class^=highlight-], div[class*=" highlight-"],
  div[class*=language-], div[class*=codeBlock], div.sourceCode, .code-toolbar`;
const TITLE =
  '.filename, [class*=codeBlockTitle], .code-block-caption .caption-text, figcaption, .listingblock > .title';
const CAPTIONED = '.literal-block-wrapper, figure, .listingblock';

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

/** What `jinja-live site` has written in a block's place. Its style sheet hides the block. */
export function savedFor(pre: HTMLElement): HTMLElement | undefined {
  return pre.closest(':has(+ .jinja-live-saved)')?.nextElementSibling as HTMLElement | undefined;
}

export function titleOf(wrapper: Element): string | undefined {
  return wrapper.querySelector(TITLE)?.textContent;
}

function describe(pre: HTMLElement): Block {
  const elements = [...pre.querySelectorAll(':scope > code')];
  for (let each: Element | null = pre; each; each = each.parentElement) elements.push(each);
  const title = titleOf(pre.closest(CAPTIONED) ?? wrapperOf(pre)) ?? (pre.title || pre.dataset.title);
  return { code: codeOf(pre), title, ...describeBlock(elements) };
}

/** Each of the page's blocks, with the words before it and its place among the headings. */
export async function readBlocks(pres: readonly HTMLElement[]): Promise<Block[]> {
  const wanted = new Set<Element>(pres);
  const settings = new Map<Element, Pick<Block, 'lead' | 'heading'>>();
  let heading = 0;
  let paragraph: Element | undefined;
  for (const element of document.querySelectorAll(
    `:is(h1, h2, h3, h4, h5, h6, p, pre):not(.${GROUP_CLASS} *)`,
  )) {
    if (wanted.has(element))
      settings.set(element, {
        heading,
        lead: paragraph?.textContent.replace(/\s+/g, ' ').slice(-LONGEST_LEAD),
      });
    if (element instanceof HTMLHeadingElement) heading++;
    if (element.localName !== 'pre' || wanted.has(element))
      paragraph = element.localName === 'p' ? element : undefined;
  }
  return mapInSlices(pres, (pre) => ({ ...describe(pre), ...settings.get(pre) }));
}

/** A selector may name a block's code, the block, or anything around it. */
export function isSelected(pre: Element, selector: string): boolean {
  return Boolean(pre.closest(selector) ?? pre.querySelector(selector));
}
