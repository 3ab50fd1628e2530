// Why two versions of Ansible answer an example differently, and how to write it for both.
import type { Dialect, Engine, Result, RunInput } from '../engine/index.js';
import { describeDialect } from './dialects.js';
import { explainDifference } from './differences.js';
import { rewritesOf } from './rewrites.js';
import { faultOnlyIn, isSameAnswer, readsAlike } from './same-answer.js';

export interface Difference {
  /** A sentence or two, for a reader. */
  why: string;
  /** The template, rewritten so that both dialects give the answer that was meant. It has been run in both. */
  portable?: string;
}

type Pair<T> = [T, T];
type RunBoth = (input: RunInput) => Promise<Pair<Result>>;

/** Any number serves, as long as both dialects get the same. */
const SEED = 1;
const MOST_REWRITES = 24;
/** A template may need one rewrite to take the same branch in both, and another to give the same type. */
const MOST_ROUNDS = 2;

/**
 * The answer that the author meant is the newer version's, which an upgrade leads to, unless that fails. A rewrite
 * that gives it only as text is the second choice.
 */
async function portableForm(
  input: RunInput,
  [newer, older]: Pair<Result>,
  runBoth: RunBoth,
  round = 1,
): Promise<string | undefined> {
  const meant = faultOnlyIn(newer, older) ? older : newer;
  if (!meant.ok) return undefined;
  const rewrites = rewritesOf(
    input.template,
    meant.mode,
    faultOnlyIn(newer, older) ?? faultOnlyIn(older, newer),
  );
  let asText: string | undefined;
  let halfway: [RunInput, Pair<Result>] | undefined;
  for (const { template, statesMeaning } of rewrites.slice(0, MOST_REWRITES)) {
    const [first, second] = await runBoth({ ...input, template });
    if (!first.ok) continue;
    if (!isSameAnswer(first, second)) {
      const isNearer = !readsAlike(newer, older) && readsAlike(first, meant) && readsAlike(second, meant);
      if (isNearer) halfway ??= [{ ...input, template }, [first, second]];
    } else if (isSameAnswer(first, meant) || (statesMeaning && isSameAnswer(first, older))) return template;
    else if (readsAlike(first, meant)) asText ??= template;
  }
  return (
    asText ?? (halfway && round < MOST_ROUNDS ? portableForm(...halfway, runBoth, round + 1) : undefined)
  );
}

function ageOf(name: Dialect): number {
  const { isAnsible, isOlder } = describeDialect(name);
  return isAnsible ? Number(Boolean(isOlder)) : 2;
}

/** Undefined if both answers are the same. `results[i]` is what `spec` gave in `dialects[i]`. */
export async function differenceBetween(
  spec: RunInput,
  results: Pair<Result>,
  dialects: Pair<Dialect>,
  run: Engine['run'],
): Promise<Difference | undefined> {
  if (isSameAnswer(...results)) return undefined;
  const [newer, older] = dialects.toSorted((a, b) => ageOf(a) - ageOf(b));
  const runBoth: RunBoth = async (input) => [
    await run({ ...input, dialect: newer }),
    await run({ ...input, dialect: older }),
  ];
  // Chance and the clock are no difference, so both are asked again with the same of each.
  const input = { ...spec, steps: false, seed: spec.seed ?? SEED, now: spec.now || new Date().toISOString() };
  const pinned = await runBoth({ ...input, values: true, reads: true });
  // A run that was cut short says nothing about its dialect.
  const isCutShort = pinned.some(
    (each) => !each.ok && (each.error.kind === 'limit' || each.error.code === 'load-failed'),
  );
  if (isCutShort || isSameAnswer(...pinned)) return undefined;
  const why = explainDifference(pinned, [newer, older], spec.template);
  const portable = await portableForm(input, pinned, runBoth);
  return portable === undefined ? { why } : { why, portable };
}
