// Blocks of expressions, and templates.
import { KEYED, definitionLines, isCommentedJinja, loneExpression } from '../expression-lines.js';
import { isBlank, isCode, isComment, linesOf, textOf, trimmed } from '../lines.js';
import { namesIn } from '../link/usage.js';
import { hasTags, tagsIn } from '../tags.js';
import { hasBareTag, isTemplated, parseYaml } from '../yaml.js';
import { cut, sectionForEachResult } from './cut.js';
import type { Draft } from './cut.js';
import { plainStated } from './stated.js';
import type { CodeLine } from './stated.js';

/** In lines. */
const LONGEST_EXPRESSION = 100;
const LITERAL = /^(?:'.*'|".*"|\[.*\]|\{(?![{%]).*\}|-?\d[\d.]*|True|False|None)\s*$/;
const RESULT_HEADING =
  /^#+\s*(?:(?:the |this )?(?:output|results?|gives|produces|renders)\b[\w ]{0,12}:?|.*\b(?:generated|rendered)\b.*)$/i;

/** Makes the lines after `at`, up to `end`, the stated result of that line. */
function stateAfter(lines: CodeLine[], at: number, end: number, block: number): void {
  const isFree = lines.slice(at, end).every(({ stated }) => !stated);
  if (end > at + 1 && isFree)
    lines[at] = { ...lines[at], stated: plainStated(lines.splice(at + 1, end - at - 1), block) };
}

/** A block may end with its result as a bare literal, after a line that holds a tag. */
export function withLastLiteralStated(given: readonly CodeLine[], block: number): CodeLine[] {
  const lines = [...given];
  const last = lines.findLastIndex((line) => !isBlank(line));
  const before = lines.findLastIndex((line, at) => at < last && !isBlank(line));
  const isResult = before >= 0 && LITERAL.test(lines[last].text) && !hasTags(lines[last].text);
  if (isResult && /^(?:\w+: +["'])?\{\{.*\}\}["']?\s*$/.test(lines[before].text))
    stateAfter(lines, before, last + 1, block);
  return lines;
}

/** `key: {{ x }}` is a line of a template that makes YAML, unless the block also defines `x` or states a result. */
function hasKeyedExamples(lines: readonly CodeLine[]): boolean {
  const text = textOf(lines);
  if (!/^\w+: +\{\{/m.test(text)) return false;
  const defined = text.match(/(?<=^(?:# )?)\w+(?=:(?: +[^{"'\s]|$)| *=>)/gm) ?? [];
  const used = new Set([
    ...tagsIn(text).flatMap(({ start, end }) => [...namesIn(text.slice(start, end))]),
    ...text.match(/^\w+(?=: +\{\{)/gm)!,
  ]);
  return defined.some((name) => used.has(name)) || lines.some(({ stated }) => stated);
}

function holdsTemplate(definition: readonly CodeLine[]): boolean {
  const node = parseYaml(textOf(definition))?.node;
  return node?.kind === 'map' && !hasBareTag(node) && isTemplated(node);
}

/** A section for each expression and each key that holds a template, if the lines hold only those, their variables and comments. */
export function expressionSections(given: readonly CodeLine[], block: number): Draft[] | undefined {
  const lines = [...given];
  const results: number[] = [];
  const kinds: Draft['kind'][] = [];
  const hasKeys = hasKeyedExamples(lines);
  for (let at = 0; at < lines.length; at++) {
    if (isCommentedJinja(lines[at])) {
      while (lines[at + 1] && !lines[at].stated && isCommentedJinja(lines[at + 1])) at++;
      const end = lines.findIndex((line, next) => next > at && (!isCode(line) || hasTags(line.text)));
      stateAfter(lines, at, end < 0 ? lines.length : end, block);
      // With no result, it is only code that is switched off.
      if (!lines[at].stated) continue;
      results.push(at);
      kinds.push('expression');
    } else if (isCode(lines[at])) {
      const definition = definitionLines(lines, at);
      const isValue = holdsTemplate(definition);
      const expression =
        !isValue && (hasKeys || !KEYED.test(lines[at].text))
          ? loneExpression(lines.slice(at, at + LONGEST_EXPRESSION))
          : undefined;
      if (!expression && !isValue && (definition.length === 0 || /:\s+\{[{%]/.test(textOf(definition))))
        return undefined;
      at += (expression?.lineCount ?? definition.length) - 1;
      if (!expression && !isValue) continue;
      results.push(at);
      kinds.push(isValue ? 'value' : 'expression');
    }
  }
  if (!kinds.includes('expression')) return undefined;
  return sectionForEachResult('expression', cut(lines, results)).map((draft, at) => ({
    ...draft,
    kind: kinds[at],
  }));
}

/** Each stated result ends a section of this kind, and so does the last line of code. */
export function sectionsUpToResults(kind: Draft['kind'], lines: readonly CodeLine[]): Draft[] {
  const stating = lines.flatMap(({ stated }, at) => (stated ? [at] : []));
  const rest = lines.slice((stating.at(-1) ?? -1) + 1);
  const goesOn = stating.length === 0 || (kind === 'template' ? hasTags(textOf(rest)) : rest.some(isCode));
  return sectionForEachResult(kind, cut(lines, goesOn ? [...stating, lines.length - 1] : stating));
}

/** A template may end with what it renders, under a comment that says so. */
export function templateSections(given: readonly CodeLine[], block: number): Draft[] {
  const lines = [...given];
  const heading = lines.findLastIndex(({ text }) => RESULT_HEADING.test(text));
  const below = trimmed(lines.slice(heading + 1));
  const isResult =
    heading > 0 && isBlank(lines[heading - 1]) && !hasTags(textOf(below)) && !below.every(isComment);
  if (isResult) stateAfter(lines, heading, lines.length, block);
  // Keys with their results are examples by themselves, even where their indents make the whole no YAML.
  return sectionsUpToResults('template', lines).map((draft) => {
    const [{ text, stated }, ...more] = draft.parts;
    const isKey =
      stated?.form === 'arrow' && more.every((part) => !hasTags(part.text)) && holdsTemplate(linesOf(text));
    return isKey ? { ...draft, kind: 'value' } : draft;
  });
}
