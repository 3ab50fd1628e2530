import { normalize } from 'node:path';
import type { Dialect, Result, RunInput } from '../../engine/index.js';
import { differenceBetween } from '../../example/compare.js';
import { Bounds } from '../bounds.js';
import { CallError, FileErrors } from '../call-error.js';
import { decode } from '../encodings.js';
import { evaluate } from '../evaluate.js';
import { filesAt } from '../folders.js';
import { oneOf, settingsOf } from '../options.js';
import type { Flags, Settings } from '../options.js';
import { PageFile, edited } from '../page-file.js';
import { EXTENSIONS, isHtml, isReadable, mayBePlugin } from '../pages/index.js';
import { hasExamples } from '../pages/plugin-file.js';
import { clearProgress, showProgress } from '../progress.js';
import { readBytes, readTextFile } from '../text-file.js';
import { Baseline } from './baseline.js';
import { examplesIn } from './examples.js';
import type { Example } from './examples.js';
import { asSeenBy, judgeClaim, judgeRun } from './judge.js';
import type { Verdict } from './judge.js';
import { FORMATS, Report } from './report.js';
import type { Finding } from './report.js';
import { correctionOf } from './spellings.js';
import { updatePage } from './update.js';
import type { Update } from './update.js';

const NEEDS_PLUGINS =
  'It needs plugins. Give --plugin FILE, or --page-plugins if they are files beside the page.';

/** In a folder, Python and YAML count only if they have EXAMPLES. */
function isWanted(path: string): boolean {
  if (!mayBePlugin(path)) return isReadable(path);
  const file = decode(readBytes(path));
  return typeof file !== 'string' && hasExamples(file.text);
}

function filesToCheck(paths: string[], errors: FileErrors): string[] {
  if (paths.length === 0) throw new CallError('check needs a file or a folder.');
  const bounds = Bounds.forReading(paths);
  const files = paths.flatMap((path) => {
    const found = filesAt(path, isWanted, bounds, errors.add);
    if (found.length > 0 && found.every(isReadable)) return found.map(normalize);
    throw new CallError(`${path}: there is no file to read. check reads ${EXTENSIONS.join(', ')}.`);
  });
  return [...new Set(files)];
}

/** Undefined if an example answers alike in both. */
async function differenceIn(
  { spec, setup }: Example,
  dialects: [Dialect, Dialect],
): Promise<Finding['difference']> {
  const run = (input: RunInput) => evaluate({ setup, input });
  const ask = (dialect: Dialect) => run({ ...spec, dialect, seed: 0 });
  const results: [Result, Result] = [await ask(dialects[0]), await ask(dialects[1])];
  const difference = await differenceBetween(spec, results, dialects, run);
  const shown = (result: Result) =>
    result.ok
      ? result.tasks
        ? result.text.replace(/ \*+$/gm, '').trim()
        : result.repr
      : `${result.error.kind} error: ${result.error.message}`;
  return (
    difference && {
      answers: Object.fromEntries(dialects.map((dialect, at) => [dialect, shown(results[at])])),
      ...difference,
    }
  );
}

