// Decides what a run has to show, and at which line: only what was computed, as the reader has just read the code.
import type { ResultError } from '../engine/index.js';
import { textOf } from '../example/job.js';
import type { Answer, Place, Verdict } from '../example/job.js';
import { claimsOf } from '../page/claims.js';
import type { PageExample, Section } from '../page/types.js';
import { changedLines } from './changed-lines.js';
import { inPart, locate } from './places.js';
import type { Say } from './strings/index.js';
import { effects, messages, tellingValues } from './tasks.js';
import type { PlacedTask } from './tasks.js';
import { transcriptOf } from './transcript.js';
import type { Results } from './types.js';
import { remarksOf, written } from './values.js';
import type { Entry } from './values.js';

export interface Run {
  /** With the text that was run. */
  section: Section;
  example: PageExample;
  answer: Answer;
  /** One for each claim, from a run of the author's own text. */
  verdicts: readonly Verdict[];
  say: Say;
  /** Whether the reader has edited it or asked to see it, so that nothing is held back. */
  isAsked?: boolean;
  /** Whether the reader has chosen a format, which is for the whole result. */
  hasFormat?: boolean;
  /** An error that is shown in full, and so needs no note. */
  shownError?: ResultError;
}

/** What is found before it is shared out among the parts. `wholes` is by part. */
interface Found extends Omit<Results, 'parts'> {
  entries: Entry[];
  wholes: Record<number, string | undefined>;
}

const PRINTED = /^[\s#]*(?:TASK|ok:|changed:|skipping:|fatal:) \[/m;

function lineOf({ example }: Run, place: Omit<Place, 'column'>): number | undefined {
  const found = locate(example, { ...place, column: 1 });
  return found?.in === 'text' && found.section === undefined ? found.line : undefined;
}

function noteOn(error: ResultError, line: number, { example, say, shownError }: Run): Entry[] {
  const { code, variable, message } = error;
  // Code that did not load has a notice of its own.
  if (code === 'load-failed' || message === shownError?.message) return [];
  const option = example.needsJavaScript ? 'data-javascript' : 'data-python';
  const text =
    code === 'plugin-turned-off'
      ? say('turnedOff', { name: option })
      : variable
        ? say('invitation', { name: variable })
        : say('noResult', { reason: message });
  return [{ line, kind: 'note', slot: text, text, variable }];
}

function placedValues(run: Run): PlacedTask['values'] {
  return (run.answer.result.values ?? []).flatMap((each) => {
    const at = lineOf(run, { source: each.source, line: each.lastLine });
    return at === undefined ? [] : { ...each, at };
  });
}

function valueEntry({ at, line, column, key, value, host, item }: PlacedTask['values'][number]): Entry {
  return { line: at, kind: 'value', slot: `${line} ${column}`, key, text: written(value), host, item };
}

function ofTasks(run: Run, lines: readonly string[]): Found {
  const { section, example, verdicts, say } = run;
  const { result } = run.answer;
  const byTask = new Map<number | undefined, PlacedTask['values']>();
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
    hasDisk: Boolean(result.disks),
  };
  const printed = new Set<PlacedTask>();
  claimsOf(section).forEach(
    ({ text, lines: [from, to] = [1, lines.length], hasCommand, block, path }, at) => {
      const own = tasks.filter(({ first }) => first >= from - 1 && first < to);
      const isExact = own.every(({ task }) =>
        task.outcomes.every(({ status, error }) => status !== 'not-run' && !error),
      );
      const isTranscript = PRINTED.test(text);
      // Where ours would only say that tasks need a machine, the author's transcript is the better one.
      const isLive = isTranscript && !hasCommand && own.length > 0 && (verdicts[at]?.holds || isExact);
      if (block !== section.block && !path) found.coversStated = isLive || !isTranscript;
      if (!isLive) return;
      for (const each of own) printed.add(each);
      found.wholes[inPart(section, to - 1).part] = transcriptOf(
        own.map(({ task }) => task),
        text.includes('ansible_facts'),
      );
    },
  );
  for (const placed of tasks) {
    const { task, last } = placed;
    const isPlain = example.plainTasks.includes(task.line - 1) && !result.disks && !section.stated;
    found.entries.push(
      ...tellingValues(placed, lines, printed.has(placed)).map(valueEntry),
      ...(printed.has(placed) || isPlain ? [] : messages(placed, lines)),
      ...effects(placed, say),
      ...task.outcomes.flatMap(({ error }) =>
        error ? noteOn(error, Math.max(placed.first, lineOf(run, error) ?? last), run) : [],
      ),
    );
  }
  const text = result.ok ? result.text : result.printed;
  return { ...found, ...(text && printed.size === 0 && { more: { kind: 'transcript', text: text.trim() } }) };
}

