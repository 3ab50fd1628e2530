// The examples of a page, each with what is stated of it and where that stands.
import type { Claim } from '../../example/job.js';
import { slotText } from '../../example/slot-text.js';
import type { ExampleSpec } from '../../example/spec.js';
import { claimsOf } from '../../page/claims.js';
import { markOf } from '../../page/classify/block.js';
import { LONGEST_BLOCK } from '../../page/classify/index.js';
import { hasResult, readPage } from '../../page/index.js';
import type { Block, Section, Stated } from '../../page/index.js';
import { hasTags } from '../../page/tags.js';
import { evaluate } from '../evaluate.js';
import type { Settings } from '../options.js';
import { elementAttributes, scriptAttributes, setupFor, siteFor } from '../page-setup.js';
import type { PageSetup } from '../page-setup.js';
import { fieldsIn, slotsOf } from '../pages/elements.js';
import { codeElement, codeIn } from '../pages/html-text.js';
import { parsePage } from '../pages/index.js';
import type { ParsedPage } from '../pages/index.js';
import { Code, Place } from './place.js';

export interface PlacedClaim extends Claim, Pick<Stated, 'isShared' | 'hasCommand' | 'doubt'> {
  form: Stated['form'] | 'slot';
  place: Place;
  /** Whether it is judged by a run that goes on after the failure of an earlier example in its block. */
  keepsGoing?: boolean;
}

export interface Example extends PageSetup {
  /** Where it starts in the page's source. */
  offset: number;
  spec: ExampleSpec;
  /** As its author wrote it, without what they state of it. */
  code: string;
  claims: PlacedClaim[];
  /** Whether its element names a dialect. */
  hasOwnDialect?: boolean;
  /** Whether its inventory is the author's, and is not made from the host names in its output. */
  hasOwnHosts: boolean;
  /** For one in a code block: the words around that, the names that come from elsewhere, and one that has no value. */
  inBlock?: Pick<Block, 'lead' | 'after' | 'lang'> & {
    borrowed: string[];
    lacks?: string;
    lackedFile?: string;
  };
  /** Why it cannot be run here. */
  whyNotRun?: string;
}

/** Something that looks like Jinja or like a stated result, and is not read as one. */
export interface Unread {
  offset: number;
  code: string;
  reason: string;
  /** Whether its author has said that it is no example, by its language or a mark. */
  isMeant: boolean;
}

export interface Examples {
  examples: Example[];
  unread: Unread[];
}

const ARROW = /^\s*#+\s*=>/;

function elementExamples({ live, markup, script }: ParsedPage, path: string, settings: Settings): Example[] {
  return live.map(({ host, spec }) => {
    const get = elementAttributes(host, script);
    const claims = slotsOf(host, 'output')
      .slice(0, 1)
      .map((slot): PlacedClaim => {
        const code = new Code(codeElement(slot), codeIn(slot, markup.html), markup);
        const text = slotText(code.located.text);
        return { text, form: 'slot', place: new Place(code, text) };
      });
    const { dialect = settings.input.dialect } = fieldsIn(get);
    return {
      ...setupFor(get, path, settings),
      offset: markup.starts[host.sourceCodeLocation!.startOffset],
      spec: { ...settings.input, ...spec, dialect, env: { ...settings.input.env, ...spec.env } },
      code: spec.template,
      claims,
      hasOwnHosts: spec.inventory !== undefined,
      hasOwnDialect: spec.dialect !== undefined,
    };
  });
}

function whyUnread(block: Block, sections: readonly Section[]): Pick<Unread, 'reason' | 'isMeant'> {
  const { code, language } = block;
  const mark = markOf(block);
  const hasArrow = code.split('\n').some((line) => ARROW.test(line));
  if (mark) return { reason: `It is marked '${mark}'.`, isMeant: true };
  if (code.length > LONGEST_BLOCK)
    return { reason: `It has over ${LONGEST_BLOCK} characters.`, isMeant: false };
  if (sections.some(({ kind }) => kind !== 'file' && kind !== 'prompt'))
    return { reason: 'It gives no result of its own.', isMeant: !hasArrow };
  const advice = "If it is Jinja, start it with '# jinja-live: on'.";
  return /jinja|^(?:j2|ya?ml|te?xt|)$/.test(language)
    ? { reason: `It does not look like Jinja. ${advice}`, isMeant: false }
    : { reason: `Its language is ${language}. ${advice}`, isMeant: !hasArrow };
}

