import MarkdownIt from 'markdown-it';
import { asCommonMark } from './markdown-flavours.js';
import { Markup, escapeHtml, linesOf } from './markup.js';
import type { Piece } from './markup.js';
import { addRst, takeOptions } from './rst.js';

const parser = new MarkdownIt({ html: true });
type Token = ReturnType<typeof parser.parse>[number];

const WRAPPED_FOR_LIQUID = /^\s*\{%-? *raw *-?%\}[^]*\{%-? *endraw *-?%\}\s*$/;
/** The HTML parser reads what follows one of these as its content, in which there are no code blocks. */
const SWALLOWING =
  /<(script|style|template|textarea|title|xmp|iframe|noscript|noembed|noframes|plaintext|select|pre|svg|math|jinja-live)\b(?![^>]*\b(?:slot|id)=)[^>]*>/gi;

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

/** Reads ```` ```yaml title="a.yml" ````, ```` ``` {.yaml .class} ```` and MyST's ```` ```{code-block} yaml ````. */
function addCodeBlock(markup: Markup, lines: Piece[], info: string): void {
  const directive = /^\s*\{([\w-]+)\}/.exec(info)?.[1];
  if (directive === 'eval-rst') return addRst(markup, lines);
  if (directive === 'raw') return markup.copyLines(lines);
  const options = directive ? takeOptions(lines) : undefined;
  markup.codeBlock(withoutLiquid(lines), {
    'data-lang': /^\s*(?:\{[\w-]+\}\s*|\{\s*\.(?!jinja-live))?([\w+-]*)/.exec(info)![1],
    'data-jinja-live': /jinja-live(?:-|=["']?)(\w+)/.exec(info)?.[1],
    class: options?.get('class'),
    title: options?.get('caption') ?? /(?:\b(?:title|filename)=["']?|\s\[)([^"'\]]+)/.exec(info)?.[1],
  });
}

/** Hides each tag that `context` opens and does not close, as prose that mentions `<script>` does. The length stays. */
function withoutMentions(html: string, context: string): string {
  return html.replace(SWALLOWING, (tag, name: string) =>
    context.toLowerCase().includes(`</${name.toLowerCase()}`) ? tag : ` ${tag.slice(1)}`,
  );
}

function addInline(markup: Markup, token: Token, source: string, start: number): void {
  const children = token.children ?? [];
  const tags = children.flatMap(({ type, content }) => (type === 'html_inline' ? content : [])).join('');
  let cursor = start;
  for (const { type, content } of children) {
    const text = type.endsWith('break') ? '\n' : content;
    const near = source.slice(cursor, start + 2 * token.content.length + 100);
    const offset = cursor + near.indexOf(text.split('\n', 1)[0] || text);
    const isFound = offset >= cursor;
    const isOpening = /^<jinja-live\s/.test(text);
    const html = type === 'html_inline' ? (isOpening ? text : withoutMentions(text, tags)) : escapeHtml(text);
    if (isFound && source.startsWith(html, offset)) markup.copy({ text: html, offset });
    else markup.insert(html, isFound ? offset : cursor, isFound ? offset + text.length : cursor);
    if (isFound) cursor = offset + text.length;
  }
}

/** The code blocks, words and raw HTML of a Markdown page. */
export function fromMarkdown(source: string, isMdx = false): Markup {
  const lines = asCommonMark(linesOf(source), isMdx);
  const markup = new Markup();
  const tokens = parser.parse(lines.map(({ plain }) => plain).join('\n'), {});
  const html = tokens.flatMap((each) => (each.type === 'html_block' ? each : (each.children ?? [])));
  const closings = new Set(
    html.flatMap(({ type, content }) => (type.startsWith('html') && content.match(/<\/[\w-]+/g)) || []),
  );
  const closed = [...closings].join('');
  let line = 0;
  for (const [at, token] of tokens.entries()) {
    line = token.map?.[0] ?? line;
    if (token.type === 'inline') {
      // A <pre> would end the paragraph, and with it the element whose slot it is.
      const { tag, hidden } = tokens[at - 1];
      const isWrapped = /^(?:p|h\d)$/.test(tag) && !hidden && !/<\/?jinja-live/.test(token.content);
      if (isWrapped) markup.insert(`<${tag}>`);
      addInline(markup, token, source, lines[line].offset);
      if (isWrapped) markup.insert(`</${tag}>`);
    }
    if (token.type === 'html_block') {
      // Vue shows the Markdown in a <template>, so only one that is closed at once hides what it holds.
      const context = closed.replace('</template', '') + token.content;
      markup.copyLines(
        contentLines(token, lines).map((each) => ({ ...each, text: withoutMentions(each.text, context) })),
      );
    }
    if (token.type !== 'fence' && token.type !== 'code_block') continue;
    // kramdown has a block's classes on the line after it.
    const classes = /^\s*\{:.*/.exec(lines[token.map![1]]?.text ?? '') ?? '';
    addCodeBlock(markup, contentLines(token, lines), `${token.info} ${classes}`);
  }
  return markup;
}
