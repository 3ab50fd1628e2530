// What a live block shows. This needs no DOM, as `jinja-live site` writes the same into a page.
import type { Result, TaskOutput } from '../engine/index.js';
import type { Format } from '../example/job.js';
import { countLines } from '../page/lines.js';
import type { PageExample, Section, SectionKind, Source, Stated } from '../page/types.js';
import type { Language } from './tokens.js';

/** What a page holds of a section that needs Python, so that the reader need not download that to see it. */
export interface SavedResult {
  /** For each part. */
  texts: (string | undefined)[];
  /** For each claim. */
  agreed: boolean[];
}

export const LANGUAGES: Partial<Record<SectionKind, Language>> = {
  expression: 'examples',
  template: 'jinja',
  file: 'jinja',
};

/** Output that is this short is put on one line. */
const SHORT = 110;
const INDENTED_JSON = /^(.* => )(\{\n[^]*?\n\})$/gm;

function compact(text: string): string {
  // Tasks run as under -v for the sake of set_fact. What that adds to a skipped task is of no use here.
  return (
    text
      .replace(/^(skipping: .*?) *=> \{"(?:ansible_\w+|changed|false_condition)".*/gm, '$1')
      .replace(INDENTED_JSON, (whole, start: string, json: string) => {
        const flat = json.replace(/,\n */g, ', ').replace(/\n */g, '');
        return start.startsWith('not run') || flat.length <= SHORT ? start + flat : whole;
      })
      // Under a condition, "not run" would read as skipped.
      .replace(/^not run:/gm, 'would run:')
  );
}

function taskText({ text, facts, files, status }: TaskOutput): string {
  if (facts && status === 'ok') return facts.trimEnd();
  // A file's content is the author's to the letter, and may itself look like output.
  return (files ? text.replace(/^not run: [^]*?^(?=would write )/m, '') : compact(text)).trimEnd();
}

/** With several tasks, each has its name. */
function tasksText(tasks: readonly TaskOutput[]): string {
  return tasks.map((task) => (tasks.length > 1 ? `TASK [${task.name}]\n` : '') + taskText(task)).join('\n');
}

/** The text that belongs under each part. `text` is the whole result, and `stale` the tasks from before an error. */
export function resultTexts(
  { kind, parts }: Section,
  { plainTasks }: PageExample,
  result: Result | undefined,
  text: string | undefined,
  stale?: TaskOutput[],
): (string | undefined)[] {
  if (kind !== 'tasks') return parts.map(({ hasResult }) => (hasResult ? text : undefined));
  // The error itself is shown in place of the task that it ends.
  const tasks = stale ?? result?.tasks?.filter(({ status }) => result.ok || status !== 'failed') ?? [];
  const shown = tasks.filter(
    ({ action, line, text }) => text && action !== 'gather_facts' && !plainTasks.includes(line - 1),
  );
  let end = 0;
  const texts = parts.map(({ text }) => {
    const start = end;
    end += countLines(text);
    return tasksText(shown.filter(({ line }) => line > start && line <= end)) || undefined;
  });
  if (texts.some(Boolean) || !result?.ok || !parts.some(({ hasResult }) => hasResult)) return texts;
  return texts.with(-1, result.text.replace(/ \*+$/gm, '').trim());
}

/** The part that has the last result, or would have it. */
export function lastResultAt({ parts }: Section, texts: SavedResult['texts']): number {
  return parts.findLastIndex(({ hasResult }, at) => hasResult || texts[at] !== undefined);
}

/** A long list of tasks may give results before it comes to one that needs a machine. `agreed` is for each claim. */
export function showsSomething(
  result: Result | undefined,
  { lacks }: PageExample,
  agreed: boolean[],
): boolean {
  // Some ways of using an undefined name are no error, but give nothing like what the page states.
  if (lacks && agreed.length > 0 && !agreed.includes(true)) return false;
  return Boolean(
    result?.ok ||
    (result?.error.code === 'module-not-run' && result.tasks?.some(({ status }) => status === 'ok')),
  );
}

/** An example's sources, with those from one other section together. `index` is its own section. */
export function sourceGroups(
  { sources }: PageExample,
  index: number,
): ['fromFixtures' | 'fromBelow' | 'fromAbove', Source[]][] {
  return sources.flatMap((source) => {
    const { section } = source;
    const group = section === undefined ? [source] : sources.filter((each) => each.section === section);
    const key = section === undefined ? 'fromFixtures' : section > index ? 'fromBelow' : 'fromAbove';
    return group[0] === source ? [[key, group]] : [];
  });
}

/** What a stated result says that the live one does not. `code` is the text that it follows. */
export function unrepeated({ form, text, written }: Stated, code: string, isAgreed: boolean): string {
  // Nothing but its quotes marks such a line as a result.
  const isUnmarked = form === 'plain' && /^["']/.test(text) && !/^\s*#/.test(code);
  const rest = form === 'printed' ? written.replace(/^\s*# *(?:TASK |ok: )\[.*(?:\n *#.*)*/gm, '') : '';
  return (isAgreed && !isUnmarked ? rest.replace(/\n\s*\n/g, '\n') : written)
    .replace(/^\s*\n|^ +/, '')
    .trimEnd();
}

/** A result is written as its stated one is. */
export function formatOf({ stated, parts }: Section): Format | undefined {
  const { text = '', form } = stated ?? parts.findLast((part) => part.stated)?.stated ?? {};
  if (/^(?:-\s|[\w'"-]+:(?:\s|$))/.test(text)) return 'yaml';
  return form === 'block' && /^[[{]\s*\n\s*["[{\d]/.test(text) ? 'json' : undefined;
}
