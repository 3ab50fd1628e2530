import type { ErrorCode, Result, ResultError } from '../../engine/index.js';
import { agrees, detailsOf, fileIn, pairsIn, readings, tasksOf, visible } from '../../page/agreement.js';
import type { Subject } from '../../page/agreement.js';
import { isAnsibles } from '../../page/link/names.js';
import { isPrintedText } from '../../page/printed.js';
import { runPlain } from '../evaluate.js';
import { lackedName, resembles, usesSets, whyBroken, whyUnlike, whyUnsure } from './doubts.js';
import type { Example, PlacedClaim } from './examples.js';
import { withoutRemark } from './remarks.js';
import { foreignPlugin } from './uses.js';

export type Verdict =
  | { is: 'right' }
  /** `reason` says why it gives no result, if it gives none. */
  | { is: 'unstated'; reason?: string }
  | { is: 'unchecked'; reason: string }
  /** With neither an error nor a reason, it gives another result than is stated. */
  | { is: 'wrong'; error?: ResultError; reason?: string };

const STATED_ERROR = /^error(?::\s*([^]*))?$/i;
/** These are slips of the pen far more often than they are the point, so a bare `error` does not cover them. */
const MISTYPED: readonly ErrorCode[] = ['unknown-filter', 'unknown-test', 'unknown-lookup', 'unknown-mode'];
/** These mean that the page does not show all that the example needs. */
const LEFT_OUT: readonly ErrorCode[] = [
  'file-not-found',
  'unknown-role',
  'unknown-handler',
  'unknown-host',
  'vault-error',
  'mandatory-missing',
  'not-overridden',
];
/** Without a stated result, other errors may only mean that the example leaves something to its reader. */
const ALWAYS_WRONG: readonly ResultError['kind'][] = ['syntax', 'vars', 'limit', 'internal'];

const NOT_ITS_RESULT = "The block after it may not be its result. If it is, mark it 'result'.";

const unchecked = (reason: string): Verdict => ({ is: 'unchecked', reason });

export function subjectOf(example: Example, claim: PlacedClaim, result: Result): Subject {
  return {
    key: claim.key,
    lines: claim.lines,
    path: claim.path,
    tasks: tasksOf(claim, result),
    isUnordered: usesSets(example, claim),
  };
}

function statesError(stated: string, { kind, message }: ResultError): boolean {
  const [isError, words = ''] = STATED_ERROR.exec(stated) ?? [];
  const spaced = (text: string) => text.replace(/\s+/g, ' ');
  return (
    Boolean(isError) &&
    kind !== 'unsupported' &&
    kind !== 'internal' &&
    spaced(message).includes(spaced(words))
  );
}

/** A run that has kept going, as a claim sees it: one that has ended in the first error among the claim's tasks. */
export function asSeenBy(claim: PlacedClaim, result: Result): Result {
  const failed = tasksOf(claim, result)?.find(
    ({ status, outcomes }) => status === 'failed' && outcomes.some(({ error }) => error),
  );
  if (!failed) return result;
  const tasks = result.tasks!.slice(0, result.tasks!.indexOf(failed) + 1);
  return { ok: false, error: failed.outcomes.find(({ error }) => error)!.error!, tasks };
}

/** Whether a stated result is the real one. */
export async function holds(example: Example, claim: PlacedClaim, result: Result): Promise<boolean> {
  const subject = subjectOf(example, claim, result);
  const isLast = !subject.tasks || subject.tasks.at(-1) === result.tasks!.at(-1);
  const error = !result.ok && isLast && subject.tasks?.at(-1)?.status !== 'ok' ? result.error : undefined;
  if (
    error &&
    MISTYPED.includes(error.code) &&
    !/(?:error|FAILED)[^]*\b(?:filter|test|lookup|plugin)\b/i.test(claim.text)
  )
    return false;
  for (const text of new Set([
    claim.text,
    claim.form === 'slot' || claim.path ? claim.text : withoutRemark(claim.text),
  ]))
    if ((error && statesError(text, error)) || (await agrees(text, result, runPlain, subject))) return true;
  return false;
}

/** Why an error says nothing of the page. */
function whyNotRun(example: Example, error: ResultError): string | undefined {
  const { kind, code, message, variable } = error;
  if (kind === 'unsupported' || LEFT_OUT.includes(code)) return message;
  const foreign =
    example.inBlock && MISTYPED.includes(code) && foreignPlugin(example, code.slice('unknown-'.length));
  if (foreign)
    return `'${foreign}' is not built in. If it is the project's, give its plugin or its collection.`;
  if (variable && isAnsibles({ name: variable }))
    return `It needs '${variable}', which comes from a real run.`;
  return ALWAYS_WRONG.includes(kind) ? whyBroken(example, error) : undefined;
}

