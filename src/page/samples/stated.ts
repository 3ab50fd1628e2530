// Samples beside a stated result. They must give that very result, or they would seem to prove the page wrong.
import type { Engine, Result } from '../../engine/index.js';
import { agrees, detailsOf, isByChance, pairsIn, tasksOf } from '../agreement.js';
import type { Pair, Subject } from '../agreement.js';
import { claimsOf } from '../claims.js';
import { holding } from '../evidence/running.js';
import type { Bench } from '../evidence/running.js';
import { isAnsibles } from '../link/names.js';
import type { Needs } from '../link/needs.js';
import type { Json, Shape } from '../link/shape.js';
import { outcomesIn } from '../outcomes.js';
import type { Outcome } from '../outcomes.js';
import { isPrintedText } from '../printed.js';

export interface Evidence {
  /** The values that the stated output shows, by their names. */
  shown: Map<string, Json>;
  /** Whether the example gives its stated results, with the samples that it has now. */
  isMet(): Promise<boolean>;
}

/** How the releases print a name that has no value. */
const UNDEFINED = /VARIABLE IS NOT DEFINED|<< error/;

const UNREPEATABLE = /^filter (?:strftime|password_hash|vault)$|^lookup password$/;

type Printed = Omit<Outcome, 'details'> & { details: Record<string, Json> };

/** `debug` prints a variable under its name, and that alone shows nothing that was computed. */
const printsOnlyVariables = (details: object, shown: Evidence['shown']): boolean =>
  Object.keys(details).every((key) => shown.has(key));

/** Output also tells of modules that are not run, and of other tasks. All the rest must be the same. */
async function confirms(
  stated: string,
  result: Result,
  run: Engine['run'],
  subject: Subject,
  shown: Evidence['shown'],
): Promise<boolean> {
  if (!isPrintedText(stated)) return agrees(stated, result, run, subject);
  const pairs = (await pairsIn(stated, run, { tasks: tasksOf(subject, result) })).filter(({ real }) =>
    real.some(({ status }) => status !== 'not-run'),
  );
  const isComputed = ({ real }: Pair) => real.some(({ details }) => !printsOnlyVariables(details, shown));
  // An error that a sample causes is not the one that the page shows.
  const isRight = ({ isSame, real }: Pair) => isSame && !real.some(({ error }) => error);
  return pairs.every(isRight) && pairs.some(isComputed);
}

/** What a task has registered, if the details that `-v` or a failure prints have all that is read. The rest is left out. */
function registered({ status, details }: Printed, { keys, use }: Shape): Json | undefined {
  const whole = { changed: status === 'changed', failed: status === 'fatal', ...details };
  const hasAll = [...keys].every(([key, { isOptional }]) => isOptional || key in whole);
  if (!hasAll || !Object.keys(details).some((key) => keys.has(key))) return undefined;
  // A test such as `is changed` reads keys that the example does not name.
  const isRead = (key: string) => keys.has(key) || (use && !(key in details));
  return Object.fromEntries(Object.entries(whole).filter(([key]) => isRead(key)));
}

async function valuesIn(output: string, missing: Shape[], run: Engine['run']): Promise<Evidence['shown']> {
  const all: Printed[] = [];
  for (const outcome of outcomesIn(output).filter(({ item, details }) => !item && !UNDEFINED.test(details)))
    all.push({ ...outcome, details: ((await detailsOf(outcome, run)) ?? {}) as Printed['details'] });
  const shown: Evidence['shown'] = new Map();
  const taken = new Set<number>();
  for (const shape of missing) {
    const printed = all.find(({ details }) => Object.hasOwn(details, shape.name));
    // Authors rename tasks after they have pasted the output, so it is the order that tells whose it is.
    const own = shape.registeredBy && all.find((each) => !taken.has(each.banner) && registered(each, shape));
    if (own) taken.add(own.banner);
    if (printed) shown.set(shape.name, printed.details[shape.name]);
    else if (own) shown.set(shape.name, registered(own, shape)!);
  }
  return shown;
}

/** Runs a search with what the stated result asks of it. Undefined if no sample could give that result. */
export async function searchBeside<Found>(
  bench: Bench,
  index: number,
  needs: Needs,
  search: (evidence?: Evidence) => Promise<Found>,
): Promise<Found | undefined> {
  // No sample gives a draw, a time or a salted hash again. One that only stands for the author's host may differ.
  if ([...needs.usage.plugins].some((call) => isByChance(call) || UNREPEATABLE.test(call))) {
    const lacksOnlyHost = needs.missing.every((shape) => shape.isCalled || isAnsibles(shape));
    // A play runs on the hosts that its output names.
    return lacksOnlyHost && needs.patterns.length === 0 ? search() : undefined;
  }
  const claims = claimsOf(bench.page.sections[index]);
  const shown = await valuesIn(claims.map(({ text }) => text).join('\n'), needs.missing, bench.options.run);
  const holds: typeof agrees = (stated, result, run, subject = {}) =>
    confirms(stated, result, run, subject, shown);
  const isMet = async () =>
    (await holding(bench, index, claims, { inAnyRelease: true, holds })).every(Boolean);
  return search({ shown, isMet });
}
