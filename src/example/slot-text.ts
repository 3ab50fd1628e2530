// How the text in a slot becomes a template, variables or a file.

const BLOCK_SCALAR = /\s[|>][-+\d]* *(#.*)?$/m;

/** Removes the common indent, and the blank lines before the code. */
function unindented(raw: string): string {
  const lines = raw.split(/\r?\n/);
  const written = lines.filter((line) => line.trim());
  const indent = written.reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), Infinity);
  return lines
    .slice(lines.indexOf(written[0]))
    .map((line) => line.slice(indent))
    .join('\n');
}

export function slotText(raw: string): string {
  const text = unindented(raw);
  const end = text.indexOf('\n', text.trimEnd().length);
  return end < 0 ? text : text.slice(0, end);
}

/** A file keeps its last line break, which a template or a lookup may well show. */
export function slotFile(raw: string): string {
  const text = slotText(raw);
  return text && text !== unindented(raw) ? `${text}\n` : text;
}

/** In variables, it stays where it may be part of a value. */
export function slotVars(raw: string): string {
  return BLOCK_SCALAR.test(raw) ? slotFile(raw) : slotText(raw);
}
