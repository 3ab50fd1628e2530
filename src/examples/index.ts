// Decides which code blocks are examples. The browser and the command line both ask here, and so agree.
import type { Mode } from '../engine/index.js';
import { expressionParts } from './expressions.js';
import { isBlank, isCode, join, joinVars, outdent, yamlText } from './lines.js';
import type { Line } from './lines.js';
import { passagesOf } from './stated.js';
import { isForeign, tagsIn } from './tags.js';
import type { Block, Part } from './types.js';
import { yamlExamples } from './yaml-blocks.js';

export type * from './types.js';

const MODES: readonly string[] = ['template', 'value', 'expression', 'condition', 'tasks'];
const MARK_COMMENT = /^\s*(?:\{#-?|#|\/\/)\s*jinja-live:\s*(\w+)\s*(?:-?#\})?\s*$/;
const JINJA = /jinja|^(?:j2|ansible)$/;
const MAYBE_JINJA = /^(?:ya?ml|django|text|txt|plain|plaintext|none|default|fallback|)$/;
/** A shell, HTML or a program, in a block that does not say so. */
const OTHER_CODE =
  /^(?:[$>] |#!|(?:sudo|ansible(?:-\w+)?|jinja-live|npx|echo|curl|docker|kubectl|helm|const|import|def) |\s*<[a-z!][^>]*>|```)/m;
/** Longer blocks are listings, and looking through them would hold up the page. */
const LONGEST_BLOCK = 50_000;

interface Described {
  tagName: string;
  getAttribute(name: string): string | null | undefined;
}

/** Reads a block's language and mark from its `<code>`, its `<pre>` and their ancestors, in that order. */
export function describeBlock(elements: readonly Described[]): Omit<Block, 'code'> {
  const read = (from: readonly Described[], attribute: string, inClass: RegExp) =>
    from
      .map((each) => each.getAttribute(attribute) || inClass.exec(each.getAttribute('class') ?? '')?.[1])
      .find(Boolean);
  // Further out, such a class names the language of the prose.
  const wrappers = elements.filter(({ tagName }) => /^(?:code|pre|div|figure)$/i.test(tagName)).slice(0, 5);
  return {
    language:
      read(wrappers, 'data-lang', /(?:^|\s)(?:language|highlight(?:-source)?)-(\S+)/)?.toLowerCase() ?? '',
    mark: read(elements, 'data-jinja-live', /(?:^|\s)jinja-live-(\w+)/),
  };
}

function partsOf(lines: readonly Line[], language: string, mark: string | undefined, vars: string): Part[] {
  const passages = passagesOf(lines);
  const code = passages.flatMap((passage) => passage.lines);
  if (!code.some(isCode)) return [];
  if (mark && MODES.includes(mark)) {
    return passages
      .filter((passage) => passage.lines.some(isCode))
      .map(({ lines, stated }) => ({
        template: join(lines),
        vars,
        mode: mark as Mode,
        line: lines.find(isCode)!.number,
        stated,
      }));
  }
  const text = join(code.filter(isCode));
  const isJinja = mark === 'on' || JINJA.test(language);
  if (mark !== 'on' && (isForeign(text) || !(isJinja || MAYBE_JINJA.test(language)))) return [];
  const yaml = yamlExamples(passages, vars);
  if (yaml) return yaml;
  // Without braces, only a stated result shows that a line is an expression.
  const isExample =
    tagsIn(text).length > 0 ? isJinja || !OTHER_CODE.test(join(code)) : isJinja && passages.length > 1;
  return isExample ? expressionParts(passages, vars) : [];
}

/** Gives the parts of each block of a page, to be called on them in order. A block with none stays as it is. */
export function exampleFinder(): (block: Block) => Part[] {
  let vars = '';
  return (block) => {
    if (block.code.length > LONGEST_BLOCK) return [];
    const all = block.code.split('\n').map((text, number) => ({ text, number }));
    const first = all.find((line) => !isBlank(line));
    const comment = MARK_COMMENT.exec(first?.text ?? '')?.[1];
    const lines = outdent(comment ? all.slice(first!.number + 1) : all);
    const mark = comment ?? block.mark;
    if (mark === 'vars') vars = joinVars(vars, yamlText(lines));
    if (mark === 'vars' || mark === 'off') return [];
    const parts = partsOf(lines, block.language, mark, vars);
    if (!parts.some((part) => 'template' in part)) return [];
    vars = '';
    return parts;
  };
}

export function findExamples(blocks: readonly Block[]): Part[][] {
  return blocks.map(exampleFinder());
}
