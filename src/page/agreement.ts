// Whether a stated result is the real one. It may be written as Ansible prints it, or as Python, JSON or YAML.
import type { Engine, Result, RunInput, Success, TaskOutcome, TaskOutput } from '../engine/index.js';
import { shortName } from '../engine/vocabulary.js';
import type { Claim } from '../example/job.js';
import { countLines } from './lines.js';
import { outcomesIn } from './outcomes.js';
import type { Outcome } from './outcomes.js';
import { isPrintedText } from './printed.js';
import { withoutStrings } from './tags.js';

type Run = Engine['run'];

const LITERAL = /^(?:[\s,:()[\]{}]|''|True|False|None|(?<![\d.]\s*)-?\d[\d.]*(?:e[-+]?\d+)?(?![\d.]))+$/;
/** YAML would take a line break for a space, and text after a # for a comment. */
const YAML = /^["'|>[{]|^-(?:--)?\s|^[^\n#]*$|^[^\n#]*:(?:\s|$)|^#.*\n(?:#.*\n)*(?:- |[\w-]+:)/;
/** Details that depend on the callback and on `-v`, and say nothing of a result. */
const NOISE = ['changed', 'failed', 'item', 'ansible_loop_var', 'ansible_index_var'];
/** The YAML callback prints this before the details, where the default one has it among them. */
const CHANGED = /(?<=^|=>) *changed=\w+/;

/** What a stated result is about: one key's value, some of the tasks, or a file that they leave. */
export interface Subject extends Pick<Claim, 'key' | 'lines' | 'path'> {
  /** Those in `lines`, if they have been picked. */
  tasks?: readonly TaskOutput[];
  /** Whether its lists come from sets, whose order is Python's to choose. */
  isUnordered?: boolean;
}

export type RealOutcome = TaskOutcome & Pick<TaskOutput, 'action'>;

/** What some output shows of one task on one host, beside what that task really prints. */
export interface Pair {
  stated: Outcome[];
  /** Empty if no task fits. */
  real: RealOutcome[];
  isSame: boolean;
  /** Whether it might as well be from another task. */
  isGuess?: boolean;
}

/** Nobody can see the spaces at the end of a line, nor blank lines around a text. */
export function visible(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** Whether a plugin, such as `filter shuffle`, draws its result. */
export const isByChance = (call: string): boolean => /rand|shuffle/.test(call);

/** The tasks whose output a claim states. */
export function tasksOf({ lines }: Subject, { tasks }: Result): TaskOutput[] | undefined {
  return tasks?.filter(({ line }) => !lines || (line >= lines[0] && line <= lines[1]));
}

const letters = (text: string): string => [...text].sort().join('');
/** JSON and YAML have no tuples. */
const asLists = (repr: string): string =>
  repr.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(\()|(,?\))/g, (text, opens, closes) =>
    opens ? '[' : closes ? ']' : text,
  );

/** A value as text in which the order of keys does not show. */
function canonical(value: unknown, isUnordered?: boolean): string {
  // An outcome's details have an integer that is too big for JSON as text.
  if (typeof value === 'bigint') return canonical(String(value), isUnordered);
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return `${typeof value} ${JSON.stringify(isUnordered ? `${value}`.split(/\b/).sort() : `${value}`)}`;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? '' : JSON.stringify(key)) + canonical(item, isUnordered),
  );
  if (isUnordered || !isList) items.sort();
  return isList ? `[${items}]` : `{${items}}`;
}

/** Asks the engine about a text, which the expression knows as `stated`. */
export function about(text: string, expression: string): RunInput {
  return { mode: 'expression', template: expression, vars: `stated: !unsafe ${JSON.stringify(text)}` };
}

