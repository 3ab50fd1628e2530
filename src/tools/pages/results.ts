// Where a stated result stands in a page's source, and how to write another in its place.
import { slotText } from '../../example/slot-text.js';
import type { Stated } from '../../page/index.js';
import { attribute, codeElement, codeIn } from './html-text.js';
import type { Element, LocatedText } from './html-text.js';
import { LITERAL } from './markup.js';
import type { Markup } from './markup.js';

export interface StatedResult {
  text: string;
  form: 'comment' | 'slot';
  /** The part of the source that `rewrite` replaces. */
  start: number;
  end: number;
  /** The source for another result. */
  rewrite(text: string, source: string): string;
}

/** Characters `from` to `to` of an element's code. New lines are indented as the line with `from` is. */
function place(
  element: Element,
  code: LocatedText,
  from: number,
  to: number,
  { html, offsets }: Markup,
): Pick<StatedResult, 'start' | 'end' | 'rewrite'> {
  const htmlStart = code.starts[from] ?? code.ends.at(-1) ?? element.sourceCodeLocation!.startTag!.endOffset;
  const htmlEnd = to > from ? code.ends[to - 1] : htmlStart;
  const start = offsets[htmlStart];
  const isLiteral = attribute(element, LITERAL) !== undefined;
  const isRaw = isLiteral || element.tagName === 'script';
  // A highlighter's spans stay, so that those around the result still pair up.
  const tags =
    isRaw || element.tagName === 'textarea'
      ? []
      : html.slice(htmlStart, htmlEnd).match(/<\/?(?!br\b)[a-z][^>]*>/gi);
  const indent = /^[ \t]*/.exec(code.text.slice(code.text.slice(0, from).lastIndexOf('\n') + 1, from))![0];
  // What Markdown or reStructuredText has before each line: an indent, or the marks of a quote.
  const lineStart = offsets[html.slice(0, htmlStart).lastIndexOf('\n') + 1];
  return {
    start,
    end: to > from ? offsets[htmlEnd - 1] + 1 : start,
    rewrite(text, source) {
      const margin = source
        .slice(source.slice(0, lineStart).lastIndexOf('\n') + 1, lineStart)
        .replace(/[^>\t]/g, ' ');
      const escaped = isRaw ? text : text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      const lines = escaped
        .split('\n')
        .map((line, at) => (at === 0 ? line : line ? margin + indent + line : margin.trimEnd()));
      return lines.join('\n') + (tags?.join('') ?? '');
    },
  };
}

export function slotResult(slot: Element, markup: Markup): StatedResult {
  const code = codeIn(slot, markup.html);
  const from = Math.max(0, code.text.search(/\S/));
  const to = Math.max(from, code.text.trimEnd().length);
  return { text: slotText(code.text), form: 'slot', ...place(codeElement(slot), code, from, to, markup) };
}

export function commentResult(stated: Stated, pre: Element, code: LocatedText, markup: Markup): StatedResult {
  const lines = code.text.split('\n');
  const endOf = (line: number) => lines.slice(0, line + 1).join('\n').length;
  const [opening] = stated.written.trimStart().split('\n');
  const from = endOf(stated.line) - opening.length + opening.indexOf('=>') + '=>'.length;
  const to = Math.max(from, code.text.slice(0, endOf(stated.lastLine)).trimEnd().length);
  const placed = place(pre, code, from, to, markup);
  const asComment = (text: string) =>
    text.includes('\n') ? `\n${text}`.replace(/\n(.*)/g, (_, line) => `\n#   ${line}`.trimEnd()) : ` ${text}`;
  return {
    ...placed,
    text: stated.text,
    form: 'comment',
    rewrite: (text, source) => placed.rewrite(asComment(text), source),
  };
}