/** One finding for each result that is stated, or else one for the example. Adds what can be set right to `updates`. */
async function checkExample(
  example: Example,
  page: PageFile,
  flags: Flags,
  updates: Map<Update, Finding>,
): Promise<Finding[]> {
  const { offset, code, spec, setup, claims } = example;
  const finding = ({ is, ...details }: Verdict): Finding => ({
    file: page.path,
    line: page.lineAt(offset),
    status: is,
    code,
    ...details,
  });
  if (example.lacksPlugins) return [finding({ is: 'unchecked', reason: NEEDS_PLUGINS })];
  if (example.whyNotRun) return [finding({ is: 'unchecked', reason: example.whyNotRun })];
  const whole = await evaluate({ setup, input: { ...spec, seed: 0 } });
  // The examples of one block do not depend on each other, so one that ends the run does not decide the rest.
  const stop = !whole.ok || whole.failedHosts?.length ? whole.tasks?.at(-1)?.lastLine : undefined;
  let rest: Result | undefined;
  const findings: Finding[] = [];
  for (const claim of claims) {
    claim.keepsGoing = stop !== undefined && claim.lines !== undefined && claim.lines[0] > stop;
    if (claim.keepsGoing) rest ??= await evaluate({ setup, input: { ...spec, seed: 0, keepGoing: true } });
    const result = claim.keepsGoing ? asSeenBy(claim, rest!) : whole;
    const verdict = await judgeClaim(example, claim, result);
    const found = { ...finding(verdict), stated: claim.text, statedLine: page.lineAt(claim.place.offset) };
    findings.push(found);
    if (verdict.is !== 'wrong' || verdict.error) continue;
    const { choices, refusal } = await correctionOf(example, claim, result);
    if (choices.length > 0) found.actual = edited(claim.text, choices[0]);
    if (!flags.update) continue;
    found.reason = `it is left as it is: ${refusal ?? 'the right one cannot be written there'}`;
    if (!refusal) updates.set({ example, claim, result, choices }, found);
  }
  // Tasks go on after the last one whose result is stated.
  const end = claims.at(-1)?.lines?.[1] ?? Infinity;
  const failsLater = whole.tasks?.some(({ line, status }) => line > end && status === 'failed');
  if (claims.length === 0 || (failsLater && findings.every(({ error }) => !error)))
    findings.push(finding(await judgeRun(example, whole, Boolean(flags.strict))));
  // One error is one fault, however many stated results it keeps from being reached.
  return findings.map((each) =>
    each.error && each !== findings.find(({ error }) => error?.line === each.error!.line)
      ? { ...each, status: 'unchecked', error: undefined, reason: 'An error above it stops the tasks.' }
      : each,
  );
}

async function checkPage(page: PageFile, flags: Flags, settings: Settings): Promise<Finding[]> {
  const { examples, unread } = await examplesIn(page.path, page.source, settings);
  const updates = new Map<Update, Finding>();
  const findings = unread.map(({ offset, code, reason, isMeant }): Finding => ({
    file: page.path,
    line: page.lineAt(offset),
    status: isMeant ? 'skipped' : 'unchecked',
    code,
    reason,
  }));
  const {
    input: { dialect },
    otherDialect,
  } = settings;
  for (const example of examples) {
    const own = await checkExample(example, page, flags, updates);
    if (otherDialect && !example.hasOwnDialect && !example.lacksPlugins && !example.whyNotRun)
      own[0].difference = await differenceIn(example, [dialect!, otherDialect]);
    findings.push(...own);
  }
  const refusal =
    updates.size > 0 && (page.doubt ? 'the encoding of the file is a guess' : page.whyUnwritable());
  if (refusal) {
    for (const finding of updates.values()) finding.reason = `it is left as it is: ${refusal}`;
    updates.clear();
  }
  for (const [update, edits] of await updatePage(page, examples, [...updates.keys()], settings))
    Object.assign(updates.get(update)!, {
      status: 'updated',
      reason: undefined,
      actual: edited(update.claim.text, edits),
    });
  return findings.sort((a, b) => a.line - b.line);
}

/** Runs the examples in some pages. Gives whether none is wrong. */
export async function check(paths: string[], flags: Flags, given?: Settings): Promise<boolean> {
  const errors = new FileErrors();
  const files = filesToCheck(paths, errors);
  const report = new Report(oneOf('format', FORMATS, flags.format ?? 'text'), Boolean(flags.verbose));
  if (flags['update-baseline'] && !flags.baseline)
    throw new CallError('--update-baseline needs --baseline FILE.');
  const baseline = flags.baseline
    ? await Baseline.open(flags.baseline, Boolean(flags['update-baseline']))
    : undefined;
  const settings = given ?? (await settingsOf(flags, paths));
  const writable = Bounds.forWriting(paths);
  const checkFile = async (path: string, done: number) => {
    const page = new PageFile(path, await readTextFile(path, isHtml(path)), writable);
    showProgress(done, files.length, path);
    const findings = await checkPage(page, flags, settings).finally(clearProgress);
    baseline?.mark(path, findings);
    report.addPage(findings);
  };
  for (const [done, path] of files.entries()) await checkFile(path, done).catch(errors.add);
  const note = baseline?.close();
  if (note) console.error(note);
  report.close();
  errors.close();
  return report.findings.every(({ status }) => status !== 'wrong');
}
