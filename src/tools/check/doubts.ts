// Why a difference, or an error, may be no fault of the page's.
import type { Result, ResultError } from '../../engine/index.js';
import type { Claim } from '../../example/job.js';
import { tasksOf } from '../../page/agreement.js';
import { isAboutHosts, isAnsibles } from '../../page/link/hosts.js';
import { tagsIn } from '../../page/tags.js';
import { evaluate } from '../evaluate.js';
import type { Example } from './examples.js';

const MOST_RERUNS = 30;
const RERUN_MILLISECONDS = 300;
/** No unit of time divides this, so every field of a date changes. */
const A_WHILE = 35_000_061_001;

const BUILTIN = String.raw`(?:ansible\.builtin\.)?`;
const SET_FILTER = new RegExp(
  String.raw`\|\s*${BUILTIN}(?:union|intersect|(?:symmetric_)?difference)\b(?![^}\n]*\|\s*sort\b)([^}\n]*)`,
);
const ENVIRONMENT = new RegExp(String.raw`['"]${BUILTIN}env['"]|\|\s*${BUILTIN}expand(?:user|vars)\b`);
const DISK = new RegExp(
  String.raw`\|\s*${BUILTIN}(?:realpath|fileglob)\b|\bis\s+(?:not\s+)?${BUILTIN}(?:is_)?(?:exists|file|directory|dir|link|mount|same_file|link_exists)\b|['"_]${BUILTIN}(?:fileglob|first_found)\b`,
);
/** A line, or an item, that stands for what is left out. */
const ELISION =
  /(?:^|[\s,[{(])(?:\.{3}|…)(?:$|[\s,\]})])|[[<(](?:\.{3}|snip|truncated|output omitted)[\]>)]/im;
const MISTAKE =
  /\b(?:wrong|incorrect|invalid|mistake|broken|illegal|errors?|fails?|(?:won[’']t|will not|does not|doesn[’']t|cannot|can[’']t) (?:work|parse)|(?:do not|don[’']t|never) (?:do|write|use))\b/i;

const EXTENSION = /\{%[-+]?\s*(do|break|continue|trans|debug)\b/;
const OPENING = /^\s*\{%[-+]?\s*(if|for|el\w+|end\w+|macro|block|call|filter|with)\b/;

/** All the code that a result rests on. Tasks after those that it speaks of are none of it. */
function codeOf({ spec }: Example, claim?: Claim): string {
  const isCut = spec.mode === 'tasks' && claim?.lines;
  return [
    ...spec.template.split('\n', isCut ? claim.lines![1] : undefined),
    spec.vars,
    ...Object.values(spec.files),
  ].join('\n');
}

export function usesSets(example: Example, claim: Claim): boolean {
  return SET_FILTER.test(codeOf(example, claim));
}

/** A name that a result rests on, and that the page gives no value. */
export function lackedName(example: Example, claim?: Claim): string | undefined {
  const { lacks } = example.inBlock ?? {};
  const isLater = (name: string) => codeOf(example).includes(name) && !codeOf(example, claim).includes(name);
  return lacks && !isLater(lacks) ? lacks : undefined;
}

/** Whether chance or the clock decides a result. */
async function varies(example: Example, result: Result, claim: Claim = { text: '' }): Promise<boolean> {
  const shown = (each: Result) =>
    tasksOf(claim, each)
      ?.map(({ text }) => text)
      .join() ??
    (each.ok && each.text);
  const { setup, spec } = example;
  // A choice among a few may well come out the same twice. A salt or a time does not.
  const reruns =
    setup.plugins.length > 0 || setup.python || /rand|shuffle/.test(codeOf(example)) ? MOST_RERUNS : 1;
  const now = spec.now ?? new Date(Date.now() + A_WHILE).toISOString();
  const end = Date.now() + RERUN_MILLISECONDS;
  for (let seed = 1; seed <= reruns && (seed === 1 || Date.now() < end); seed++) {
    const again = await evaluate({ setup, input: { ...spec, now, seed } });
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
  const code = codeOf(example, claim);
  const conditions = code.match(/(?<=\b(?:when|until|that|var)[:=]).*(?:\n\s+- (?![\w.]+:\s).*)*/g) ?? [];
  const jinja = [
    ...tagsIn(code).map(({ start, end }) => code.slice(start, end)),
    ...conditions,
    /\{[{%]/.test(code) || spec.mode === 'tasks' ? '' : spec.template,
  ];
  const isGiven = (name: string) =>
    (hasOwnHosts && isAboutHosts({ name })) || new RegExp(`^[\\s#{-]*["']?${name}["']?:`, 'm').test(code);
  const name = jinja
    .join(' ')
    .match(/(?<![\w.'"])\w+/g)
    ?.find((each) => isAnsibles({ name: each }) && !isGiven(each));
  if (name) return `It depends on '${name}', which comes from a real run.`;
  if (code.includes('inventory_hostnames') && !hasOwnHosts) return 'It depends on an inventory.';
  if (ENVIRONMENT.test(code) && Object.keys(spec.env ?? {}).length === 0)
    return 'It depends on the environment.';
  if (DISK.test(code) && Object.keys(spec.files).length === 0)
    return 'It depends on the files of a real machine.';
  if (/\|\s*(?:first|last)\b|\)\[/.test(SET_FILTER.exec(code)?.[1] ?? ''))
    return 'It depends on the order of a set.';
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
  const comments = code.match(/(?:^|\s)#.*|\{#[^]*?#\}/g) ?? [];
  const sentences = (text: string) => text.split(/(?<=[.!?])\s+/);
  if (MISTAKE.test([sentences(inBlock.lead).at(-1), comments, sentences(inBlock.after)[0]].join(' ')))
    return 'It is shown as a mistake.';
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
