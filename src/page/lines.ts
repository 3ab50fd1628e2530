export interface Line {
  text: string;
  /** Counts from 0. */
  number: number;
}

export const isBlank = ({ text }: Line): boolean => !text.trim();
export const isComment = ({ text }: Line): boolean => /^\s*#(?!jinja2:)/.test(text);
export const isCode = (line: Line): boolean => !isBlank(line) && !isComment(line);
export const indentOf = ({ text }: Line): number => text.search(/[^ \t]|$/);

export function linesOf(text: string): Line[] {
  return text.split('\n').map((each, number) => ({ text: each, number }));
}

export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

export function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Without the blank lines around them. */
export function trimmed(lines: readonly Line[]): Line[] {
  const isWritten = (line: Line) => !isBlank(line);
  return lines.slice(lines.findIndex(isWritten), lines.findLastIndex(isWritten) + 1);
}

export function outdent(lines: readonly Line[]): Line[] {
  const indent = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }));
}

/** A comment's text, without its `#` and the one space after that. */
export function uncommented(line: Line): Line {
  return { ...line, text: line.text.replace(/^\s*# ?/, '') };
}
