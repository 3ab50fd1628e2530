export interface Line {
  text: string;
  /** Counts from 0, in the block. */
  number: number;
}

export const isBlank = ({ text }: Line): boolean => !text.trim();
export const isComment = ({ text }: Line): boolean => /^\s*#(?!jinja2:)/.test(text);
export const isCode = (line: Line): boolean => !isBlank(line) && !isComment(line);
export const indentOf = ({ text }: Line): number => text.search(/[^ \t]|$/);

export function outdent(lines: readonly Line[]): Line[] {
  const indent = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }));
}

/** The text of some lines, without the blank ones around them. */
export function join(lines: readonly Line[]): string {
  const isWritten = (line: Line) => !isBlank(line);
  return lines
    .slice(lines.findIndex(isWritten), lines.findLastIndex(isWritten) + 1)
    .map(({ text }) => text)
    .join('\n');
}

/** Puts sets of variables together. */
export function joinVars(...texts: string[]): string {
  const given = texts.filter(Boolean);
  return given
    .map((text, at) => (at < given.length - 1 ? text.replace(/\n?$/, '\n') : text))
    .join('')
    .replace(/(?<=\n)---\n/g, '');
}

/** Lines of YAML as text. A block scalar at the end keeps its last line break. */
export function yamlText(lines: readonly Line[]): string {
  const text = join(lines);
  return /\s[|>][-+\d]* *$/m.test(text) ? `${text}\n` : text;
}
