import { indentOf, isComment, join, outdent } from './lines.js';
import type { Line } from './lines.js';
import { tagsIn, withoutStrings } from './tags.js';
import type { Stated } from './types.js';

const MARKER = /(?<=^|\s)# ?=>/g;

/** Lines of code, and the result that is stated after them. */
export interface Passage {
  lines: Line[];
  stated?: Stated;
}

/** For each line, the column of its `# =>`. One inside a tag or a quoted value is part of that. */
function markerColumns(lines: readonly Line[]): (number | undefined)[] {
  const whole = lines.map(({ text }) => text).join('\n');
  const tags = tagsIn(whole);
  let offset = 0;
  return lines.map(({ text }) => {
    const start = offset;
    offset += text.length + 1;
    return [...text.matchAll(MARKER)].find(({ index }) => {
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
function uncomment(line: Line): Line {
  return { ...line, text: line.text.replace(/^\s*#( ?=>)?/, (_, arrow = '') => ' '.repeat(arrow.length)) };
}

/** A result goes on while a bracket is open, and over the comments that are indented beneath it. */
function readStated(lines: readonly Line[], at: number, column: number): Stated {
  const opening = lines[at].text.slice(column);
  const first = uncomment({ ...lines[at], text: opening });
  const rest: Line[] = [];
  const startsBelow = !first.text.trim();
  let least = 2;
  let soFar = first.text;
  for (let next = at + 1; next < lines.length && isComment(lines[next]); next++) {
    const line = uncomment(lines[next]);
    if (startsBelow && rest.length === 0) least = Math.min(least, indentOf(line));
    const isComplete = /^\s*(?:[[{][^]*[\]}]|'.*'|".*")\s*$/.test(soFar) && !isOpen(soFar) && !startsBelow;
    if (isComplete || (!isOpen(soFar) && line.text.trim() && indentOf(line) < least)) break;
    rest.push(line);
    soFar += `\n${line.text}`;
  }
  while (rest.length > 0 && !rest.at(-1)!.text.trim()) rest.pop();
  const isAligned = rest.every((line) => !line.text.trim() || indentOf(line) >= indentOf(first));
  const text =
    startsBelow || isAligned
      ? join(outdent([first, ...rest]))
      : [first.text.trim(), ...rest.map((line) => line.text.replace(/^ /, ''))].join('\n');
  return { text: text.trimEnd(), opening, line: first.number, lastLine: (rest.at(-1) ?? first).number };
}

/** Cuts a block after each stated result, and takes those out of its code. */
export function passagesOf(lines: readonly Line[]): Passage[] {
  const columns = markerColumns(lines);
  const passages: Passage[] = [{ lines: [] }];
  for (let at = 0; at < lines.length; at++) {
    const passage = passages.at(-1)!;
    const column = columns[at];
    if (column === undefined) {
      passage.lines.push(lines[at]);
      continue;
    }
    const code = lines[at].text.slice(0, column).trimEnd();
    if (code) passage.lines.push({ ...lines[at], text: code });
    passage.stated = readStated(lines, at, column);
    at += passage.stated.lastLine - passage.stated.line;
    passages.push({ lines: [] });
  }
  return passages;
}
