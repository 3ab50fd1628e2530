// How to state the real result in place of a wrong one, in the way that the author wrote theirs.
import type { Result, Success } from '../../engine/index.js';
import { about, detailsOf, fileIn, isSameOutcome, pairsIn, readings, visible } from '../../page/agreement.js';
import type { RealOutcome, Subject } from '../../page/agreement.js';
import { outcomesIn } from '../../page/outcomes.js';
import type { Outcome } from '../../page/outcomes.js';
import { isPrintedText } from '../../page/printed.js';
import { evaluate, runPlain } from '../evaluate.js';
import type { Edit } from '../page-file.js';
import type { Job } from '../protocol.js';
import { resembles } from './doubts.js';
import type { Example, PlacedClaim } from './examples.js';
import { subjectOf } from './judge.js';
import { isSentence, literalLength, mayHoldMore, withoutRemark } from './remarks.js';

export interface Correction {
  /** Each is a way to set the stated text right, as edits of it. The nearest to the author's way is first. */
  choices: Edit[][];
  /** Why no edit may be made. */
  refusal?: string;
}

const UNCLEAR = 'it is not clear where the result ends and other words start';

const WHICH_TASK = 'it is not clear which task its output is from';
const DOUBTED = "it may not be the result: if it is, mark it 'result'";

const plainJob = (text: string, expression: string): Job => ({
  setup: { plugins: [] },
  input: about(text, expression),
});
const isFailure = ({ status }: { status: string }): boolean => status === 'fatal' || status === 'failed';
const oneLine = (json: string): string => json.replace(/,\n */g, ', ').replace(/\n */g, '');
/** From an indent of two to Ansible's four. */
const widened = (json: string): string => json.replace(/^ +/gm, '$&$&');
const indented = (text: string, indent: string): string => text.replace(/\n(?=.)/g, `\n${indent}`);

async function written(job: Job, format: Job['format']): Promise<string[]> {
  const formatted = await evaluate({ ...job, format });
  return formatted.ok ? [formatted.text.trimEnd()] : [];
}

