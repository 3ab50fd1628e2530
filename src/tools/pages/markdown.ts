import MarkdownIt from 'markdown-it';
import { Markup, escapeHtml, linesOf } from './markup.js';
import type { Piece } from './markup.js';

const parser = new MarkdownIt({ html: true });
type Token = ReturnType<typeof parser.parse>[number];

/** MkDocs indents the body of an admonition or a tab as Markdown does that of a list item. */
const ADMONITION = /^( *)(?:!!!|\?\?\?\+?|===[+!]?) (?=\S)/gm;
const WRAPPED_FOR_LIQUID = /^\s*\{%-? *raw *-?%\}[^]*\{%-? *endraw *-?%\}\s*$/;

/** The parser takes indents and quote marks off the start of a line, so what it leaves is found from the end. */
function contentLines(token: Token, lines: readonly Piece[]): Piece[] {
  const first = token.map![0] + (token.type === 'fence' ? 1 : 0);
  const content = token.content ? token.content.replace(/\n$/, '').split('\n') : [];
  return content.map((kept, at) => {
    const { text, offset } = lines[first + at];
    const column = Math.max(0, text.length - kept.length);
    return { text: text.slice(column), offset: offset + column };
  });
}

/** Jekyll and Eleventy take away a `{% raw %}` that is around a whole block. */
function withoutLiquid(lines: Piece[]): Piece[] {
  if (!WRAPPED_FOR_LIQUID.test(lines.map(({ text }) => text).join('\n'))) return lines;
  return lines.map(({ text, offset }) => {
    const rest = text.replace(/^\s*\{%-? *raw *-?%\}/, '');
    return { text: rest.replace(/\{%-? *endraw *-?%\}\s*$/, ''), offset: offset + text.length - rest.length };
  });
}

/** Reads ```` ```yaml ````, ```` ``` {.yaml .class} ```` and MyST's ```` ```{code-block} yaml ````. */
function fenceAttributes(info: string): Record<string, string | undefined> {
  return {
    'data-lang': /^\s*(?:\{code(?:-block)?\}\s*|\{\s*\.(?!jinja-live))?([\w+-]*)/.exec(info)![1],
    'data-jinja-live': /jinja-live(?:-|=["']?)(\w+)/.exec(info)?.[1],
  };
}

function addInline(markup: Markup, token: Token, source: string, start: number): void {
  let cursor = start;
  for (const { type, content } of token.children ?? []) {
    const text = type.endsWith('break') ? '\n' : content;
    const offset = source.indexOf(text.split('\n', 1)[0] || text, cursor);
    const isFound = offset >= 0 && offset <= start + 2 * token.content.length + 100;
    const html = type === 'html_inline' ? text : escapeHtml(text);
    if (isFound && source.startsWith(html, offset)) markup.copy({ text: html, offset });
    else markup.insert(html, isFound ? offset : cursor);
    if (isFound) cursor = offset + text.length;
  }
  markup.insert('\n', cursor);
}

/** The code blocks and raw HTML of a Markdown page. */
export function fromMarkdown(source: string): Markup {
  const lines = linesOf(source);
  const markup = new Markup();
  const listed = source.replace(ADMONITION, (mark, indent: string) =>
    `${indent}-   `.padEnd(mark.length, 'x'),
  );
  let line = 0;
  for (const token of parser.parse(listed, {})) {
    line = token.map?.[0] ?? line;
    if (token.type === 'html_block') markup.copyLines(contentLines(token, lines));
    if (token.type === 'inline') addInline(markup, token, source, lines[line].offset);
    if (token.type !== 'fence' && token.type !== 'code_block') continue;
    // kramdown has a block's classes on the line after it.
    const classes = /^\s*\{:.*/.exec(lines[token.map![1]]?.text ?? '') ?? '';
    markup.codeBlock(withoutLiquid(contentLines(token, lines)), fenceAttributes(`${token.info} ${classes}`));
  }
  return markup;
}
