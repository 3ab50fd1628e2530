/** A line of a file, or its end from some column on. */
export interface Piece {
  text: string;
  offset: number;
}

/** The lines of a text whose line ends are all \n. */
export function linesOf(source: string): Piece[] {
  let offset = 0;
  return source.split('\n').map((text) => ({ text, offset: (offset += text.length + 1) - text.length - 1 }));
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The attribute of a `<pre>` whose source is plain code, in which nothing is escaped. */
export const LITERAL = 'data-jinja-live-literal';

/** The HTML that a page's source stands for, with the place in the source of each of its characters. */
export class Markup {
  html = '';
  readonly offsets: number[] = [];

  /** Adds HTML that stands in the source. */
  copy({ text, offset }: Piece): void {
    this.html += text;
    for (let at = 0; at < text.length; at++) this.offsets.push(offset + at);
  }

  /** Adds HTML that stands for something at one place in the source. */
  insert(html: string, offset: number): void {
    this.html += html;
    for (let at = 0; at < html.length; at++) this.offsets.push(offset);
  }

  copyLines(lines: readonly Piece[]): void {
    for (const { text, offset } of lines) this.copy({ text: `${text}\n`, offset });
  }

  codeBlock(lines: readonly Piece[], attributes: Record<string, string | undefined>): void {
    if (lines.length === 0) return;
    const written = Object.entries(attributes).map(([name, value = '']) => ` ${name}="${escapeHtml(value)}"`);
    this.insert(`<pre ${LITERAL}${written.join('')}><code>`, lines[0].offset);
    for (const { text, offset } of lines) {
      for (let at = 0; at <= text.length; at++) this.insert(escapeHtml(text[at] ?? '\n'), offset + at);
    }
    this.insert('</code></pre>', this.offsets.at(-1)!);
  }
}
