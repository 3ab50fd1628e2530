// A shell session that shows files with `cat`, and perhaps what running them prints.
import { isBlank, linesOf, outdent, textOf, trimmed } from '../lines.js';
import type { Line } from '../lines.js';
import { isPrintedText } from '../printed.js';
import * as project from '../project/classify.js';
import { hasResult, statesResult } from '../sections.js';
import type { Block, Section } from '../types.js';
import { sectionsIn } from './block.js';
import { cut } from './cut.js';
import { PROMPT } from './languages.js';

const COMMAND = new RegExp(`^(?:# )?${PROMPT.source}(.*)`);
const CAT = /^(?:sudo )?cat +([\w./~-]+)\s*$/;

/** A command and the lines up to the next one. */
interface Exchange {
  prompt: Line[];
  command: string;
  output: Line[];
}

function exchangesIn(lines: readonly Line[]): Exchange[] {
  const exchanges: Exchange[] = [];
  for (const line of lines) {
    const last = exchanges.at(-1);
    const [, command] = COMMAND.exec(line.text) ?? [];
    if (command === undefined && last && (last.output.length > 0 || !isBlank(line))) last.output.push(line);
    else if (command === undefined && last) last.prompt.push(line);
    else {
      // Blank lines go with the prompt after them, as they are no part of a file.
      const gap = last?.output.splice(last.output.findLastIndex((each) => !isBlank(each)) + 1) ?? [];
      exchanges.push({ prompt: [...gap, line], command: command ?? '', output: [] });
    }
  }
  return exchanges;
}

function sectionsOfSession({ code, heading }: Block, block: number): Section[] {
  const sections: Section[] = [];
  let text: Line[] = [];
  const endText = () => {
    if (text.length > 0) sections.push({ block, heading, kind: 'prompt', parts: cut(text, []) });
    text = [];
  };
  for (const { prompt, command, output } of exchangesIn(outdent(trimmed(linesOf(code))))) {
    const file = output.length > 0 ? CAT.exec(command)?.[1] : undefined;
    text.push(...prompt, ...(file ? [] : output));
    if (file) {
      endText();
      // The block's label is that of the shell, and says nothing of the file.
      const drafts = sectionsIn(
        output,
        { code: textOf(output), language: '', title: file },
        { index: block, project },
      );
      sections.push(...drafts.map((draft) => ({ ...draft, file, block, heading })));
    } else if (isPrintedText(textOf(output))) {
      const plays = sections.filter(
        (each) => each.kind === 'tasks' && hasResult(each) && !statesResult(each),
      );
      const play = plays.findLast(({ file }) => command.includes(file!.split('/').at(-1)!)) ?? plays.at(-1);
      const [line, lastLine, written] = [output[0].number, output.at(-1)!.number, textOf(output)];
      if (play)
        play.stated = { text: written, form: 'block', block, line, lastLine, written, hasCommand: true };
    }
  }
  endText();
  return sections;
}

/** Cuts each session into its files and the text between them. */
export function read(sections: Section[], blocks: readonly Block[]): Section[] {
  return sections.flatMap((section) =>
    section.kind === 'prompt' ? sectionsOfSession(blocks[section.block], section.block) : section,
  );
}
