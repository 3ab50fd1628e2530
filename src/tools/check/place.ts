// Where a stated result stands in a page's source, and how to write another in its place.
import type { Stated } from '../../page/index.js';
import type { Edit } from '../page-file.js';
import { attribute } from '../pages/html-text.js';
import type { Element, LocatedText } from '../pages/html-text.js';
import { LITERAL, linesOf } from '../pages/markup.js';
import type { Markup } from '../pages/markup.js';

const ARROW = /#+\s*=>/;

/** The code of a block or a slot. */
export class Code {
  readonly lines: string[];
  /** Where each line starts in the code. */
  readonly starts: number[];

  constructor(
    private readonly element: Element,
    readonly located: LocatedText,
    private readonly markup: Markup,
  ) {
    const lines = linesOf(located.text);
    this.lines = lines.map(({ text }) => text);
    this.starts = lines.map(({ offset }) => offset);
  }

  /** Where a line starts in the source. */
  offsetAt(line: number): number {
    return this.markup.starts[this.inHtml(this.starts[line])];
  }

  /** Turns an edit of the code into one of the source. */
  inSource({ start: from, end: to, text }: Edit, source: string): Edit {
    const { element, markup } = this;
    const { html, starts, ends, escapes } = markup;
    const isAtLineEnd = from === to && from > 0 && this.located.text[from - 1] !== '\n';
    const htmlStart = isAtLineEnd ? this.located.ends[from - 1] : this.inHtml(from);
    const htmlEnd = to > from ? this.located.ends[to - 1] : htmlStart;
    const start = isAtLineEnd ? ends[htmlStart - 1] : starts[htmlStart];
    const isRaw = attribute(element, LITERAL) !== undefined || element.tagName === 'script';
    // A highlighter's spans stay, so that those around the result still pair up.
    const tags =
      isRaw || element.tagName === 'textarea'
        ? []
        : html.slice(htmlStart, htmlEnd).match(/<\/?(?!br\b)[a-z][^>]*>/gi);
    // What Markdown or reStructuredText has before each line: an indent, or the marks of a quote.
    const lineStart = Math.max(html.lastIndexOf('\n', htmlStart - 1) + 1, isRaw ? this.inHtml(0) : 0);
    const margin = source
      .slice(source.lastIndexOf('\n', starts[lineStart] - 1) + 1, starts[lineStart])
      .replace(/[^>\t]/g, ' ');
    const escaped = isRaw
      ? (escapes?.encode(text) ?? text)
      : text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return {
      start,
      end: to > from ? ends[htmlEnd - 1] : start,
      text:
        escaped.replace(/\n(.*)/g, (_, line) => `\n${line ? margin + line : margin.trimEnd()}`) +
        (tags?.join('') ?? ''),
    };
  }

  private inHtml(at: number): number {
    const { starts, ends } = this.located;
    return starts[at] ?? ends.at(-1) ?? this.element.sourceCodeLocation!.startTag!.endOffset;
  }
}

/** Each line of a stated result is the end of a line of code, after a comment's mark or an indent. */
export class Place {
  private readonly lines: string[];
  /** The line of code that has the first of them. */
  private readonly first: number;

  /** Without `stated`, the text is all of the code. */
  constructor(
    private readonly code: Code,
    private readonly text: string,
    private readonly stated?: Stated,
  ) {
    this.lines = text.split('\n');
    let last = stated?.lastLine ?? code.lines.length - 1;
    while (last > (stated?.line ?? 0) && !code.lines[last].trim()) last--;
    this.first = last - this.lines.length + 1;
  }

  /** Where it starts in the source. */
  get offset(): number {
    return this.code.offsetAt(this.stated?.line ?? this.first);
  }

  /** Whether it starts on the line after its arrow. */
  get isBelow(): boolean {
    return this.stated?.form === 'arrow' && this.first > this.stated.line;
  }

  /** Whether it is comment lines under a bare arrow that no indent sets apart from other comments. */
  get isLoose(): boolean {
    return this.isBelow && /#\s?$/.test(this.prefix(0));
  }

  /** Turns an edit of the stated text into one of the source. An empty one at its start fills in a bare arrow. */
  inSource(edit: Edit, source: string): Edit {
    const { code, stated } = this;
    const [start, line] = this.inCode(edit.start);
    const [end] = this.inCode(edit.end);
    const continued = (prefix: string) =>
      edit.text.replace(/\n(.*)/g, (_, rest) => `\n${rest ? prefix + rest : prefix.trimEnd()}`);
    if (stated?.form !== 'arrow' || edit.start > 0) {
      // Beside code and an arrow there is only the mark of the comment to repeat.
      const prefix = this.prefix(line).replace(
        /^(.*?)(#+\s*=>)/,
        (_, before, arrow) => `${' '.repeat(before.length)}${'#'.padEnd(arrow.length)}`,
      );
      return code.inSource({ start, end, text: continued(prefix) }, source);
    }
    const opening = code.lines[stated.line];
    const written = stated.written.trimStart().split('\n', 1)[0];
    const arrow = ARROW.exec(written)!;
    const afterArrow =
      code.starts[stated.line] + opening.length - written.length + arrow.index + arrow[0].length;
    const isInline = !edit.text.includes('\n');
    if (edit.end > 0 && isInline !== this.isBelow && !this.isLoose)
      return code.inSource({ start, end, text: continued(this.prefix(0)) }, source);
    const prefix = `${/^[ \t]*/.exec(opening)![0]}#   `;
    const text = isInline ? ` ${edit.text}` : `\n${prefix}${continued(prefix)}`;
    return code.inSource({ start: afterArrow, end: edit.end > 0 ? end : afterArrow, text }, source);
  }

  /** What stands before one of its lines. */
  private prefix(line: number): string {
    const whole = this.code.lines[this.first + line].trimEnd();
    return whole.slice(0, whole.length - this.lines[line].trimEnd().length);
  }

  private inCode(offset: number): [offset: number, line: number] {
    const before = this.text.slice(0, offset).split('\n');
    const line = before.length - 1;
    return [this.code.starts[this.first + line] + this.prefix(line).length + before[line].length, line];
  }
}