/** All the values that a text may stand for. With `key`, it may also be a mapping that has the value under that key. */
export async function readings(text: string, run: Run, key?: string): Promise<Success[]> {
  const yaml = 'stated | ansible.builtin.from_yaml';
  // Python 2 wrote u'a' and 1L.
  const python = text.replace(/(?:\bu)?('(?:[^'\\]|\\.)*')|(\d)L\b/g, '$1$2');
  const templates = [
    ...(/^["[{\d-]/.test(text) ? ['stated | ansible.builtin.from_json'] : []),
    ...(LITERAL.test(withoutStrings(python)) ? [python] : []),
    ...(YAML.test(text) ? [yaml] : []),
    ...(key ? [`(${yaml})[${JSON.stringify(key)}]`] : []),
  ];
  const found: Result[] = [];
  for (const template of templates) found.push(await run(about(text, template)));
  return found.filter((result) => result.ok);
}

function withoutNoise(details: object): Record<string, unknown> {
  const entries = Object.entries(details);
  // `debug: var=item` prints nothing else.
  const kept = entries.filter(([key]) => !NOISE.includes(key));
  return Object.fromEntries(kept.length > 0 ? kept : entries.filter(([key]) => key === 'item'));
}

/** Undefined if they are neither JSON nor YAML. */
export async function detailsOf(
  { details }: Outcome,
  run: Run,
): Promise<Record<string, unknown> | undefined> {
  const text = details.replace(CHANGED, '');
  if (!text.trim()) return {};
  const [read] = await readings(text.trimStart().startsWith('{') ? text.trim() : `---\n${text}\n`, run);
  return read?.type === 'dict' ? withoutNoise(read.value as object) : undefined;
}

/** Output may leave out the details that only `-v` prints, which are all but those of `debug`. */
export async function isSameOutcome(
  stated: Outcome,
  real: RealOutcome,
  run: Run,
  isUnordered?: boolean,
): Promise<boolean> {
  const label = (item: string) => letters(item.replace(/\bu(?=')|\W/g, '').toLowerCase());
  const status = { fatal: 'failed', skipping: 'skipped' }[stated.status] ?? stated.status;
  if (status !== real.status || (stated.item && real.item && label(stated.item) !== label(real.item)))
    return false;
  // Each release has its own words for why a task was skipped, or could not be evaluated.
  if (status === 'skipped' || (status === 'failed' && !/^(?:fail|assert)$/.test(real.action))) return true;
  const [said, printed] = [await detailsOf(stated, run), withoutNoise(real.details)];
  return (
    said !== undefined &&
    Object.keys(real.action === 'debug' ? { ...said, ...printed } : said).every(
      (key) => canonical(said[key], isUnordered) === canonical(printed[key], isUnordered),
    )
  );
}

/** Those of one host, without the line that sums up a loop. Any host will do for one that is not there. */
function onHost<Each extends Outcome | RealOutcome>(outcomes: Each[], wanted: string): Each[] {
  const { host: name } = outcomes.find(({ host }) => host === wanted) ?? outcomes[0];
  const own = outcomes.filter(({ host }) => host === name);
  return own.filter(
    ({ item }, at) =>
      item !== undefined || at < own.length - 1 || own[at - 1]?.item === undefined || own[at].status === 'ok',
  );
}

/** Finds the task that each piece of some output is from: by its name, its place or what it prints. Whole tasks may be left out. */
export async function pairsIn(
  output: string,
  run: Run,
  { tasks = [], isUnordered }: Subject,
): Promise<Pair[]> {
  const real = tasks
    .map(({ outcomes, name, action }) =>
      outcomes.filter(({ text }) => text).map((each) => ({ ...each, name, action })),
    )
    .filter(([first]) => first && first.action !== 'gather_facts');
  type Task = (typeof real)[number];
  const outcomes = outcomesIn(output);
  const banners = [...new Set(outcomes.map(({ banner }) => banner))];
  // A banner may have been wrapped anywhere.
  const short = (name = '') => shortName(name).replace(/\s/g, '');
  const pairs: Pair[] = [];
  let next = 0;
  for (const [place, banner] of banners.entries()) {
    const shown = outcomes.filter((each) => each.banner === banner);
    const rest = real.slice(next);
    const named = rest.filter(([{ name }]) => short(name) === short(shown[0].name));
    const isWhole = banners.length === real.length && (named.length === 0 || named.includes(real[place]));
    const candidates = isWhole
      ? [real[place]]
      : named.length > 0
        ? named
        : rest.length > 0
          ? [...rest.toReversed(), rest.flat()]
          : [];
    const compare = async (task: Task = []) => {
      const found: Pair[] = [];
      for (const host of new Set(shown.map((each) => each.host))) {
        const pair = {
          stated: onHost(shown, host),
          real: task.length > 0 ? onHost(task, host) : [],
          isSame: false,
        };
        pair.isSame = pair.stated.length === pair.real.length;
        for (const [at, each] of pair.stated.entries())
          pair.isSame &&= await isSameOutcome(each, pair.real[at], run, isUnordered);
        found.push(pair);
      }
      return found;
    };
    let fitting: Task | undefined;
    for (const task of candidates)
      if (!fitting && (await compare(task)).every(({ isSame }) => isSame)) fitting = task;
    // Output with no banner is that of the last task, unless it has as many lines as all of them.
    const unnamed = banner === 0 ? candidates.at(shown.length === rest.flat().length ? -1 : 0) : undefined;
    const isGuess =
      !fitting && !isWhole && (named.length > 0 ? named : rest.filter(([{ message }]) => message)).length > 1;
    fitting ??= isWhole || named.length > 0 ? candidates[0] : unnamed;
    pairs.push(...(await compare(fitting)).map((pair) => ({ ...pair, isGuess })));
    next = Math.max(next, real.indexOf(fitting!) + 1);
  }
  return pairs;
}

/** What a task has to show: the facts that it sets, or else all that it prints. */
export function shownBy({ outcomes }: TaskOutput): Record<string, unknown> {
  const details = withoutNoise(outcomes.findLast(({ isSummary }) => !isSummary)?.details ?? {});
  return Object(details.ansible_facts ?? details);
}

/** Docs state what tasks give by a message, as often as by all that they print. */
async function agreesWithTasks(stated: string, run: Run, subject: Subject): Promise<boolean> {
  if (isPrintedText(stated)) {
    const pairs = await pairsIn(stated, run, subject);
    return pairs.length > 0 && pairs.every(({ isSame }) => isSame);
  }
  // A comment speaks of the task above it, and a later block of any message.
  const tasks = subject.tasks!.filter(
    ({ action, outcomes }, at, all) =>
      (at === all.length - 1 || (!subject.lines && action === 'debug')) &&
      !outcomes.some(({ error }) => error),
  );
  const read = await readings(stated, run);
  const written = (value: unknown) =>
    canonical(typeof value === 'string' ? visible(value) : value, subject.isUnordered);
  return tasks.map(shownBy).some((shown) => {
    const values = [shown, 'msg' in shown ? shown.msg : Object.values(shown).at(-1)];
    const said = read.flatMap(({ value, type }) =>
      type === 'dict' && 'msg' in shown ? [value, withoutNoise(value as object)] : [value],
    );
    return [stated, ...said].some((each) => values.some((value) => written(each) === written(value)));
  });
}

/** The text of a file after a run, on the first host that has it. */
export function fileIn({ disks = {} }: Result, path: string): string | undefined {
  return Object.values(disks).find((disk) => path in disk)?.[path];
}

/** A page may show only a part of a file, if that has all the lines that the tasks have added. */
function agreesWithFile(stated: string, result: Result, path: string): boolean {
  const [said, real] = [stated, fileIn(result, path) ?? '\0'].map((text) => `\n${visible(text)}\n`);
  const changes =
    result.tasks?.flatMap(({ outcomes }) => outcomes.flatMap(({ changes = [] }) => changes)) ?? [];
  const added = changes
    .flatMap((change) => (change.path === path ? (change.diff.match(/(?<=^\+).*\S/gm) ?? []) : []))
    .map((line) => `\n${line}\n`)
    .filter((line) => real.includes(line));
  return (
    said === real || (added.length > 0 && real.includes(said) && added.every((line) => said.includes(line)))
  );
}

export async function agrees(
  stated: string,
  result: Result,
  run: Run,
  { key, lines, path, tasks = tasksOf({ lines }, result), isUnordered }: Subject = {},
): Promise<boolean> {
  if (path) return agreesWithFile(stated, result, path);
  const isSame = (a: unknown, b: unknown) => canonical(a, isUnordered) === canonical(b, isUnordered);
  if (result.ok && (isSame(visible(stated), visible(result.text)) || stated === result.repr)) return true;
  if (!stated.trim()) return false;
  if (tasks) return agreesWithTasks(stated, run, { tasks, lines, isUnordered });
  // Plain values do not tell 1 from 1.0, and reprs differ in the order of keys. Together they decide.
  return (
    result.ok &&
    (await readings(stated, run, key)).some(
      ({ value, repr }) =>
        isSame(value, result.value) &&
        [result.repr, asLists(result.repr)].some((each) => letters(each) === letters(repr)),
    )
  );
}

/** A text's words alone, so that JSON, YAML and Python write one value alike. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/\\n|\bu(?=')/g, ' ')
    .toLowerCase()
    .match(/[\p{L}\d_]+/gu) ?? [];

/** The lines of a text whose words do not stand so in another. If they all do, it is the whole that differs. */
function linesNotIn(stated: string, real: string): number[] {
  const joined = (text: string) => ` ${wordsOf(text).join(' ')} `;
  const [lines, whole] = [stated.split('\n').map(joined), joined(real)];
  const written = [...lines.keys()].filter((at) => lines[at].trim());
  const absent = written.filter((at) => !whole.includes(lines[at]));
  return absent.length > 0 ? absent : written;
}

/** The lines of a stated result, from 0, that the run contradicts. What takes a real machine is never among them. */
export async function staleLines(
  stated: string,
  result: Result,
  run: Run,
  subject: Subject = {},
): Promise<number[]> {
  const { path, tasks = tasksOf(subject, result), isUnordered } = subject;
  if (path || !tasks || !isPrintedText(stated)) {
    const real = path ? fileIn(result, path) : result.ok ? result.text : undefined;
    return real === undefined || (await agrees(stated, result, run, subject)) ? [] : linesNotIn(stated, real);
  }
  const stale: number[] = [];
  for (const pair of await pairsIn(stated, run, { tasks, isUnordered })) {
    if (
      pair.isSame ||
      pair.real.length === 0 ||
      pair.real.some(({ status, error }) => status === 'not-run' || error)
    )
      continue;
    for (const [at, outcome] of pair.stated.entries()) {
      const real = pair.real.at(at);
      if (real && (await isSameOutcome(outcome, real, run, isUnordered))) continue;
      const own = stated
        .slice(outcome.start, outcome.end)
        .replace(outcome.host, () => real?.host ?? outcome.host)
        .replace(CHANGED, '');
      const first = countLines(stated.slice(0, outcome.start)) - 1;
      stale.push(...linesNotIn(own, real?.text ?? '').map((line) => first + line));
    }
  }
  return stale;
}
