/** A line of a file, or its end from some column on. */
export interface Piece {
  text: string;
  offset: number;
}

/** The lines of a text whose line ends are all \n. */
export function linesOf(source: string, start = 0): Piece[] {
  let offset = start;
  return source.split('\n').map((text) => ({ text, offset: (offset += text.length + 1) - text.length - 1 }));
}

export const indentOf = ({ text }: Piece): string => /^[ \t]*/.exec(text)![0];

export function outdented(lines: readonly Piece[]): Piece[] {
  const least = lines.reduce(
    (so, line) => (line.text.trim() ? Math.min(so, indentOf(line).length) : so),
    Infinity,
  );
  return lines.map(({ text, offset }) => ({
    text: text.slice(least),
    offset: offset + Math.min(least, text.length),
  }));
}

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** Those that are undefined are left out. */
export function attributesText(attributes: Record<string, string | undefined>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}

/** The attribute of a `<pre>` whose source is plain code, in which HTML is not escaped. */
export const LITERAL = 'data-jinja-live-literal';

/** How code is written in a source that has escapes of its own, as a string in Python has. */
export interface Escapes {
  /** Matches one escape, or else one character. */
  pattern: RegExp;
  decode(written: string): string;
  encode(text: string): string;
}

/** The HTML that a page's source stands for, with the place in the source of each of its characters. */
export class Markup {
  html = '';
  private readonly places = { starts: [] as number[], ends: [] as number[] };
  /** What was copied last. Its places are listed only when they are asked for, as a built page is long. */
  private unlisted?: Piece;

  constructor(readonly escapes?: Escapes) {}

  get starts(): readonly number[] {
    return this.listed().starts;
  }

  get ends(): readonly number[] {
    return this.listed().ends;
  }

  /** Adds HTML that stands in the source. */
  copy(piece: Piece): void {
    this.listed();
    this.html += piece.text;
    this.unlisted = piece;
  }

  /** Adds HTML that stands for something at one place in the source. */
  insert(html: string, start = this.ends.at(-1) ?? 0, end = start): void {
    this.html += html;
    const { starts, ends } = this.listed();
    for (let at = 0; at < html.length; at++) {
      starts.push(start);
      ends.push(end);
    }
  }

  copyLines(lines: readonly Piece[]): void {
    for (const { text, offset } of lines) this.copy({ text: `${text}\n`, offset });
  }

  /** Adds a paragraph or a heading, whose words tell what the next block is. */
  prose(tag: 'p' | 'h2', text: string): void {
    this.insert(`<${tag}>${escapeHtml(text)}</${tag}>`);
  }

  codeBlock(lines: readonly Piece[], attributes: Record<string, string | undefined>): void {
    if (lines.length === 0) return;
    const { pattern = /[^]/g, decode = (written: string) => written } = this.escapes ?? {};
    this.insert(`<pre ${LITERAL}${attributesText(attributes)}><code>`, lines[0].offset);
    for (const { text, offset } of lines) {
      for (const { 0: written, index } of `${text}\n`.matchAll(pattern))
        this.insert(escapeHtml(decode(written)), offset + index, offset + index + written.length);
    }
    this.insert('</code></pre>');
  }

  private listed(): Markup['places'] {
    const { text = '', offset = 0 } = this.unlisted ?? {};
    for (let at = offset; at < offset + text.length; at++) {
      this.places.starts.push(at);
      this.places.ends.push(at + 1);
    }
    this.unlisted = undefined;
    return this.places;
  }
}
