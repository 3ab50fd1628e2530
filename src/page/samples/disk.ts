// A short file for each task that edits one, with a line that the task's pattern matches.
import type { Engine, Result } from '../../engine/index.js';
import { diskModule, pathOnDisk } from '../../engine/vocabulary.js';
import type { ExampleSpec } from '../../example/spec.js';
import type { Samples, Section, Site } from '../types.js';
import { textsMatching } from './pattern.js';

type Arguments = Record<string, unknown>;

/** The lines that each sample has around those that its tasks look for. */
const FIRST_LINE = '# A sample file';
const OLD = 'old';

const isTrue = (value: unknown): boolean => /^(?:true|yes|on|1)$/i.test(String(value));

function argument(args: Arguments, ...names: string[]): string | undefined {
  const value = names.map((name) => args[name]).find((each) => each !== undefined && each !== null);
  return value === undefined ? undefined : String(value);
}

function matching(pattern: string | undefined): string[] {
  return pattern && !/^[BE]OF$/.test(pattern)
    ? textsMatching(pattern, OLD)
        .slice(0, 1)
        .map((text) => text.replace(/\n$/, ''))
    : [];
}

/** A line that `lineinfile` would replace: most patterns match only the start of a setting, which then needs a value. */
function lineToReplace(pattern: string, line = ''): string[] {
  const [start] = matching(pattern);
  if (start === undefined) return [];
  const isOpen = !/(?<!\\)\$$/.test(pattern) && line.startsWith(start) && line.length > start.length;
  const separator = /^[\s=:]*/.exec(line.slice(start.length))![0];
  const isMidWord = /\w$/.test(start) && separator === '';
  return [
    isOpen && !isMidWord
      ? start + separator + OLD
      : /[=:\s]$/.test(start) && !pattern.endsWith('$')
        ? start + OLD
        : start,
  ];
}

function markersOf(args: Arguments): string[] {
  const marker = argument(args, 'marker') ?? '# {mark} ANSIBLE MANAGED BLOCK';
  return ['begin', 'end'].map((end) =>
    marker.replace('{mark}', argument(args, `marker_${end}`) ?? end.toUpperCase()),
  );
}

/** The lines that a task looks for, in the order in which it needs them. */
function linesFor(action: string, args: Arguments): string[] {
  const [pattern, line] = [argument(args, 'regexp', 'regex'), argument(args, 'line', 'value')];
  const isAbsent = args.state === 'absent';
  if (action === 'ini_file') {
    const option = argument(args, 'option');
    const section = argument(args, 'section');
    return [...(section ? [`[${section}]`] : []), `${option ?? 'name'} = ${isAbsent ? (line ?? OLD) : OLD}`];
  }
  if (action === 'blockinfile' && (isAbsent || !argument(args, 'block', 'content')))
    return markersOf(args).toSpliced(1, 0, 'an old line');
  const literal = argument(args, 'search_string') ?? (isAbsent && !pattern ? line : undefined);
  return [
    ...matching(argument(args, 'insertafter', 'after')),
    ...(pattern
      ? action === 'replace'
        ? matching(pattern)
        : lineToReplace(pattern, line)
      : literal
        ? [literal]
        : []),
    ...matching(argument(args, 'insertbefore', 'before')),
  ];
}

/** What the tasks of a run without a disk would have needed of one. `known` are the paths that the page gives. */
function diskFor({ tasks = [] }: Result, known: readonly string[]): Record<string, string> {
  const files = new Map<string, string[]>();
  const folders: string[] = [];
  const made = new Set(known);
  /** What one task adds, a later one finds without a sample. */
  const added = new Set<string>();
  for (const { action, outcomes } of tasks) {
    const module = diskModule(action);
    for (const { details: args, status } of module ? outcomes : []) {
      const given = status === 'not-run' && argument(args, ...module!.path);
      const path = given && pathOnDisk(given);
      if (!path || made.has(path)) continue;
      const isMade =
        module!.effect === 'writes' ||
        (action === 'file' && /touch|link|hard|directory/.test(`${args.state}`));
      const wanted = module!.effect === 'edits' ? linesFor(action, args) : [];
      const lines = added.has(`${path} ${wanted[0]}`) ? [] : wanted;
      added.add(`${path} ${action === 'blockinfile' ? markersOf(args)[0] : argument(args, 'line')}`);
      if (isMade || (isTrue(args.create) && lines.length === 0 && !files.has(path))) {
        const parent = path.replace(/[^/]*$/, '');
        if (args.state !== 'directory' && !made.has(parent) && !made.has(parent.slice(0, -1)))
          folders.push(parent);
        if (!files.has(path)) made.add(path);
        if (/link|hard/.test(`${args.state}`) && `${args.src}`.startsWith('/') && !made.has(`${args.src}`))
          files.set(`${args.src}`, files.get(`${args.src}`) ?? []);
      } else if (action !== 'stat') {
        const earlier = files.get(path) ?? [];
        // A line that another starts with would only be found twice.
        files.set(path, [
          ...earlier,
          ...lines.filter((line) => !earlier.some((each) => each.startsWith(line))),
        ]);
      }
    }
  }
  const texts = [...files].map(([path, lines]) => [path, `${[FIRST_LINE, ...new Set(lines)].join('\n')}\n`]);
  return Object.fromEntries([...folders.map((folder) => [folder, '']), ...texts]);
}

/** Gives no disk if no task would change a file on it, or if one fails there for want of a real machine. */
export async function diskSample(
  { disk: starting }: Section,
  spec: ExampleSpec,
  { run, site }: { run: Engine['run']; site?: Site },
): Promise<Samples> {
  const input = { ...spec, keepGoing: true, seed: 0 };
  const dry = await run(input);
  const given = {
    ...site?.disk,
    ...Object.fromEntries(Object.keys(starting!.shown).map((path) => [path, ''])),
  };
  const disk = diskFor(dry, Object.keys(given));
  const wet = await run({ ...input, disk: { ...disk, ...given } });
  const reached = (result: Result) => result.tasks?.filter(({ status }) => status !== 'failed').length ?? 0;
  const hasChanges = wet.tasks?.some(({ outcomes }) => outcomes.some(({ changes }) => changes?.length));
  const isCutShort = (wet.tasks?.length ?? 0) < reached(dry);
  const failsFalsely = wet.tasks?.some(
    ({ action, outcomes }) =>
      diskModule(action) && outcomes.some(({ status, error }) => status === 'failed' && !error),
  );
  return (hasChanges || Object.keys(given).length > 0) && !isCutShort && !failsFalsely ? { disk } : {};
}
