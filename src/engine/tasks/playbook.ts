import { nested } from '../core/budget.js';
import type { Source } from '../core/source.js';
import type { Project } from '../inventory/project.js';
import { absolutePath, findFile } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { dirname, joinPaths } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { evaluateData } from './arguments.js';
import { Entry } from './entry.js';
import { atLoadTime } from './plan.js';
import { checkDefinedNames, checkKeywords, readSteps } from './task.js';
import type { Step } from './task.js';
import { PLAY_KEYWORDS, shortName } from './vocabulary.js';

/** Handlers run after each of these. */
const SECTIONS = ['pre_tasks', 'tasks', 'post_tasks'];

/** A play as it is written. A bare list of tasks is one without `hosts`. */
export interface WrittenPlay {
  readonly entry: Entry;
  readonly sections: readonly (readonly Step[])[];
  readonly handlers: readonly Step[];
}

export interface ImportedPlaybook {
  readonly entry: Entry;
  readonly key: string;
}

/** A play with the playbook that it is in. */
export interface PlaybookPlay extends WrittenPlay {
  readonly folder: string;
  /** The `import_playbook` entries that led to it, from the outside in. */
  readonly importers: readonly Entry[];
}

export type Playbook = readonly (WrittenPlay | ImportedPlaybook)[];

const importKey = (entry: Entry): string | undefined =>
  entry.keys().find((key) => shortName(key) === 'import_playbook');

function readPlay(entry: Entry): WrittenPlay {
  checkKeywords(entry, PLAY_KEYWORDS, 'a play');
  checkDefinedNames(entry);
  const [handlers, ...sections] = ['handlers', ...SECTIONS].map((key) => readSteps(entry.entries(key)));
  return { entry, sections, handlers };
}

function readPlays(entries: readonly Entry[]): Playbook {
  return entries.map((entry) => {
    const key = importKey(entry);
    if (key) return { entry, key };
    if (!entry.data.has('hosts'))
      entry.refuse(undefined, "A play needs 'hosts'.", "A play's tasks go under its 'tasks'.");
    return readPlay(entry);
  });
}

/** Reads the template: a playbook, a list of tasks, one task, or a play's `tasks:` without its `hosts:`. */
export function readPlaybook(source: Source): Playbook {
  const entries = Entry.load(source, true);
  if (entries.some((entry) => entry.data.has('hosts') || importKey(entry))) return readPlays(entries);
  const isPlay = (entry: Entry): boolean => [...SECTIONS, 'handlers'].some((key) => entry.data.has(key));
  if (entries.length > 0 && entries.every(isPlay)) return entries.map(readPlay);
  const entry = new Entry(new Dict(), { source, offset: 0 });
  return [{ entry, sections: [[], readSteps(entries), []], handlers: [] }];
}

/** The plays of a playbook, with those of the playbooks that it imports. */
export function playsOf(
  playbook: Playbook,
  project: Project,
  folder: string,
  importers: Entry[] = [],
): PlaybookPlay[] {
  return playbook.flatMap((item) => {
    if (!('key' in item)) return { ...item, folder, importers };
    const { entry, key } = item;
    const source = atLoadTime(entry.placeOf(key), () => {
      const context = project
        .evaluation(project.layersOf(undefined))
        .withVariables(entry.mapping('vars').data);
      const name = toStr(evaluateData(context, entry.get(key)));
      return findFile(context.controller, joinPaths([folder, name]));
    });
    const imported = readPlays(Entry.load(source));
    return nested(() =>
      playsOf(imported, project, dirname(absolutePath(source.name)), [...importers, entry]),
    );
  });
}
