// The files that a page's tasks change: the block that shows one beforehand, and the block that shows it afterwards.
import { diskModule } from '../../engine/vocabulary.js';
import { markOf } from '../classify/block.js';
import { cut } from '../classify/cut.js';
import { sentencesOf } from '../classify/file-names.js';
import { withoutUnnamed } from '../classify/index.js';
import { introducesInput, introducesResult, leadsOn } from '../evidence/words.js';
import type { PageOptions } from '../finish.js';
import { linesOf, outdent, textOf, trimmed } from '../lines.js';
import { readSection } from '../link/reading.js';
import { allSteps, argumentOf, fileEffectOf } from '../playbook.js';
import type { Step } from '../playbook.js';
import { isPrintedText } from '../printed.js';
import { hasResult, sectionText } from '../sections.js';
import { hasTags } from '../tags.js';
import type { Block, Section, Stated } from '../types.js';

/** A file that a task changes. */
interface Target {
  path: string;
  /** Whether the task needs no file to start from. */
  isMade: boolean;
}

/** A block, or a file of a session, that shows a file. `skipped` counts the lines that only name it. */
interface Showing {
  section: Section;
  skipped: number;
}

const baseName = (path: string): string => path.split('/').at(-1)!;
const pathsIn = (text = ''): string[] => text.match(/[\w./~-]*\w/g) ?? [];

function targetOf(step: Step, sections: readonly Section[]): Target[] {
  const effect = fileEffectOf(step);
  const path =
    effect &&
    diskModule(step.args!.key)!
      .path.map((name) => argumentOf(step, name))
      .find(Boolean);
  if (!path) return [];
  if (effect === 'edits') {
    const create = argumentOf(step, 'create') ?? String(step.module === 'ini_file');
    return [{ path, isMade: /^(?:true|yes)$/i.test(create) }];
  }
  const source = baseName(argumentOf(step, 'src') ?? '');
  const isKnown =
    argumentOf(step, 'content') !== undefined ||
    sections.some(({ file }) => file && baseName(file) === source);
  return isKnown ? [{ path, isMade: true }] : [];
}

/** Whether a section shows the file at a path, by its first line, its caption or the sentence before it. */
function showing(section: Section, block: Block, path: string): Showing | undefined {
  const text = sectionText(section);
  if (hasResult(section) || /^(?:tasks|prompt|plugin)$/.test(section.kind) || isPrintedText(text))
    return undefined;
  const isIt = (name: string) => name === path || (path.endsWith(`/${name}`) && /[._/-]/.test(name));
  const header = /^(?:#|;|\/\/) *(?:\S*[$>] cat |file: )?(\S+?):?\s*(?:\n|$)/i.exec(text)?.[1];
  if (header && isIt(header)) return { section, skipped: 1 };
  const names = section.file ? [section.file] : pathsIn(block.title ?? sentencesOf(block.lead).at(-1));
  const isCommand = /^(?:sudo|ansible|cat|grep)\b/.test(text);
  return names.some(isIt) && !isCommand ? { section, skipped: 0 } : undefined;
}

function statedBy({ section, skipped }: Showing, path: string): Stated {
  const lines = linesOf(sectionText(section)).slice(skipped);
  const [text, line] = [textOf(lines), section.parts[0].line + skipped];
  return {
    text,
    form: 'block',
    block: section.block,
    line,
    lastLine: line + lines.length - 1,
    written: text,
    path,
  };
}

/** Puts back the blocks that were taken for the result of tasks, but show a file. Gives the path that each shows. */
function takeBack(
  sections: Section[],
  blocks: readonly Block[],
  targets: Map<Section, Target[]>,
): Map<Section, [string, Stated]> {
  const taken = new Map<Section, [string, Stated]>();
  for (const [tasks, own] of targets) {
    const { stated } = tasks;
    const steps = allSteps(readSection(tasks).steps!);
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
    taken.set({ ...section, file: path }, [path, stated]);
    tasks.stated = undefined;
  }
  sections.push(...taken.keys());
  sections.sort((a, b) => a.block - b.block);
  return taken;
}

export function read(given: Section[], blocks: readonly Block[], { site }: PageOptions): Section[] {
  const all = [...given];
  const targets = new Map(
    all
      .filter(({ disk }) => disk)
      .map((section) => [
        section,
        allSteps(readSection(section).steps!).flatMap((step) => targetOf(step, all)),
      ]),
  );
  const taken = takeBack(all, blocks, targets);
  const starts = new Map<Section, [string, Showing][]>();
  for (const [tasks, own] of targets) {
    const index = all.indexOf(tasks);
    const shown: [string, Showing][] = [];
    const folders: string[] = [];
    let lacks: string | undefined;
    for (const path of new Set(own.map((target) => target.path))) {
      const changesIt = (section: Section) => targets.get(section)?.some((target) => target.path === path);
      const showingsIn = (some: Section[]) =>
        some.flatMap((each) => showing(each, blocks[each.block], path) ?? []);
      const end = all.findIndex((each, at) => at > index && changesIt(each));
      const later = showingsIn(all.slice(index + 1, end < 0 ? undefined : end));
      let start = showingsIn(all.slice(0, index)).at(-1);
      const intro = later[0] && blocks[later[0].section.block];
      // The file may be shown after its task, and then once more as that leaves it.
      if (!start && intro && !introducesResult(intro) && (later.length > 1 || introducesInput(intro)))
        start = later.shift();
      const isGiven = start !== undefined || site?.disk?.[path] !== undefined;
      const isMade = own.find((target) => target.path === path)!.isMade;
      if (start) shown.push([path, start]);
      if (hasTags(path) || !path.startsWith('/') || (!isGiven && (!isMade || later.length === 0)))
        lacks ??= path;
      else if (!isGiven) folders.push(path.replace(/[^/]*$/, ''));
      const [after] = later;
      const block = after && blocks[after.section.block];
      if (
        !after ||
        leadsOn(block) ||
        (block.heading !== tasks.heading && !introducesResult(block) && !after.section.file)
      )
        continue;
      // It may show what the tasks in between have done too.
      const isShared = all.slice(start ? all.indexOf(start.section) : 0, index).some(changesIt);
      const doubt =
        markOf(block) || taken.has(after.section) || after.section.file || after.skipped
          ? undefined
          : 'words';
      (tasks.statedFiles ??= []).push({ ...statedBy(after, path), isShared, doubt });
    }
    for (const [path, { section }] of shown) Object.assign(section, { file: section.file ?? path });
    starts.set(tasks, shown);
    tasks.disk = own.length > 0 ? { shown: {}, folders, lacks } : undefined;
  }
  const sections = withoutUnnamed(all);
  for (const [{ disk }, shown] of starts)
    for (const [path, { section, skipped }] of shown)
      disk!.shown[path] = { section: sections.indexOf(section), skipped };
  return sections;
}
