// A page's code blocks, read from parsed HTML as components/upgrade/blocks.ts reads them from the DOM.
import type { Block } from '../../page/index.js';
import { LONGEST_LEAD, describeBlock } from '../../page/markup.js';
import {
  ancestors,
  attribute,
  childElements,
  codeIn,
  descendants,
  hasClass,
  isLive,
  parentOf,
  textIn,
} from './html-text.js';
import type { Element, LocatedText } from './html-text.js';

export interface PlacedBlock {
  block: Block;
  pre: Element;
  /** The whole of it: its code, with its line numbers, its copy button and its background. */
  wrapper: Element;
  /** The caption that is inside its wrapper. */
  caption?: string;
  code: LocatedText;
  /** The paragraph right after it. */
  after?: string;
}

const WRAPPER_CLASS = /^(?:highlight|codehilite|chroma|highlighter-rouge|code-toolbar)$/;
const WRAPPER_DIV_CLASS = /^highlight-|language-|codeBlock|^sourceCode$/;

const named = (name: string) => (element: Element) => element.tagName === name;
const cellOf = (element: Element) => ancestors(element).find(named('td'));

function sibling(element: Element | undefined, step: 1 | -1): Element[] {
  const all = element ? childElements(element.parentNode!) : [];
  const found = all[all.indexOf(element!) + step];
  return found ? descendants(found) : [];
}

function isLineNumbers(pre: Element): boolean {
  return sibling(cellOf(pre), 1).some(named('pre')) && /^[\d\s]+$/.test(textIn(pre));
}

function isCodeBlock(element: Element): boolean {
  return (
    element.tagName === 'pre' &&
    !ancestors(element).some((each) => isLive(each) || attribute(each, 'contenteditable') !== undefined) &&
    !descendants(element).some(named('pre')) &&
    !isLineNumbers(element)
  );
}

function wrapperOf(pre: Element): Element {
  const numbers = sibling(cellOf(pre), -1).find(named('pre'));
  const table = numbers && isLineNumbers(numbers) ? ancestors(pre).find(named('table')) : undefined;
  let wrapper = pre;
  for (const parent of ancestors(pre)) {
    const isPart =
      /^(?:pre|code)$/.test(parent.tagName) ||
      hasClass(parent, WRAPPER_CLASS) ||
      (parent.tagName === 'div' && hasClass(parent, WRAPPER_DIV_CLASS)) ||
      (table && (parent === table || ancestors(parent).includes(table))) ||
      (table && parent === parentOf(table) && childElements(parent).length === 1);
    if (
      !isPart ||
      descendants(parent).some((each) => each.tagName === 'p' || (each !== pre && isCodeBlock(each)))
    )
      break;
    wrapper = parent;
  }
  return wrapper;
}

function titleIn(element: Element): string | undefined {
  const title = descendants(element).find(
    (each) =>
      each.tagName === 'figcaption' ||
      hasClass(each, /^(?:filename|caption-text)$|codeBlockTitle/) ||
      (hasClass(each, /^title$/) && hasClass(parentOf(each)!, /^listingblock$/)),
  );
  return title && textIn(title);
}

function place(pre: Element, html: string, setting: Pick<Block, 'lead' | 'heading'>): PlacedBlock {
  const wrapper = wrapperOf(pre);
  const code = codeIn(pre, html);
  const around = ancestors(pre);
  const captioned = around.find(
    (each) => each.tagName === 'figure' || hasClass(each, /^(?:literal-block-wrapper|listingblock)$/),
  );
  const title = titleIn(captioned ?? wrapper) ?? (attribute(pre, 'title') || attribute(pre, 'data-title'));
  const described = [...childElements(pre).filter(named('code')), pre, ...around].map((each) => ({
    tagName: each.tagName,
    getAttribute: (name: string) => attribute(each, name),
  }));
  const block = { code: code.text, title, ...describeBlock(described), ...setting };
  return { block, pre, wrapper, caption: titleIn(wrapper), code };
}

/** Each block, with the words before it and its place among the headings. */
export function blocksIn(elements: readonly Element[], html: string): PlacedBlock[] {
  const found: PlacedBlock[] = [];
  let heading = 0;
  let paragraph: Element | undefined;
  for (const element of elements) {
    const isBlock = isCodeBlock(element);
    const isHeading = /^h[1-6]$/.test(element.tagName);
    if (isBlock) {
      const lead = paragraph && textIn(paragraph).replace(/\s+/g, ' ').slice(-LONGEST_LEAD);
      found.push(place(element, html, { heading, lead }));
    }
    const last = found.at(-1);
    if (element.tagName === 'p' && last?.block.heading === heading) last.after ??= textIn(element);
    if (isHeading) heading++;
    if (isBlock || isHeading) paragraph = undefined;
    if (element.tagName === 'p') paragraph = element;
  }
  return found;
}