async function blockExamples(
  { blocks, markup, script }: ParsedPage,
  path: string,
  settings: Settings,
): Promise<Examples> {
  const get = scriptAttributes(script);
  const pageSetup = setupFor(get, path, settings);
  const site = await siteFor(get, path, settings);
  const reading = await readPage(
    blocks.map(({ block }) => block),
    { site, run: (input) => evaluate({ setup: pageSetup.setup, input }) },
  );
  const codes = blocks.map(({ pre, code }) => new Code(pre, code, markup));
  const sectionsIn = blocks.map((): Section[] => []);
  const used = new Set<number>();
  const found: Examples = { examples: [], unread: [] };
  reading.sections.forEach((section, at) => {
    const { spec, key, lacks, sources, needsPython, needsJavaScript } = reading.examples[at];
    const { block, parts } = section;
    const claims = claimsOf(section, key);
    sectionsIn[block].push(section);
    const lines = parts.flatMap(({ text, line }) =>
      text.split('\n').map((each, nth) => ({ text: each, number: line + nth })),
    );
    const isExample = hasResult(section);
    const stray = [
      ...lines.filter(({ text }) => ARROW.test(text)).map(({ number }) => number),
      ...(isExample || !claims.length
        ? []
        : claims.filter((claim) => claim.block === block).map(({ line }) => line)),
    ];
    if (!/^(?:file|plugin|prompt)$/.test(section.kind)) {
      for (const line of stray) {
        const reason =
          'A result is checked only after a whole expression, a variable that holds one, or a task.';
        found.unread.push({
          offset: codes[block].offsetAt(line),
          code: codes[block].lines[line],
          reason,
          isMeant: false,
        });
        used.add(block);
      }
    }
    if (!isExample) return;
    for (const each of [section, ...claims]) used.add(each.block);
    const start = section.kind === 'tasks' ? 0 : parts.find((part) => part.hasResult)!.line;
    const first =
      lines.find(({ text, number }) => number >= start && /^\s*(?!---)[^\s#]/.test(text)) ?? lines[0];
    const borrowed = sources.map(({ name }) => name);
    found.examples.push({
      ...pageSetup,
      offset: codes[block].offsetAt(first.number),
      spec,
      code: parts.map(({ text }) => text).join('\n'),
      claims: claims.map((claim) => ({ ...claim, place: new Place(codes[claim.block], claim.text, claim) })),
      hasOwnHosts:
        spec.inventory !== undefined &&
        (spec.inventory === site.inventory || borrowed.includes(spec.inventory)),
      inBlock: { ...blocks[block].block, borrowed, lacks, lackedFile: section.disk?.lacks },
      whyNotRun:
        needsPython && !pageSetup.setup.python
          ? "It uses the page's own Python. Give --python to run that."
          : needsJavaScript && !pageSetup.setup.javascript
            ? "It uses the page's own JavaScript. That takes --page-plugins, and data-javascript on the script."
            : undefined,
    });
  });
  blocks.forEach(({ block }, at) => {
    if (used.has(at) || !hasTags(block.code)) return;
    const offset = codes[at].offsetAt(codes[at].lines.findIndex((line) => line.trim()));
    found.unread.push({ offset, code: block.code, ...whyUnread(block, sectionsIn[at]) });
  });
  return found;
}

/** `source` has \n for every line end. The examples are in the page's order. */
export async function examplesIn(path: string, source: string, settings: Settings): Promise<Examples> {
  const page = parsePage(path, source);
  const { examples, unread } = await blockExamples(page, path, settings);
  return {
    examples: [...elementExamples(page, path, settings), ...examples].sort((a, b) => a.offset - b.offset),
    unread,
  };
}
