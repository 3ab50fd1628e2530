// The lines of a block of expressions: each is part of an expression, of a variable, or neither.
import { indentOf, isBlank, isComment, textOf, uncommented } from './lines.js';
import type { Line } from './lines.js';
import { endOfTag } from './tags.js';

const KEY = /^([a-z_]\w*):(?:\s|$)/i;
/** An expression as a key's value. Authors often leave out the quotes that YAML needs there. */
export const KEYED = /^\w+: +(?=["']?\{\{)/;

/** An expression that has its lines to itself. */
export interface LoneExpression {
  /** Without its quotes, and without a comment after it. */
  text: string;
  /** In quotes, it is a string in a playbook. */
  isQuoted: boolean;
  column: number;
  lineCount: number;
}

function unquoted(quote: string, inner: string): string {
  if (quote === "'") return inner.replaceAll("''", "'");
  try {
    return JSON.parse(`"${inner}"`);
  } catch {
    // The quotes are only for show.
    return inner;
  }
}

/** The expression that some lines start with, perhaps after a key, if nothing but a comment follows it on its last line. */
export function loneExpression(lines: readonly Line[]): LoneExpression | undefined {
  const [opening, quote] = /^(?:\s*|\w+: +)(["']?)(?=\{\{)/.exec(lines[0].text) ?? [];
  if (opening === undefined) return undefined;
  const text = textOf(lines).slice(opening.length);
  const end = endOfTag(text, 0);
  // A string may go on after its tag.
  const after = new RegExp(`^(${quote && '.*?'})${quote}[ \\t]*(?:(?<=\\s)#.*)?(?=\\n|$)`).exec(
    text.slice(end),
  );
  if (!after) return undefined;
  const inner = text.slice(0, end) + after[1];
  const lineCount = inner.split('\n').length;
  return {
    text: quote ? unquoted(quote, inner) : inner,
    isQuoted: quote !== '',
    column: opening.length,
    lineCount,
  };
}

/** As in `# {{ ports | max }}`, which has its result on the next line. */
export function isCommentedJinja(line: Line): boolean {
  return /^\s*#\s*(?:\{\{.*\}\}|\{%.*%\})\s*$/.test(line.text);
}

/** The lines of the variable that starts at a line, plain or commented, as YAML. */
export function definitionLines(lines: readonly Line[], start: number): Line[] {
  const isCommented = isComment(lines[start]);
  const read = (line: Line) => (isCommented ? uncommented(line) : line);
  if (!KEY.test(read(lines[start]).text)) return [];
  const goesOn = (line: Line) =>
    isComment(line) === isCommented &&
    !isBlank(line) &&
    (indentOf(read(line)) > 0 || /^[-\]}]/.test(read(line).text));
  let end = start + 1;
  while (end < lines.length && goesOn(lines[end])) end++;
  return lines.slice(start, end).map(read);
}
