// Every kind of page is read as the HTML that it stands for, so examples are found in one way.
import { extname } from 'node:path';
import { parse } from 'parse5';
import { fromAsciiDoc } from './asciidoc.js';
import { blocksIn } from './blocks.js';
import type { PlacedBlock } from './blocks.js';
import { isOurScript, specOf } from './elements.js';
import { attribute, descendants, isLive } from './html-text.js';
import type { Element } from './html-text.js';
import { fromMarkdown } from './markdown.js';
import { Markup } from './markup.js';
import { fromPython, fromYaml } from './plugin-file.js';
import { fromRst } from './rst.js';
import type { ExampleSpec } from '../../example/spec.js';

export interface ParsedPage {
  markup: Markup;
  /** All of them, in the page's order. */
  elements: Element[];
  blocks: PlacedBlock[];
  /** Each `<jinja-live>` that has a template. */
  live: { host: Element; spec: ExampleSpec }[];
  /** The one that loads jinja-live. */
  script?: Element;
}

function fromHtml(source: string): Markup {
  const markup = new Markup();
  markup.copy({ text: source, offset: 0 });
  return markup;
}

const PLUGIN_READERS = { '.py': fromPython, '.yml': fromYaml, '.yaml': fromYaml };
const READERS: Partial<Record<string, (source: string) => Markup>> = {
  '.md': fromMarkdown,
  '.markdown': fromMarkdown,
  '.myst': fromMarkdown,
  '.mdx': (source) => fromMarkdown(source, true),
  '.rst': fromRst,
  '.adoc': fromAsciiDoc,
  '.asciidoc': fromAsciiDoc,
  '.html': fromHtml,
  '.htm': fromHtml,
  ...PLUGIN_READERS,
};

export const EXTENSIONS = Object.keys(READERS);

const extension = (path: string): string => extname(path).toLowerCase();
export const isReadable = (path: string): boolean => extension(path) in READERS;
export const mayBePlugin = (path: string): boolean => extension(path) in PLUGIN_READERS;
export const isHtml = (path: string): boolean => READERS[extension(path)] === fromHtml;

/** `source` has \n for every line end. */
export function parsePage(path: string, source: string): ParsedPage {
  const markup = READERS[extension(path)]!(source);
  const elements = descendants(parse(markup.html, { sourceCodeLocationInfo: true }));
  const ids = new Map(elements.toReversed().map((element) => [attribute(element, 'id'), element]));
  const live = elements.filter(isLive).map((host) => ({ host, spec: specOf(host, ids, markup.html) }));
  return {
    markup,
    elements,
    blocks: blocksIn(elements, markup.html),
    live: live.filter(({ spec }) => spec.template.trim()),
    script: elements.find(isOurScript),
  };
}
