// Tells what each block of a page is: an example, data or a file for others, a stated result, or none of them.
import { linesOf, textOf, trimmed } from '../lines.js';
import { PRINTED } from '../printed.js';
import { hasTags } from '../tags.js';
import type { Block, Section, Stated } from '../types.js';
import { markOf, sectionsOf } from './block.js';
import { introducesInput, introducesResult, onlyIntroducesResult } from './prose.js';

/** Longer blocks are listings, and looking through them would hold up the page. */
export const LONGEST_BLOCK = 50_000;
const COMMAND = /^\s*(?:\S*[$#>%] |\[.*\][$#] )?ansible-(?:playbook|navigator) /m;

export function hasResult({ parts }: Section): boolean {
  return parts.some((part) => part.hasResult);
}

export function statesResult({ parts, stated }: Section): boolean {
  return stated !== undefined || parts.some((part) => part.stated);
}

/** Whether a block is what `ansible-playbook` has printed, perhaps after its command or a warning. */
function isPrinted({ code, language }: Block): boolean {
  const lines = code.split('\n');
  const first = lines.findIndex((line) => PRINTED.test(line));
  return (
    language === 'ansible-output' ||
    (first >= 0 && !lines.slice(0, first).some((line) => /^\s*(?:- |[\w.]+:$)/.test(line)))
  );
}

/** Gives a block to the examples whose result it states: a line to each, if it has as many, or else the whole. */
function state(examples: readonly Section[], { code }: Block, block: number): void {
  const lines = trimmed(linesOf(code));
  const written = lines.filter(({ text }) => text.trim());
  const isSplit = written.length === examples.length && examples.every(({ kind }) => kind === 'expression');
  examples.forEach((example, at) => {
    const own = isSplit ? [written[at]] : lines;
    const text = textOf(own);
    const [line, lastLine] = [own[0].number, own.at(-1)!.number];
    const isShared = !isSplit && examples.length > 1;
    example.stated = {
      text,
      form: 'block',
      block,
      line,
      lastLine,
      written: text,
      isShared,
      hasCommand: COMMAND.test(code),
    } satisfies Stated;
  });
}

export function classify(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [];
  /** The examples whose result the next block may state. */
  let waiting: Section[] = [];
  blocks.forEach((block, index) => {
    const { code, heading } = block;
    if (code.length > LONGEST_BLOCK || !code.trim()) return;
    const mark = markOf(block);
    const isOutput = isPrinted(block);
    // Running a playbook often has a heading of its own.
    const isRun = waiting.some(({ kind }) => kind === 'tasks') && (isOutput || COMMAND.test(code));
    const above = waiting.filter((example) => example.heading === heading || isRun);
    waiting = [];
    const isResult =
      above.length > 0 && (hasTags(code) ? onlyIntroducesResult(block) : introducesResult(block));
    if (!mark && (isOutput || isResult)) {
      return state(isOutput ? above.filter(({ kind }) => kind === 'tasks') : above, block, index);
    }
    const own = sectionsOf(block, index).map((draft): Section => ({ ...draft, block: index, heading }));
    const isInput = above.length > 0 && own.every(({ kind }) => kind === 'data') && introducesInput(block);
    if (mark === 'vars' || isInput) for (const section of own) section.isFor = isInput ? 'previous' : 'next';
    waiting =
      isInput || isRun ? above : own.filter((section) => hasResult(section) && !statesResult(section));
    sections.push(...own.filter(({ kind, file }) => kind !== 'file' || file || own.length > 1));
  });
  return sections;
}
