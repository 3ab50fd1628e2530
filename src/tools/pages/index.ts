// Every kind of page is read as the HTML that it stands for, so examples are found in one way.
import { extname } from 'node:path';
import { parse } from 'parse5';
import type { RunInput } from '../../engine/index.js';
import { slotFile, slotText, slotVars } from '../../example/slot-text.js';
import { hasResult, readPage } from '../../page/index.js';
import type { Section } from '../../page/index.js';
import { describeBlock } from '../../page/markup.js';
import { evaluate } from '../evaluate.js';
import { attribute, childElements, codeIn, descendants, parentOf } from './html-text.js';
import type { Element, LocatedText } from './html-text.js';
import { fromMarkdown } from './markdown.js';
import { Markup } from './markup.js';
import { commentResult, slotResult } from './results.js';
import type { StatedResult } from './results.js';
import { fromRst } from './rst.js';

export interface PageExample {
  /** Where it starts in the page's source. */
  offset: number;
  input: RunInput;
  stated?: StatedResult;
  /** The attributes of its `<jinja-live>`. */
  attributes?: ReadonlyMap<string, string>;
}

function fromHtml(source: string): Markup {
  const markup = new Markup();
  markup.copy({ text: source, offset: 0 });
  return markup;
}

const READERS = new Map([
  ['.md', fromMarkdown],
  ['.markdown', fromMarkdown],
  ['.mdx', fromMarkdown],
  ['.rst', fromRst],
  ['.html', fromHtml],
  ['.htm', fromHtml],
]);

export function isPage(path: string): boolean {
  return READERS.has(extname(path).toLowerCase());
}

function ancestors(element: Element): Element[] {
  const found: Element[] = [];
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) found.push(parent);
  return found;
}

const isLive = ({ tagName }: Element): boolean => tagName === 'jinja-live';

function slotsOf(host: Element, name: string): Element[] {
  return childElements(host).filter((child) => attribute(child, 'slot') === name);
}

/** The variables of an example, or of any block of YAML. */
function varsOf(element: Element, ids: ReadonlyMap<string | undefined, Element>, html: string): string {
  const chain = new Set([element]);
  for (const each of chain) {
    const id = isLive(each) && attribute(each, 'vars-from');
    if (id && ids.has(id)) chain.add(ids.get(id)!);
  }
  const owner = [...chain].at(-1)!;
  const [slot] = isLive(owner) ? slotsOf(owner, 'vars') : [owner];
  return (
    (isLive(owner) ? attribute(owner, 'vars') : undefined) ?? (slot ? slotVars(codeIn(slot, html).text) : '')
  );
}

function elementExample(
  host: Element,
  ids: ReadonlyMap<string | undefined, Element>,
  markup: Markup,
): PageExample {
  const attributes = new Map(host.attrs.map(({ name, value }) => [name, value]));
  const textOf = (slot?: Element) => (slot ? slotText(codeIn(slot, markup.html).text) : '');
  const files = slotsOf(host, 'file').map((slot) => [
    attribute(slot, 'data-name'),
    slotFile(codeIn(slot, markup.html).text),
  ]);
  const [output] = slotsOf(host, 'output');
  return {
    offset: markup.offsets[host.sourceCodeLocation!.startOffset],
    attributes,
    input: {
      template: attributes.get('template') ?? textOf(slotsOf(host, 'template')[0]),
      vars: varsOf(host, ids, markup.html),
      mode: (attributes.get('mode') || 'auto') as RunInput['mode'],
      files: Object.fromEntries(files.filter(([name]) => name)),
    },
    stated: output && slotResult(output, markup),
  };
}

function blockExample(
  { parts }: Section,
  input: RunInput,
  pre: Element,
  code: LocatedText,
  markup: Markup,
): PageExample {
  const { text, line: first, stated } = parts.findLast((part) => part.hasResult)!;
  const line =
    first +
    Math.max(
      0,
      text.split('\n').findIndex((each) => /^\s*[^\s#]/.test(each)),
    );
  const start = code.text.split('\n', line).reduce((sum, text) => sum + text.length + 1, 0);
  return {
    offset: markup.offsets[code.starts[start]],
    input: { ...input, verbose: false },
    stated: stated?.form === 'arrow' ? commentResult(stated, pre, code, markup) : undefined,
  };
}

async function blockExamples(elements: readonly Element[], markup: Markup): Promise<PageExample[]> {
  const pres = elements.filter(
    (element) =>
      element.tagName === 'pre' &&
      !ancestors(element).some(isLive) &&
      !descendants(element).some(({ tagName }) => tagName === 'pre'),
  );
  const codes = pres.map((pre) => codeIn(pre, markup.html));
  const blocks = pres.map((pre, at) => {
    const described = [
      ...childElements(pre).filter(({ tagName }) => tagName === 'code'),
      pre,
      ...ancestors(pre),
    ];
    return {
      code: codes[at].text,
      ...describeBlock(
        described.map((each) => ({ tagName: each.tagName, getAttribute: (name) => attribute(each, name) })),
      ),
    };
  });
  const { sections, examples } = await readPage(blocks, {
    run: (input) => evaluate({ setup: { plugins: [] }, input }),
  });
  return sections.flatMap((section, at) =>
    hasResult(section)
      ? blockExample(section, examples[at].spec, pres[section.block], codes[section.block], markup)
      : [],
  );
}

/** The examples of a page whose line ends are all \n, in their order. */
export async function examplesIn(path: string, source: string): Promise<PageExample[]> {
  const markup = READERS.get(extname(path).toLowerCase())!(source);
  const elements = descendants(parse(markup.html, { sourceCodeLocationInfo: true }));
  const ids = new Map(elements.toReversed().map((element) => [attribute(element, 'id'), element]));
  const live = elements.filter(isLive).map((host) => elementExample(host, ids, markup));
  return [...live, ...(await blockExamples(elements, markup))]
    .filter(({ input, attributes }) => !attributes || input.template.trim())
    .sort((a, b) => a.offset - b.offset);
}
