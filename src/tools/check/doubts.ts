// Why a difference, or an error, may be no fault of the page's.
import type { Result, ResultError } from '../../engine/index.js';
import type { Claim } from '../../example/job.js';
import { isByChance, tasksOf, wordsOf } from '../../page/agreement.js';
import { isCalledMistake } from '../../page/evidence/words.js';
import { isAboutHosts, isAnsibles } from '../../page/link/names.js';
import { evaluate } from '../evaluate.js';
import type { Example, PlacedClaim } from './examples.js';
import { usesOf } from './uses.js';

const MOST_RERUNS = 30;
const RERUN_MILLISECONDS = 300;
/** No unit of time divides this, so every field of a date changes. */
const A_WHILE = 35_000_061_001;

const ENVIRONMENT = /^(?:lookup env|filter expand(?:user|vars))$/;
const DISK =
  /^(?:filter (?:realpath|fileglob)|test (?:is_)?(?:exists|file|directory|dir|link|mount|same_file|link_exists)|lookup (?:fileglob|first_found))$/;
/** A line, or an item, that stands for what is left out. */
const ELISION =
  /(?:^|[\s,[{(])(?:\.{3}|…)(?:$|[\s,\]})])|[[<(](?:\.{3}|snip|truncated|output omitted)[\]>)]/im;

const EXTENSION = /\{%[-+]?\s*(do|break|continue|trans|debug)\b/;
const OPENING = /^\s*\{%[-+]?\s*(if|for|el\w+|end\w+|macro|block|call|filter|with)\b/;

export function usesSets(example: Example, claim: Claim): boolean {
  return usesOf(example, claim).sets.unsorted.size > 0;
}

/** A name that a result rests on, and that the page gives no value. */
export function lackedName(example: Example, claim?: Claim): string | undefined {
  const { lacks } = example.inBlock ?? {};
  const isUsed = (name: string, upTo?: Claim) => usesOf(example, upTo).usage.names.has(name);
  return lacks && (isUsed(lacks, claim) || !isUsed(lacks)) ? lacks : undefined;
}

/** Whether half the words of a stated text are in the real one, as they are in a result that is only out of date. */
export function resembles(stated: string, real: string): boolean {
  const [said, words] = [wordsOf(stated), new Set(wordsOf(real))];
  return 2 * said.filter((word) => words.has(word)).length >= said.length;
}

/** Whether chance or the clock decides a result. */
async function varies(
  example: Example,
  result: Result,
  claim: Claim & Pick<PlacedClaim, 'keepsGoing'> = { text: '' },
): Promise<boolean> {
  const shown = (each: Result) =>
    tasksOf(claim, each)
      ?.map(({ text }) => text)
      .join() ??
    (each.ok && each.text);
  const { setup, spec } = example;
  // A choice among a few may well come out the same twice. A salt or a time does not.
  const chooses = [...usesOf(example).usage.plugins].some(isByChance);
  const reruns = setup.plugins.length > 0 || setup.python || chooses ? MOST_RERUNS : 1;
  const now = spec.now ?? new Date(Date.now() + A_WHILE).toISOString();
  const end = Date.now() + RERUN_MILLISECONDS;
  for (let seed = 1; seed <= reruns && (seed === 1 || Date.now() < end); seed++) {
    const again = await evaluate({ setup, input: { ...spec, now, seed, keepGoing: claim.keepsGoing } });
    if ((again.ok || again.error.kind !== 'limit') && shown(again) !== shown(result)) return true;
  }
  return false;
}

/** Why another machine, or another run, may give another result. */
export async function whyUnsure(
  example: Example,
  result: Result,
  claim?: Claim,
): Promise<string | undefined> {
  const { spec, hasOwnHosts, inBlock } = example;
  const { usage, sets } = usesOf(example, claim);
  const calls = (plugin: RegExp) => [...usage.plugins].some((call) => plugin.test(call));
  const given = [spec.template, spec.vars, ...Object.values(spec.files)].join('\n');
  const isGiven = (name: string) =>
    (hasOwnHosts && isAboutHosts({ name })) || new RegExp(`^[\\s#{-]*["']?${name}["']?:`, 'm').test(given);
  const name = [...usage.names.keys()].find((each) => isAnsibles({ name: each }) && !isGiven(each));
  if (name) return `It depends on '${name}', which comes from a real run.`;
  if (calls(ENVIRONMENT) && Object.keys(spec.env ?? {}).length === 0) return 'It depends on the environment.';
  if (calls(DISK) && Object.keys(spec.files).length === 0)
    return 'It depends on the files of a real machine.';
  if (sets.isPicked) return 'It depends on the order of a set.';
  const described = [...example.code.matchAll(/^\s*#.*?\b(\w+) (?:is |of |= )?['"]/gm)].find(([, word]) =>
    inBlock?.borrowed.includes(word),
  );
  if (described) return `A comment gives '${described[1]}' a value in words.`;
  return (await varies(example, result, claim)) ? 'Its result depends on chance or on the clock.' : undefined;
}

/** Why a stated result may differ from the real one and still be true. */
export function whyUnlike(stated: string, real: string): string | undefined {
  if (ELISION.test(stated.replace(/^\.\.\.ignoring$/gm, '')) && !ELISION.test(real))
    return 'Its stated result is shortened.';
  if (/\$[56]\$(?!rounds=)/.test(stated) && /\$[56]\$rounds=/.test(real))
    return "The default rounds of a hash depend on the machine's libraries.";
  return undefined;
}

/** Why a block that does not parse may be meant so. */
export function whyBroken({ code, inBlock }: Example, error: ResultError): string | undefined {
  if (!inBlock || /^unknown-(?:filter|test)$/.test(error.code)) return undefined;
  if (isCalledMistake({ ...inBlock, code })) return 'It is shown as a mistake.';
  const [, tag] = EXTENSION.exec(code) ?? [];
  if (tag) return `The tag '${tag}' needs an extension of Jinja.`;
  const lines = code.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  // One tag by itself, or several ways to write the same one.
  const [word, ...others] = lines.map((line) => OPENING.exec(line)?.[1]);
  const isTags =
    word &&
    (others.length > 0 ? others.every((each) => each === word) : /^[^%]*%[^%]*%\}\s*$/.test(lines[0]));
  return isTags || ELISION.test(lines.join('\n').replace(/\n\.\.\.\s*$/, ''))
    ? 'It is a fragment.'
    : undefined;
}
