// The files that each list of tasks changes.
import { diskModule, pathOnDisk } from '../../engine/vocabulary.js';
import { Finisher } from '../finish.js';
import type { PageOptions } from '../finish.js';
import { allSteps, argumentOf, fileEffectOf } from '../project/playbook.js';
import type { Step } from '../project/playbook.js';
import { stepsIn } from '../project/reading.js';
import { hasTags } from '../tags.js';
import type { Section } from '../types.js';
import { lineAt } from '../yaml.js';

export interface Target {
  /** It holds a template if the page does not give its value. */
  path: string;
  /** Whether the task needs no file to start from. */
  isMade: boolean;
  /** The blocks that it may be made from, which may well have the same name. */
  sources?: Section[];
}

const baseName = (path: string): string => path.split('/').at(-1)!;
const pathKeysOf = (step: Step): readonly string[] => diskModule(step.args!.key)!.path;

function targetOf(step: Step, sections: readonly Section[]): Target | undefined {
  const effect = fileEffectOf(step);
  const path =
    effect &&
    pathKeysOf(step)
      .map((name) => argumentOf(step, name))
      .find(Boolean);
  if (!path) return undefined;
  if (effect === 'edits') {
    const create = argumentOf(step, 'create') ?? String(step.module === 'ini_file');
    return { path, isMade: /^(?:true|yes)$/i.test(create) };
  }
  const name = baseName(argumentOf(step, 'src') ?? '');
  const sources = sections.filter(({ file }) => file && file !== path && baseName(file) === name);
  return sources.length > 0 || argumentOf(step, 'content') !== undefined
    ? { path, isMade: true, sources }
    : undefined;
}

/** Runs some tasks without a disk. Gives the function that tells the paths that one of them has been given. */
async function pathsInRun(finisher: Finisher, index: number): Promise<(step: Step) => string[]> {
  const { spec, needsPython, needsJavaScript } = await finisher.example(index);
  const input = { ...spec, disk: undefined, keepGoing: true };
  const { tasks = [] } = needsPython || needsJavaScript ? {} : await finisher.options.run(input);
  return (step) =>
    tasks
      .filter(({ line }) => line === lineAt(step.source, step.start) + 1)
      .flatMap(({ outcomes }) => outcomes)
      .flatMap(({ details, status }) =>
        status === 'not-run' ? pathKeysOf(step).map((key) => details[key]) : [],
      )
      .filter((path) => typeof path === 'string');
}

export async function targetsIn(sections: Section[], options: PageOptions): Promise<Map<Section, Target[]>> {
  const finisher = await Finisher.of(sections, { ...options, samples: false });
  const targets = new Map<Section, Target[]>();
  for (const [index, section] of sections.entries()) {
    if (!section.disk) continue;
    const own: Target[] = [];
    let pathsOf: ((step: Step) => string[]) | undefined;
    for (const step of allSteps(stepsIn(section))) {
      const target = targetOf(step, sections);
      if (!target) continue;
      const paths = hasTags(target.path) ? (pathsOf ??= await pathsInRun(finisher, index))(step) : [];
      for (const path of paths.length > 0 ? paths : [target.path])
        own.push({ ...target, path: pathOnDisk(path) });
    }
    targets.set(section, own);
  }
  return targets;
}