/** Ways to write the value that a job gives. */
async function spellings(old: string, value: Success, job: Job, isComment: boolean): Promise<string[]> {
  const text = visible(value.text);
  if (value.type === 'str') {
    const isQuoted = /^(["'])[^]*\1$/.test(old) || (isComment && !old && !text.includes('\n'));
    if (isQuoted) return [old.startsWith('"') ? JSON.stringify(value.text) : value.repr, value.repr];
    return [text, value.repr].filter(Boolean);
  }
  const isCollection = value.type === 'list' || value.type === 'dict';
  const isJson = /"|\b(?:true|false|null)\b/.test(old) && !old.includes("'");
  if (isCollection && /^(?:-\s|[\w-]+:\s)/.test(old)) return [...(await written(job, 'yaml')), text];
  if (isCollection && old.includes('\n')) {
    const isWide = /^.*\n {4}\S/.test(old);
    const json = (await written(job, 'json')).map((each) => (isWide ? widened(each) : each));
    return [...json, text];
  }
  return isJson ? [...(await written(job, 'json')).map(oneLine), text] : [text];
}

/** A real outcome, in the form of a stated one and for its host. */
async function respelled(
  { text, action }: RealOutcome,
  like: Outcome,
  indent: string,
  isYaml: boolean,
): Promise<string> {
  // Only its printed form tells 1.0 from 1.
  const [real] = outcomesIn(text);
  const isFatal = real.status === 'fatal';
  const item = real.item === undefined ? '' : `${real.status === 'failed' ? '' : ' =>'} (item=${real.item})`;
  const heading = `${real.status}: [${like.host}]${isFatal ? ': FAILED!' : ''}${item}`;
  const json = real.details.trim();
  const isShown = real.status !== 'skipping' && (action === 'debug' || like.details || isFailure(real));
  if (!json || !isShown) return heading;
  const job = plainJob(json, 'stated | from_json');
  if (!isYaml) {
    const [lines] = json.includes('\n') ? [json] : (await written(job, 'json')).map(widened);
    return `${heading} => ${/^ *\{.*\}$/.test(like.details) ? oneLine(json) : indented(lines, indent)}`;
  }
  const [yaml] = await written(job, 'yaml');
  const inner = /\n([ \t]+)\S/.exec(like.details)?.[1] ?? `${indent}  `;
  return `${heading} =>${/^ +(?=\n)/.exec(like.details) ?? ''}${indented(`\n${yaml}`, inner)}`;
}

/** Only the lines of the hosts and items that differ are written anew. Banners, the recap and all else stay. */
async function correctOutput(output: string, subject: Subject): Promise<Correction> {
  const isYaml = outcomesIn(output).some(({ details }) => /^\s*[^\s{]/.test(details));
  const edits: Edit[] = [];
  let refusal: string | undefined;
  for (const { stated, real, isSame, isGuess } of await pairsIn(output, runPlain, subject)) {
    if (isSame || real.length === 0 || real.some(({ status }) => status === 'not-run')) continue;
    if (isGuess) refusal = WHICH_TASK;
    // Only a loop gives one host several lines. Others are a task's whose banner was not recognised.
    if (stated.length > real.length && stated.every(({ item }) => item === undefined)) refusal = WHICH_TASK;
    if (real.some(isFailure) && !stated.some(isFailure)) refusal = 'the task now fails';
    for (const [at, outcome] of stated.entries()) {
      const { start, end, details } = outcome;
      const indent = output.slice(output.lastIndexOf('\n', start) + 1, start);
      const own = real.slice(at, at === stated.length - 1 ? undefined : at + 1);
      const isKept = own.length > 0 && (await isSameOutcome(outcome, own[0], runPlain, subject.isUnordered));
      if (isKept && own.length === 1) continue;
      const texts = await Promise.all(own.map((each) => respelled(each, outcome, indent, isYaml)));
      if (isKept) texts[0] = output.slice(start, end);
      else if (mayHoldMore(`_${details}`, texts.join('\n'), true) || !(await detailsOf(outcome, runPlain)))
        refusal = UNCLEAR;
      const from = own.length > 0 ? start : start - indent.length - 1;
      edits.push({ start: from, end, text: texts.join(`\n${indent}`) });
    }
  }
  return { choices: [edits], refusal };
}

/** The job whose value a stated text is about: that of the example, or the last message of its tasks. */
async function valueJob(
  { spec, setup }: Example,
  old: string,
  result: Result,
  { tasks, key }: Subject,
): Promise<Job | undefined> {
  const [said] = (await readings(old, runPlain)).filter(({ type }) => type === 'dict');
  const isUnder = (name?: string) => said !== undefined && Object.hasOwn(said.value as object, name ?? '');
  if (!tasks) {
    const job = { setup, input: spec };
    const isWrapped = isUnder(key) && result.ok && !Object.hasOwn(Object(result.value), key!);
    return isWrapped
      ? plainJob((await written(job, 'json'))[0], `{${JSON.stringify(key)}: stated | from_json}`)
      : job;
  }
  const last = outcomesIn(tasks.at(-1)?.text ?? '').at(-1);
  const details = last && (await detailsOf(last, runPlain));
  if (!details) return undefined;
  const shown = Object(details.ansible_facts ?? details);
  const name = 'msg' in shown ? 'msg' : Object.keys(shown).at(-1);
  const all = `(stated | from_json)${details.ansible_facts ? '.ansible_facts' : ''}`;
  return plainJob(last.details, isUnder(name) ? all : `${all}[${JSON.stringify(name)}]`);
}

export async function correctionOf(
  example: Example,
  claim: PlacedClaim,
  result: Result,
): Promise<Correction> {
  const { text, form, place, isShared, doubt, path } = claim;
  if (path) {
    const real = visible(fileIn(result, path) ?? '');
    const isExcerpt = 2 * text.split('\n').length < real.split('\n').length;
    const refusal =
      doubt || !resembles(text, real) ? DOUBTED : isExcerpt ? 'it shows only a part of the file' : undefined;
    return { choices: [[{ start: 0, end: text.length, text: real }]], refusal };
  }
  const subject = subjectOf(example, claim, result);
  if (subject.tasks && isPrintedText(text)) return correctOutput(text, subject);
  const isUnclosed = place.isLoose && literalLength(withoutRemark(text)) !== withoutRemark(text).length;
  // A sentence under a bare arrow is a comment on what follows, and stays.
  const isComment = (isUnclosed && isSentence(text)) || (form === 'arrow' && /^#\s/.test(text));
  const old = isComment ? '' : form === 'slot' ? text : withoutRemark(text);
  // An element shows all that its tasks print.
  const job =
    form === 'slot' && !old
      ? { setup: example.setup, input: example.spec }
      : await valueJob(example, old, result, subject);
  const value = job && (await evaluate(job));
  if (!value?.ok) return { choices: [], refusal: 'the task gives no value' };
  const start = /^---\n/.exec(old)?.[0].length ?? 0;
  const texts = await spellings(old.slice(start), value, job!, form === 'arrow');
  const isText = value.type === 'str';
  const goesOn =
    form === 'arrow' &&
    !place.isBelow &&
    old.includes('\n') &&
    literalLength(old) === 0 &&
    !texts[0]?.includes('\n');
  const hasOtherKeys =
    job!.input !== example.spec && !subject.tasks && (old.match(/^["']?\w.*?:/gm)?.length ?? 0) > 1;
  const isUnclear =
    form !== 'slot' && ((isUnclosed && !isComment) || goesOn || mayHoldMore(old, value.text, isText));
  const messages = subject.tasks?.filter(({ action }) => action === 'debug') ?? [];
  const refusals: [unknown, string][] = [
    [isShared || hasOtherKeys, 'the block states other results too'],
    [doubt === 'language' || (doubt && !resembles(text, `${value.text} ${claim.key ?? 'msg'}`)), DOUBTED],
    [form === 'block' && new Set(messages.map(({ line }) => line)).size > 1, WHICH_TASK],
    [isUnclear, UNCLEAR],
  ];
  return {
    choices: texts.map((each) => [{ start, end: old.length, text: each }]),
    refusal: refusals.find(([applies]) => applies)?.[1],
  };
}
