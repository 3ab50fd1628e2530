// Decides what a run has to show, and at which line: only what was computed, as the reader has just read the code.
import { textOf } from '../example/job.js';
import type { Verdict } from '../example/job.js';
import type { Section } from '../page/types.js';
import { changedLines } from './changed-lines.js';
import { inPart } from './places.js';
import { lineOf, noteOn, placedValues, valueEntry } from './run.js';
import type { Found, Run } from './run.js';
import type { Results } from './types.js';
import { remarksOf } from './values.js';

/** An expression, a template, or a key of YAML. */
function ofOne(run: Run): Found {
  const { section, example, answer } = run;
  const { result } = answer;
  // Where the author writes line breaks as escapes, so do we.
  const isEscaped =
    result.ok && result.type === 'str' && /^["'].*\\[nrt].*["']$/.test(example.claims.at(-1)?.text ?? '');
  const text = isEscaped ? result.repr : textOf(answer);
  const part = section.parts.findLastIndex(({ hasResult }) => hasResult);
  const whole: Found = { entries: [], wholes: { [part]: text }, coversStated: true };
  if (section.kind !== 'template' && section.kind !== 'value') return whole;
  if (run.hasFormat || (text !== undefined && example.claims.length > 0)) return whole;
  if (section.kind === 'value') {
    const values = placedValues(run);
    // Data with templates in it would repeat all that stands beside them.
    const inner = values.filter(({ source }) => source !== 'template');
    const entries = (inner.length > 0 ? inner : values).map(valueEntry);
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
function wouldMislead({ example, answer, verdicts, isAsked }: Run): boolean {
  const missesClaims = verdicts.length > 0 && !verdicts.some(({ holds }) => holds);
  // A task that fails for want of the name has its note, and the other tasks keep their results.
  const isNoted = answer.result.tasks && answer.errors?.length;
  return !isAsked && Boolean(example.isUnsound || (example.lacks && missesClaims && !isNoted));
}

export function resultsOf(run: Run): Results {
  const { section, answer } = run;
  const { result } = answer;
  const lines = section.parts.flatMap(({ text }) => text.split('\n'));
  const isSilent = answer.awaitsPython || !section.parts.some(({ hasResult }) => hasResult);
  const { entries, wholes, valuesOf, ...rest }: Found =
    isSilent || wouldMislead(run)
      ? { entries: [], wholes: {} }
      : result.tasks && run.ofTasks
        ? run.ofTasks(run, lines)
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
  for (const remark of remarksOf(entries, valuesOf)) {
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
