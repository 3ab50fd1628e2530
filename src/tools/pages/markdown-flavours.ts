// Rewrites the lines of MDX, MyST, MkDocs, Hugo and Jekyll as plain CommonMark. A line's end stays as it is.
import { indentOf } from './markup.js';
import type { Piece } from './markup.js';

/** A line of the source, and what the parser is given in its place. */
export interface PlainLine extends Piece {
  plain: string;
}

const FENCE = /^([\s>]*(?:(?:[-*+]|\d+[.)]) +)*)(`{3,}(?=[^`]*$)|~{3,}|:{3,})\s*(.*)$/;
/** The MyST directives that hold no Markdown. */
const VERBATIM = /^\{(?:code(?:-block|-cell)?|sourcecode|eval-rst|raw|math|mermaid)\}/;
const HIGHLIGHT = /^(\s*)(?:\{\{<|\{%-?) *(\/|end)?highlight\b *([\w+-]*).*\}\s*$/;
/** MkDocs indents the body of an admonition or a tab as Markdown does that of a list item. */
const ADMONITION = /^( *)(?:!!!|\?\?\?\+?|===[+!]?) (?=\S)/;
const COMPONENTS = /^\s*(?:<\/?[A-Z][\w.]*(?:\s.*)?>\s*)+$/;
const TAG_LINE = /^\s*<.*>\s*$|^\s*(?:\/?>|\]\}>)\s*$/;
/** CommonMark reads no Markdown after one of these until it is closed. */
const RAW_OPENING = /^([\s>]*(?:[-*+] +)?)<(script|style|textarea|pre)\b(?![^>]*\bslot=)/i;

/** Whether a tag that a line starts with is closed before the next code block, and so is no mere mention. */
function isClosed(lines: readonly Piece[], from: number, tag: string): boolean {
  for (let at = from; at < lines.length && !FENCE.test(lines[at].text); at++)
    if (lines[at].text.replace(/`[^`]*`/g, '').includes(`</${tag}`)) return true;
  return false;
}

export function asCommonMark(lines: readonly Piece[], isMdx: boolean): PlainLine[] {
  const found: PlainLine[] = [];
  /** The marks of the directives that are open. */
  const directives: string[] = [];
  /** The code block that is open, and how much of its indent is dropped. */
  let code: { mark: string; indent: number } | undefined;
  let components = 0;
  lines.forEach((line, at) => {
    const add = (plain: string) => void found.push({ ...line, plain });
    const [, space, isEnd, language] = HIGHLIGHT.exec(line.text) ?? [];
    const isHighlight = space !== undefined && (code ? code.mark === '~~~~~~' : !isEnd);
    const text = isHighlight ? `${space}~~~~~~${language}` : line.text;
    const [, before, mark, info] = FENCE.exec(text) ?? [];
    const asFence = () => text.replace(mark, mark.replaceAll(':', '~'));
    if (code) {
      const closes = mark?.startsWith(code.mark) && !info;
      add((closes ? asFence() : text).slice(Math.min(code.indent, indentOf(line).length)));
      if (closes) code = undefined;
    } else if (mark && !info && directives.length > 0 && mark.startsWith(directives.at(-1)!)) {
      directives.pop();
      add('');
    } else if (mark && !VERBATIM.test(info) && (mark[0] === ':' || /^\{[\w:-]+\}/.test(info))) {
      directives.push(mark);
      add('');
    } else if (mark) {
      const followsTag = TAG_LINE.test(lines[at - 1]?.text ?? '');
      code = { mark, indent: (isMdx || components > 0) && !before.trim() ? before.length : 0 };
      if (followsTag) add('');
      add(asFence().slice(code.indent));
    } else if (COMPONENTS.test(text) || /^\s*<[A-Z][\w.]*\s*$/.test(text)) {
      const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
      components = Math.max(0, components + count(/<[A-Z]/g) - count(/<\/[A-Z]|\/>/g));
      add('');
    } else {
      const [, , tag] = RAW_OPENING.exec(text) ?? [];
      const prose = tag && !isClosed(lines, at, tag) ? text.replace('<', ' ') : text;
      add(
        components > 0
          ? prose.trimStart()
          : prose.replace(ADMONITION, (all, indent: string) => `${indent}-   `.padEnd(all.length, 'x')),
      );
    }
  });
  return found;
}