/** For an example that states no result. */
export async function judgeRun(example: Example, result: Result, isStrict: boolean): Promise<Verdict> {
  if (result.ok) {
    const failed = result.failedHosts?.length && result.tasks?.findLast(({ status }) => status === 'failed');
    if (!failed || failed.action !== 'assert') return { is: 'unstated' };
    const doubt = example.inBlock?.lacks
      ? `It needs '${example.inBlock.lacks}'.`
      : await whyUnsure(example, result);
    if (doubt) return unchecked(doubt);
    const reason = `The assert in the task '${failed.name}' fails.`;
    return isStrict ? { is: 'wrong', reason } : unchecked(`${reason} With --strict that is wrong.`);
  }
  const { error } = result;
  if (error.code === 'undefined-variable') return { is: 'unstated', reason: error.message };
  const reason = whyNotRun(example, error);
  if (reason) return unchecked(reason);
  if (ALWAYS_WRONG.includes(error.kind)) return { is: 'wrong', error };
  if (isStrict && !lackedName(example) && !(await whyUnsure(example, result))) return { is: 'wrong', error };
  return error.kind === 'undefined' ? { is: 'unstated', reason: error.message } : unchecked(error.message);
}

/** Why output that is not all the same has no task that is sure to differ. */
async function whyNotCompared(
  { text, form, hasCommand }: PlacedClaim,
  subject: Subject,
): Promise<string | undefined> {
  const machine = 'It shows what a module does on a real machine.';
  if (!isPrintedText(text)) {
    const { status, action } = subject.tasks!.at(-1) ?? {};
    if (status === 'not-run') return machine;
    const isMessage = /^(?:debug|set_fact|assert|fail)$/.test(action ?? '') && !hasCommand;
    return isMessage || form !== 'block' ? undefined : 'The block after it is not what a task prints.';
  }
  let reason = 'Its output shows no result of a task.';
  for (const { stated, real, isSame } of await pairsIn(text, runPlain, subject)) {
    if (isSame) continue;
    const details = await Promise.all(stated.map((each) => detailsOf(each, runPlain)));
    if (real.length === 0) reason = `Its output shows a task that it does not run: '${stated[0].name}'.`;
    else if (real.some(({ status }) => status === 'not-run')) reason = machine;
    else if (details.includes(undefined)) reason = 'Its output is neither JSON nor YAML.';
    else return undefined;
  }
  return reason;
}

/** A block that several examples give together is wrong only where it has another value under one's key. */
async function judgeShared({ text, key }: PlacedClaim, result: Result): Promise<Verdict | undefined> {
  const values = key ? await readings(text, runPlain) : [];
  if (values.some(({ type, value }) => type === 'dict' && Object.hasOwn(value as object, key!)))
    return undefined;
  const isThere = result.ok && `\n${visible(text)}\n`.includes(`\n${visible(result.text)}\n`);
  return isThere ? { is: 'right' } : unchecked('One block states the results of several examples.');
}

/** For a block that shows a file after the tasks, and is not what they leave. */
async function judgeFile(example: Example, claim: PlacedClaim, result: Result): Promise<Verdict> {
  const { lackedFile } = example.inBlock!;
  if (lackedFile) return unchecked(`The page does not show ${lackedFile} before the tasks.`);
  if (!result.ok) {
    const run = await judgeRun(example, result, true);
    return run.is === 'unstated' ? unchecked(result.error.message) : run;
  }
  const real = fileIn(result, claim.path!) ?? '';
  const stopped = result.tasks!.find(({ status }) => status === 'not-run' || status === 'failed');
  const reason =
    (stopped && `The file may depend on what '${stopped.name}' does on a real machine.`) ??
    (claim.isShared ? 'The file may show what earlier examples have done to it.' : undefined) ??
    (claim.doubt && !resembles(claim.text, real) ? NOT_ITS_RESULT : undefined) ??
    whyUnlike(claim.text, real) ??
    (await whyUnsure(example, result, claim));
  return reason ? unchecked(reason) : { is: 'wrong' };
}

export async function judgeClaim(example: Example, claim: PlacedClaim, result: Result): Promise<Verdict> {
  if (await holds(example, claim, result)) return { is: 'right' };
  if (claim.path) return judgeFile(example, claim, result);
  const subject = subjectOf(example, claim, result);
  const { tasks } = subject;
  const lacks =
    result.ok || result.error.kind !== 'unsupported' || tasks?.length
      ? lackedName(example, claim)
      : undefined;
  // Output that is pasted from a run rests on whatever that run was given. An arrow speaks of the page alone.
  if (lacks && (claim.form !== 'arrow' || result.ok) && !(result.ok && claim.text === ''))
    return unchecked(`It needs '${lacks}', which the page does not give.`);
  // Tasks that ran before an error have their results.
  const isFinished =
    tasks && tasks.length > 0 && (tasks.at(-1) !== result.tasks!.at(-1) || tasks.at(-1)!.status === 'ok');
  if (!result.ok && !isFinished) {
    const reason =
      whyNotRun(example, result.error) ??
      (ALWAYS_WRONG.includes(result.error.kind) ? undefined : await whyUnsure(example, result, claim));
    return reason ? unchecked(reason) : { is: 'wrong', error: result.error };
  }
  const shared = claim.isShared && !tasks ? await judgeShared(claim, result) : undefined;
  if (shared) return shared;
  const real = result.ok ? result.text : (result.printed ?? '');
  const unlike = tasks && (await whyNotCompared(claim, subject));
  if (unlike && !result.ok && !whyNotRun(example, result.error)) return { is: 'wrong', error: result.error };
  const reason =
    unlike ??
    (claim.doubt === 'language' && !resembles(claim.text, real) ? NOT_ITS_RESULT : undefined) ??
    whyUnlike(withoutRemark(claim.text), real) ??
    (await whyUnsure(example, result, claim));
  return reason ? unchecked(reason) : { is: 'wrong' };
}
