// Results that are stated inside a block, in comments.
import { indentOf, isBlank, isCode, isComment, outdent, textOf, trimmed, uncommented } from '../lines.js';
import type { Line } from '../lines.js';
import { PRINTED } from '../printed.js';
import { hasTags, tagsIn, withoutStrings } from '../tags.js';
import type { Stated } from '../types.js';

const ARROW = /(?<=^|\s|[}%]\})#+\s*=>/g;

/** A line of code, with the result that is stated after it. */
export interface CodeLine extends Line {
  stated?: Stated;
}

/** For each line, the column of its `# =>`. One inside a tag or a quoted value is part of that. */
function arrowColumns(lines: readonly Line[]): (number | undefined)[] {
  const tags = tagsIn(textOf(lines));
  let offset = 0;
  return lines.map(({ text }) => {
    const start = offset;
    offset += text.length + 1;
    return [...text.matchAll(ARROW)].find(({ index }) => {
      const isQuoted = /:\s+["']/.test(text.slice(0, index)) && !/["'\]}]\s*$/.test(text.slice(0, index));
      return !isQuoted && !tags.some((tag) => tag.start < start + index && start + index < tag.end);
    })?.index;
  });
}

function isOpen(text: string): boolean {
  const bare = withoutStrings(text);
  return /^\s*[[{(]/.test(bare) && bare.split(/[[{(]/).length > bare.split(/[\]})]/).length;
}

/** A comment's text, at its own column. */
function inColumn(line: Line): Line {
  return {
    ...line,
    text: line.text.replace(/^\s*#((?:#*\s*=>)?\s*)/, (_, before) => ' '.repeat(before.length)),
  };
}

/** The text after an arrow, and how many more lines it takes: those inside its brackets or indented beneath it. */
function afterArrow(lines: readonly Line[], at: number, column: number): [text: string, more: number] {
  const first = inColumn({ ...lines[at], text: lines[at].text.slice(column) });
  const rest: Line[] = [];
  const startsBelow = isBlank(first);
  let least = 2;
  let soFar = first.text;
  for (let next = at + 1; next < lines.length && isComment(lines[next]); next++) {
    if (/^\s*#+\s*=>/.test(lines[next].text)) break;
    const line = inColumn(lines[next]);
    if (startsBelow && rest.length === 0) least = Math.min(least, indentOf(line));
    const isComplete = /^\s*(?:[[{][^]*[\]}]|'.*'|".*")\s*$/.test(soFar) && !isOpen(soFar) && !startsBelow;
    if (isComplete || (!isOpen(soFar) && !isBlank(line) && indentOf(line) < least)) break;
    rest.push(line);
    soFar += `\n${line.text}`;
  }
  while (rest.length > 0 && isBlank(rest.at(-1)!)) rest.pop();
  const isAligned = rest.every((line) => isBlank(line) || indentOf(line) >= indentOf(first));
  const text =
    startsBelow || isAligned
      ? textOf(trimmed(outdent([first, ...rest])))
      : [first.text.trim(), ...rest.map((line) => line.text.replace(/^ /, ''))].join('\n');
  return [text.trimEnd(), rest.length];
}

const startsPrinted = (line?: Line): boolean =>
  line !== undefined && isComment(line) && PRINTED.test(uncommented(line).text);

/** Commented output goes on to the next blank line, and past it if more output follows. */
function printedFrom(lines: readonly Line[], at: number): [text: string, more: number] {
  let last = at;
  for (let next = at + 1; next < lines.length; next++) {
    if (isBlank(lines[next])) continue;
    if (!(last === next - 1 ? isComment(lines[next]) : startsPrinted(lines[next]))) break;
    last = next;
  }
  return [textOf(lines.slice(at, last + 1).map(uncommented)), last - at];
}

/** Plain lines of a block as the result of the code above them. */
export function plainStated(lines: readonly Line[], block: number): Stated {
  const [line, lastLine] = [lines[0].number, lines.at(-1)!.number];
  return {
    text: textOf(trimmed(lines)),
    form: 'plain',
    block,
    line,
    lastLine,
    written: `\n${textOf(lines)}`,
  };
}

/** Takes the results out of a block's lines, and gives each to the line that it follows. */
export function takeStated(lines: readonly Line[], block: number): CodeLine[] {
  const columns = arrowColumns(lines);
  const code: CodeLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const column = columns[at];
    const before = lines[at].text.slice(0, column).trimEnd();
    const isInline = column !== undefined && before !== '';
    const ownerAt = code.findLastIndex((line) => !isBlank(line));
    // An example has one arrow. A second, among the comments after it, is about something else.
    const last =
      column === undefined
        ? code[ownerAt]
        : code.findLast((line) => line.stated || isCode(line) || hasTags(line.text));
    const hasOwner = isInline || (ownerAt >= 0 && !last?.stated);
    if (!hasOwner || (column === undefined && !startsPrinted(lines[at]))) {
      code.push({ ...lines[at] });
      continue;
    }
    const [text, more] = column === undefined ? printedFrom(lines, at) : afterArrow(lines, at, column);
    const own = lines.slice(at, at + more + 1);
    const written = isInline
      ? textOf(own).slice(before.length)
      : `\n${textOf([...code.splice(ownerAt + 1), ...own])}`;
    if (isInline) code.push({ ...lines[at], text: before });
    const form = column === undefined ? 'printed' : 'arrow';
    code.at(-1)!.stated = { text, form, block, line: own[0].number, lastLine: own.at(-1)!.number, written };
    at += more;
  }
  return code;
}
