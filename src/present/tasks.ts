// What tasks have to show besides the values of their templates.
import type { TaskOutput } from '../engine/index.js';
import type { ValueAt } from './run.js';
import type { Say } from './strings/index.js';
import { written } from './values.js';
import type { Entry } from './values.js';

/** A task with its first and last line in the section. */
export interface PlacedTask {
  task: TaskOutput;
  first: number;
  last: number;
  /** The values of its own templates, each with its line in the section. */
  values: ValueAt[];
}

const MESSAGE_KEY = /^[ -]*(?:msg|var):|\b(?:msg|var)(?:=|: )/;
const ONLY_A_NAME = /[:-] +["']\{\{ *\w+ *\}\}["']/;
const ONLY_A_PATH = /[:-] +["']\{\{ *\w+(?:\.\w+|\[[^\]|:]+\])* *\}\}["']/;
/** The copy that `backup` makes has no diff in Ansible either. */
const BACKUP = /@[\d:]+~$/;
const ASSERT_MESSAGE = /^(?:fail_|success_)?msg$/;

/** The first and last line of `msg` or `var` and its value. A task from another file has none here. */
function messageLines(
  { task, first, last }: PlacedTask,
  lines: readonly string[],
): [number, number] | undefined {
  const start = lines.slice(first, last + 1).findIndex((line) => MESSAGE_KEY.test(line)) + first;
  if (start < first || task.action === 'assert') return undefined;
  const depth = lines[start].search(/[^ -]/);
  const isInside = (line: string) =>
    !line.trim() || line.search(/\S/) > depth || line.startsWith('- ', depth);
  let end = start;
  while (end < last && isInside(lines[end + 1])) end++;
  while (!lines[end].trim()) end--;
  return [start, end];
}

/** The values that are worth a look. With `isPrinted`, a transcript shows the task's message. */
export function tellingValues(placed: PlacedTask, lines: readonly string[], isPrinted: boolean): ValueAt[] {
  const { task, values } = placed;
  const [from, to] = messageLines(placed, lines) ?? [0, -1];
  return values.filter((each, at) => {
    const { key = '', host, item, value, column } = each;
    if (task.action === 'assert' && ASSERT_MESSAGE.test(key))
      return (
        !isPrinted &&
        task.outcomes.some(
          (said) => said.host === host && said.item === item && said.message?.text === value.text,
        )
      );
    const isMessage = each.at >= from && each.at <= to;
    if (isMessage && isPrinted && task.outcomes.some(({ message }) => message)) return false;
    // Long data that is only passed on stands in the page already. To pick a part may be the point of a fact.
    const passesOn = task.facts?.includes(`${key}:`) ? ONLY_A_NAME : ONLY_A_PATH;
    if (!isMessage && value.type !== 'str' && passesOn.test(lines[each.at]) && written(value).includes('\n'))
      return false;
    // A loop builds a fact up, and only the last value stays.
    const isBuiltUp =
      task.action === 'set_fact' && each.kind === 'template' && item !== undefined && !key.includes('{{');
    return (
      !isBuiltUp ||
      !values
        .slice(at + 1)
        .some((later) => later.at === each.at && later.column === column && later.host === host)
    );
  });
}

/** What `debug`, `assert` and `fail` say, unless the code or the values beside its lines say it already. */
export function messages(placed: PlacedTask, lines: readonly string[]): Entry[] {
  const { task, last, values } = placed;
  const [from, to] = messageLines(placed, lines) ?? [last + 1, last];
  const templates = values.filter(({ kind }) => kind === 'template');
  const isSpeltOut = from <= to && /\bmsg[:=]/.test(lines[from]);
  if (isSpeltOut || templates.some(({ at }) => at >= from && at <= to)) return [];
  return task.outcomes.flatMap(({ message, host, item, error, isSummary }) => {
    const isShown = templates.some(
      ({ key = '', value }) => ASSERT_MESSAGE.test(key) && value.text === message?.text,
    );
    if (!message || error || isSummary || isShown) return [];
    return { line: to, kind: 'value', slot: 'message', text: written(message), task: task.name, host, item };
  });
}

/** What a task does to files, or would write. */
export function effects({ task, first, last }: PlacedTask, say: Say): Entry[] {
  const changes = task.outcomes.flatMap(({ changes, status, host, item, error, isSummary }): Entry[] => {
    if (isSummary || error || status === 'skipped') return [];
    const names = { task: task.name, host, item };
    if (!changes) return task.isHandler ? [{ line: first, kind: 'status', text: say('notified'), host }] : [];
    const diffs = changes
      .filter(({ path }) => !BACKUP.test(path))
      .map(({ path, diff, attributes = [] }): Entry => {
        const others = attributes.flatMap(({ name, before, after }) =>
          diff && name === 'state' ? [] : `${name}: ${before} → ${after}`,
        );
        return {
          line: last,
          kind: 'diff',
          text: [diff.replace(/\n$/, '') || [], others].flat().join('\n'),
          path,
          ...names,
        };
      });
    // Beside the last line, it would read as that key's value.
    return [{ line: first, kind: 'status', text: status, ...names }, ...diffs];
  });
  // What `copy` writes stands beside its `content`.
  const files =
    task.action === 'template' && task.outcomes.every((each) => !each.changes) ? (task.files ?? []) : [];
  return [
    ...changes,
    ...files.map(
      ({ host, path, content }) =>
        ({ line: last, kind: 'file', text: content.replace(/\n$/, ''), path, host }) as const,
    ),
  ];
}
