// What a run of tasks has to show, and at which line.
import { labelled } from './labels.js';
import { inPart } from './places.js';
import { lineOf, noteOn, placedValues, valueEntry } from './run.js';
import type { Found, Run, ValueAt } from './run.js';
import { effects, messages, tellingValues } from './tasks.js';
import type { PlacedTask } from './tasks.js';
import { transcriptOf } from './transcript.js';
import type { Entry } from './values.js';

/** An author often leaves out the output of the tasks that only prepare an example. */
function statedAmong(tasks: PlacedTask[], banners: readonly string[] = []): PlacedTask[] {
  const count = banners.length || tasks.length;
  const start = tasks.findIndex(({ task }, at) => at >= tasks.length - count || banners.includes(task.name));
  return tasks.slice(start);
}

export function ofTasks(run: Run, lines: readonly string[]): Found {
  const { section, example, verdicts, say } = run;
  const { result } = run.answer;
  const byTask = new Map<number | undefined, ValueAt[]>();
  for (const value of placedValues(run))
    if (!byTask.get(value.task)?.push(value)) byTask.set(value.task, [value]);
  const tasks = (result.tasks ?? []).flatMap((task, at): PlacedTask[] => {
    const [first, last] = [task.line, task.lastLine].map((line) =>
      lineOf(run, { source: task.source, line }),
    );
    // `debug` prints an undefined name as `<< error … >>`, where other tasks fail.
    const isUnsound =
      example.unsoundTasks?.includes(task.line) ||
      task.outcomes.some(({ message }) => message?.text.includes('<< error'));
    const isHeldBack = !run.isAsked && isUnsound;
    if (first === undefined || isHeldBack || task.action === 'gather_facts') return [];
    return [{ task, first, last: last ?? first, values: byTask.get(at) ?? [] }];
  });
  const found: Found = {
    entries: (byTask.get(undefined) ?? []).map(valueEntry),
    wholes: {},
    valuesOf: labelled,
    hasDisk: Boolean(result.disks),
  };
  const printed = new Set<PlacedTask>();
  example.claims.forEach((claim, at) => {
    const { text, lines: [from, to] = [1, lines.length], banners, hasCommand, block, path } = claim;
    const own = statedAmong(
      tasks.filter(({ first }) => first >= from - 1 && first < to),
      banners,
    );
    const isExact = own.every(({ task }) =>
      task.outcomes.every(({ status, error }) => status !== 'not-run' && !error),
    );
    const isTranscript = banners !== undefined;
    // Where ours would only say that tasks need a machine, the author's transcript is the better one.
    const isLive = isTranscript && !hasCommand && own.length > 0 && (verdicts[at]?.holds || isExact);
    if (block !== section.block && !path) found.coversStated = isLive || !isTranscript;
    if (!isLive) return;
    for (const each of own) printed.add(each);
    found.wholes[inPart(section, to - 1).part] = transcriptOf(
      own.map(({ task }) => task),
      text.includes('ansible_facts'),
    );
  });
  const noted = new Set<string>();
  const isNew = ({ text }: Entry) => !noted.has(text) && noted.add(text);
  for (const placed of tasks) {
    const { task, last } = placed;
    found.entries.push(
      ...tellingValues(placed, lines, printed.has(placed)).map(valueEntry),
      ...(printed.has(placed) ? [] : messages(placed, lines)),
      ...effects(placed, say),
      ...task.outcomes.flatMap(({ error }) =>
        error ? noteOn(error, Math.max(placed.first, lineOf(run, error) ?? last), run).filter(isNew) : [],
      ),
    );
  }
  // They say what the disk leaves out.
  const line = lines.findLastIndex((each) => each.trim());
  for (const { message: text } of result.ok && result.disks ? result.warnings : [])
    found.entries.push({ line, kind: 'note', slot: text, text, isWarning: true });
  const text = result.ok ? result.text : result.printed;
  return { ...found, ...(text && printed.size === 0 && { more: { kind: 'transcript', text: text.trim() } }) };
}
