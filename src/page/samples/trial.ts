// How well the result that some samples give makes its example's point.
import type { PlacedValue, Result, ResultError, TaskOutput } from '../../engine/index.js';
import type { PageExample } from '../types.js';

export interface Trial extends Pick<PageExample, 'isUnsound' | 'unsoundTasks'> {
  /** How many things went wrong that other samples might mend. */
  faults: number;
  /** How much of the example was reached. An earlier task counts for a little more. */
  reach: number;
  /** Whether a branch was not taken. */
  hasSkipped: boolean;
  /** The files that it did not find. */
  notFound: string[];
}

/** `debug` prints what is undefined as `<< error … >>`, and goes on. */
const isWorthless = (text: string): boolean => /^\s*(?:\[\]|\{\}|None|null)?\s*$|<< error/.test(text);

const isOfValues = ({ kind, code }: ResultError): boolean =>
  (kind === 'runtime' || kind === 'undefined') && code !== 'file-not-found';

const showsNonsense = ({ outcomes }: TaskOutput): boolean =>
  outcomes.some(({ message }) => message && isWorthless(message.text));

/** `isSampled` tells the values that are made from a sample. The samples in `partial` have only the keys that are read. */
export function trialOf(
  result: Result,
  isSampled: (value: PlacedValue) => boolean,
  partial: readonly string[],
): Trial {
  const tasks = result.tasks?.filter(({ action }) => action !== 'gather_facts');
  const errors = [
    ...(result.ok ? [] : [result]),
    ...(tasks ?? []).flatMap(({ outcomes }) => outcomes),
  ].flatMap(({ error }) => error ?? []);
  const common = {
    faults: errors.filter(isOfValues).length,
    notFound: errors.flatMap(({ file }) => file ?? []),
  };
  if (!tasks) {
    const isUnsound = result.ok && isWorthless(result.text);
    const hasSkipped = result.ok && result.mode === 'condition' && !result.value;
    const faults = common.faults + Number(isUnsound);
    return { ...common, faults, reach: Number(!hasSkipped), hasSkipped, ...(isUnsound && { isUnsound }) };
  }
  const emptied = result.values?.filter((each) => isWorthless(each.value.text) && isSampled(each)) ?? [];
  const withEmpty = new Set(emptied.map(({ task }) => result.tasks![task!]));
  const printsPartial = ({ action, outcomes }: TaskOutput) =>
    action === 'debug' && outcomes.some(({ details }) => partial.some((name) => name in details));
  const unsound = tasks.filter((task) => showsNonsense(task) || withEmpty.has(task) || printsPartial(task));
  const refused = tasks.filter(({ action, status }) => action === 'assert' && status === 'failed');
  const reached = tasks.map(({ status }, at) => (status === 'skipped' ? 0 : 1 + 1 / (2 + at)));
  return {
    ...common,
    faults: common.faults + unsound.length + refused.length,
    reach: reached.reduce((sum, each) => sum + each, 0),
    hasSkipped: reached.includes(0),
    ...(unsound.length > 0 && { unsoundTasks: unsound.map(({ line }) => line) }),
    // Without its last word, what is left of a short example says nothing.
    ...(unsound.some(showsNonsense) &&
      tasks.every((task) => unsound.includes(task) || !task.outcomes.some(({ message }) => message)) && {
        isUnsound: true,
      }),
  };
}
