// The files that a page's tasks change: the block that shows one beforehand, and the block that shows it afterwards.
import { markOf } from '../classify/block.js';
import { cut } from '../classify/cut.js';
import { withoutUnnamed } from '../classify/index.js';
import { introducesInput, introducesResult, leadsOn } from '../evidence/words.js';
import type { PageOptions } from '../finish.js';
import { linesOf, outdent, trimmed } from '../lines.js';
import { stepsIn } from '../project/reading.js';
import { allSteps } from '../project/playbook.js';
import { isPrintedText } from '../printed.js';
import { hasTags } from '../tags.js';
import type { Block, Section } from '../types.js';
import { showing, showingLike, statedBy } from './showing.js';
import type { Showing } from './showing.js';
import { targetsIn } from './targets.js';
import type { Target } from './targets.js';

/** Puts back the blocks that were taken for the result of tasks, but show a file. Gives their sections. */
function takeBack(
  sections: Section[],
  blocks: readonly Block[],
  targets: Map<Section, Target[]>,
): Set<Section> {
  const taken = new Set<Section>();
  for (const [tasks, own] of targets) {
    const { stated } = tasks;
    const steps = allSteps(stepsIn(tasks));
    if (!stated || stated.hasCommand || isPrintedText(stated.text) || own.length === 0) continue;
    const { code, heading } = blocks[stated.block];
    const lines = outdent(trimmed(linesOf(code))).filter(({ number }) => number >= stated.line);
    const section: Section = { block: stated.block, heading, kind: 'file', parts: cut(lines, []) };
    const paths = [...new Set(own.map(({ path }) => path))];
    const isOnlyOutput = paths.length === 1 && !steps.some(({ module }) => module === 'debug');
    const path =
      paths.find((each) => showing(section, blocks[stated.block], each)) ??
      (isOnlyOutput ? paths[0] : undefined);
    if (!path) continue;
    taken.add({ ...section, file: path });
    tasks.stated = undefined;
  }
  sections.push(...taken);
  sections.sort((a, b) => a.block - b.block);
  return taken;
}

/** The blocks that show a file before and after the tasks at `index`. `changesIt` tells the tasks that change it. */
function versionsOf(
  { path, sources }: Target,
  index: number,
  all: readonly Section[],
  blocks: readonly Block[],
  changesIt: (section: Section) => unknown,
): { start?: Showing; end?: Showing } {
  const showingsIn = (some: Section[]) =>
    some.flatMap((each) => (sources?.includes(each) ? [] : (showing(each, blocks[each.block], path) ?? [])));
  const next = all.findIndex((each, at) => at > index && changesIt(each));
  const later = showingsIn(all.slice(index + 1, next < 0 ? undefined : next));
  let start = showingsIn(all.slice(0, index)).at(-1);
  const intro = later[0] && blocks[later[0].section.block];
  // The file may be shown after its task, and then once more as that leaves it.
  if (!start && intro && !introducesResult(intro) && (later.length > 1 || introducesInput(intro)))
    start = later.shift();
  const end = later[0] ?? (start && showingLike(all[index + 1], start));
  start ??= end && showingLike(all[index - 1], end);
  if (!end || end.section === start?.section) return { start };
  const block = blocks[end.section.block];
  const isNear = block.heading === all[index].heading || introducesResult(block) || end.section.file;
  return { start, end: isNear && !leadsOn(block) ? end : undefined };
}

export async function read(
  given: Section[],
  blocks: readonly Block[],
  options: PageOptions,
): Promise<Section[]> {
  const all = [...given];
  const targets = await targetsIn(given, options);
  const taken = takeBack(all, blocks, targets);
  const starts: [tasks: Section, path: string, Showing][] = [];
  for (const [tasks, own] of targets) {
    const index = all.indexOf(tasks);
    const disk = (tasks.disk = own.length > 0 ? tasks.disk : undefined)!;
    for (const path of new Set(own.map((target) => target.path))) {
      const changesIt = (section: Section) => targets.get(section)?.some((target) => target.path === path);
      if (hasTags(path)) {
        disk.lacks ??= path;
        continue;
      }
      const first = own.find((target) => target.path === path)!;
      const { start, end } = versionsOf(first, index, all, blocks, changesIt);
      if (start) starts.push([tasks, path, start]);
      else if (options.site?.disk?.[path] === undefined) {
        if (first.isMade && end) disk.folders.push(path.replace(/[^/]*$/, ''));
        else disk.lacks ??= path;
      }
      if (!end) continue;
      // It may show what the tasks in between have done too.
      const isShared = all.slice(start ? all.indexOf(start.section) : 0, index).some(changesIt);
      const { section, skipped } = end;
      const isSure = markOf(blocks[section.block]) || taken.has(section) || section.file || skipped;
      (tasks.statedFiles ??= []).push({
        ...statedBy(end, path),
        isShared,
        doubt: isSure ? undefined : 'words',
      });
    }
  }
  for (const [, path, { section }] of starts) section.file ??= path;
  const sections = withoutUnnamed(all);
  for (const [{ disk }, path, { section, skipped }] of starts)
    disk!.shown[path] = { section: sections.indexOf(section), skipped };
  return sections;
}
