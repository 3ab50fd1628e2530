// Why two versions of Ansible answer an example differently, and how to write it for both.
import type { Dialect, Engine, Result, RunInput, Success } from '../engine/index.js';
import { explainDifference, isSameAnswer } from './differences.js';
import { rewritesOf } from './rewrites.js';

export interface Difference {
  /** One sentence, for a reader. */
  why: string;
  /** The template, rewritten so that both dialects give one answer. It has been run in both. */
  portable?: string;
}

type Pair<T> = [T, T];

/** Any number serves, as long as both dialects get the same. */
const SEED = 1;
const MOST_REWRITES = 24;

/** Whether an answer is one of the two that the author has seen, at least as it prints. */
function keepsMeaning(answer: Success, seen: Pair<Result>): boolean {
  const worked = seen.filter((result) => result.ok);
  const flat = ({ text }: Success): string =>
    text.replace(/[()]/g, (bracket) => (bracket === '(' ? '[' : ']')).trim();
  return worked.some((result) => isSameAnswer(result, answer) || flat(result) === flat(answer));
}

async function portableForm(
  input: RunInput,
  results: Pair<Result>,
  runBoth: (input: RunInput) => Promise<Pair<Result>>,
): Promise<string | undefined> {
  const [newer] = results;
  const mode = newer.mode ?? results[1].mode ?? 'template';
  const rewrites = rewritesOf(input.template, mode, results).slice(0, MOST_REWRITES);
  let fallback: string | undefined;
  for (const template of rewrites) {
    const [first, second] = await runBoth({ ...input, template });
    if (!first.ok || !isSameAnswer(first, second)) continue;
    // The newer answer is the one that an upgrade leads to.
    if (!newer.ok ? keepsMeaning(first, results) : isSameAnswer(first, newer)) return template;
    if (keepsMeaning(first, results)) fallback ??= template;
  }
  return fallback;
}

/** Undefined if both answers are the same. `results[i]` is what `spec` gave in `dialects[i]`. */
export async function differenceBetween(
  spec: RunInput,
  results: Pair<Result>,
  dialects: Pair<Dialect>,
  run: Engine['run'],
): Promise<Difference | undefined> {
  if (isSameAnswer(...results)) return undefined;
  const [newer, older] =
    dialects[1] === 'ansible-2.21' || dialects[0] === 'jinja2' ? [dialects[1], dialects[0]] : dialects;
  const runBoth = async (input: RunInput): Promise<Pair<Result>> => [
    await run({ ...input, dialect: newer }),
    await run({ ...input, dialect: older }),
  ];
  // Chance and the clock are no difference, so both are asked again with the same of each.
  const input = { ...spec, steps: false, seed: spec.seed ?? SEED, now: spec.now || new Date().toISOString() };
  const pinned = await runBoth(input);
  // A run that was cut short says nothing about its dialect.
  const isCutShort = pinned.some(
    (each) => !each.ok && (each.error.kind === 'limit' || each.error.code === 'load-failed'),
  );
  if (isCutShort || isSameAnswer(...pinned)) return undefined;
  const why = explainDifference(pinned, [newer, older], spec.template);
  const portable = await portableForm(input, pinned, runBoth);
  return portable === undefined ? { why } : { why, portable };
}