/** An expression, a template, or a key of YAML. */
function ofOne(run: Run): Found {
  const { section, example, answer } = run;
  const text = textOf(answer);
  const part = section.parts.findLastIndex(({ hasResult }) => hasResult);
  const whole: Found = { entries: [], wholes: { [part]: text }, coversStated: true };
  if (section.kind !== 'template' && section.kind !== 'value') return whole;
  if (run.hasFormat || (text !== undefined && claimsOf(section).length > 0)) return whole;
  if (section.kind === 'value') {
    const entries = placedValues(run).map(valueEntry);
    return entries.length > 0 ? { entries, wholes: {} } : whole;
  }
  const changed = text === undefined ? undefined : changedLines(example.spec.template, text);
  const entries = changed?.map((entry) => ({
    ...entry,
    line: lineOf(run, { source: 'template', line: entry.line + 1 })!,
  }));
  return entries ? { entries, wholes: {}, more: { kind: 'wholeText', text: text! } } : whole;
}

/** Some ways of using an undefined name are no error, but give nothing like what the page states. */
function wouldMislead({ example, verdicts, isAsked }: Run): boolean {
  const missesClaims = verdicts.length > 0 && !verdicts.some(({ holds }) => holds);
  return !isAsked && Boolean(example.isUnsound || (example.lacks && missesClaims));
}

export function resultsOf(run: Run): Results {
  const { section, answer } = run;
  const { result } = answer;
  const lines = section.parts.flatMap(({ text }) => text.split('\n'));
  const isSilent = answer.awaitsPython || !section.parts.some(({ hasResult }) => hasResult);
  const { entries, wholes, ...rest }: Found =
    isSilent || wouldMislead(run)
      ? { entries: [], wholes: {} }
      : result.tasks
        ? ofTasks(run, lines)
        : ofOne(run);
  const errors = isSilent ? [] : [...(result.ok ? [] : [result]), ...(result.valueErrors ?? [])];
  for (const { error } of errors) {
    const end = lines.findLastIndex((line) => line.trim());
    const isNoted = entries.some(({ text }) => text === noteOn(error, 0, run)[0]?.text);
    if (!isNoted)
      entries.push(
        ...noteOn(error, (section.kind === 'template' ? undefined : lineOf(run, error)) ?? end, run),
      );
  }
  const parts = section.parts.map(({ text }, at): Results['parts'][number] => ({
    code: text,
    remarks: [],
    whole: wholes[at],
  }));
  for (const remark of remarksOf(entries)) {
    const { part, line } = inPart(section, remark.line);
    parts[part].remarks.push({ ...remark, line });
  }
  return { ...rest, parts };
}

/** A block of which no section does stays as the site drew it. */
export function showsSomething({ parts }: Results): boolean {
  return parts.some(
    ({ whole, remarks }) => whole !== undefined || remarks.some(({ kind }) => kind !== 'note'),
  );
}

/** Whether the later block that states a section's result only repeats what the section shows. */
export function repeatsLaterBlock(
  { stated }: Section,
  results: Results,
  verdicts: readonly Verdict[],
): boolean {
  return Boolean(
    stated && !stated.hasCommand && results.coversStated && verdicts.at(-1)?.holds && showsSomething(results),
  );
}
