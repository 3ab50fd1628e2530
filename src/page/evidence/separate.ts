// A bare list of tasks may be several examples, which would spoil each other if they ran as one.
import { claimsOf } from '../claims.js';
import { Finisher } from '../finish.js';
import type { PageOptions } from '../finish.js';
import { countLines, linesOf, textOf } from '../lines.js';
import { readTasks, stepsIn } from '../project/reading.js';
import { factsSetBy } from '../project/playbook.js';
import type { Step } from '../project/playbook.js';
import type { Block, Section } from '../types.js';
import { entriesOf, entryOf, lastLineOf, lineAt } from '../yaml.js';
import { holding } from './running.js';

/** Cuts a section before some lines of its text. */
function cutAt(section: Section, starts: readonly number[]): Section[] {
  const pieces: Section[] = [];
  let line = 0;
  for (const part of section.parts) {
    const lines = linesOf(part.text);
    const inner = starts.map((start) => start - line).filter((start) => start > 0 && start < lines.length);
    [0, ...inner].forEach((from, at) => {
      if (line + from === 0 || starts.includes(line + from)) pieces.push({ ...section, parts: [] });
      const text = textOf(lines.slice(from, inner[at]));
      pieces.at(-1)!.parts.push({ ...(at === inner.length && part), text, line: part.line + from });
    });
    line += lines.length;
  }
  return pieces;
}

/** Where comments give one name a second value: before the task that registers it anew, or else before that comment. */
function beforeSecondValues(section: Section, steps: readonly Step[]): number[] {
  const given = new Set<string>();
  return readTasks(section).definitions.flatMap(({ name, line, form }) => {
    const isSecond = form === 'comment' && given.has(name);
    if (form === 'comment') given.add(name);
    const last = steps.findLastIndex(({ source, start }) => lineAt(source, start) < line);
    const before = steps[entryOf(steps[last], 'register')?.node.text === name ? last - 1 : last];
    return isSecond && before ? lastLineOf(before) + 1 : [];
  });
}

/** After the last stated result before a task whose `vars` an earlier `set_fact` would override. */
function beforeOverriddenVars({ parts }: Section, steps: readonly Step[]): number[] {
  let line = 0;
  const ends = parts.flatMap(({ text, stated }) => ((line += countLines(text)), stated ? [line] : []));
  const setAt = new Map<string, number>();
  const starts: number[] = [];
  for (const step of steps) {
    const own = lineAt(step.source, step.start);
    const start = ends.findLast((end) => end <= own) ?? 0;
    const isOverridden = entriesOf(entryOf(step, 'vars')).some(({ key }) => {
      const at = setAt.get(key) ?? -1;
      return at >= (starts.at(-1) ?? 0) && at < start;
    });
    if (isOverridden) starts.push(start);
    for (const name of factsSetBy(step)) setAt.set(name, own);
  }
  return starts;
}

/** How many of the results that some sections state are right, where they stand in place of one of the page's. */
async function countRight(
  page: Section[],
  index: number,
  pieces: Section[],
  options: PageOptions,
): Promise<number> {
  const finisher = await Finisher.of(page.toSpliced(index, 1, ...pieces), { ...options, samples: false });
  let count = 0;
  for (const [at, piece] of pieces.entries()) {
    const verdicts = await holding(finisher, index + at, claimsOf(piece), { inAnyRelease: true });
    count += verdicts.filter(Boolean).length;
  }
  return count;
}

export async function read(
  sections: Section[],
  _: readonly Block[],
  options: PageOptions,
): Promise<Section[]> {
  const all: Section[] = [];
  for (const [index, section] of sections.entries()) {
    const steps = section.kind === 'tasks' && !section.file ? stepsIn(section) : [];
    const isList = steps.length > 1 && !steps.some(({ isPlay }) => isPlay);
    const sure = isList ? beforeSecondValues(section, steps) : [];
    const doubtful = isList ? beforeOverriddenVars(section, steps) : [];
    const [joined, apart] = [sure, [...new Set([...sure, ...doubtful])].sort((a, b) => a - b)].map(
      (starts) => (starts.length > 0 ? cutAt(section, starts) : [section]),
    );
    // The page may be showing that a fact does override them.
    const isApart =
      doubtful.length > 0 &&
      (await countRight(sections, index, apart, options)) >
        (await countRight(sections, index, joined, options));
    all.push(...(isApart ? apart : joined));
  }
  return all;
}
