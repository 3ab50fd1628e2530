// The outline of a playbook or a list of tasks: enough to tell what it defines and uses, without running it.
import { entriesOf, entryOf, itemsOf } from './yaml.js';
import type { Entry, Placed } from './yaml.js';

const TASK_LISTS = /^(?:(?:pre_|post_)?tasks|handlers|block|rescue|always)$/;
const KEYWORD =
  /^(?:name|vars|args|when|loop|loop_control|with_\w+|register|until|retries|delay|tags|notify|listen|become\w*|ignore_\w+|\w+_when|delegate_\w+|run_once|no_log|environment|async|poll|check_mode|diff|connection|remote_user|throttle|timeout|collections|module_defaults|any_errors_fatal)$/;

/** The keys whose text is an expression without braces. */
export const CONDITION = /^(?:when|until|(?:changed|failed|break)_when|that)$/;

/** A play, a block or a task. */
export interface Step extends Placed {
  children: Step[];
  isPlay: boolean;
  /** A task's module, by its short name, and the entry that holds its arguments. */
  module?: string;
  args?: Entry;
}

function stepOf(placed: Placed): Step {
  const entries = entriesOf(placed);
  const lists = entries.filter(({ key }) => TASK_LISTS.test(key));
  const isPlay = entries.some(({ key }) => /^(?:hosts|roles|(?:pre_|post_)?tasks|handlers)$/.test(key));
  const args = isPlay || lists.length > 0 ? undefined : entries.find(({ key }) => !KEYWORD.test(key));
  const children = lists.flatMap(itemsOf).map(stepOf);
  return { ...placed, children, isPlay, args, module: args?.key.split('.').at(-1) };
}

/** The plays or tasks at the top of a document. */
export function stepsOf(root: Placed | undefined): Step[] {
  return (root?.node.kind === 'map' ? [root] : itemsOf(root)).map(stepOf);
}

/** Those steps and all that are inside them, in the order that they are written. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...allSteps(step.children)]);
}

export function loopOf(step: Step): Entry | undefined {
  return entriesOf(step).find(({ key }) => /^(?:loop$|with_)/.test(key));
}

/** One of a module's arguments, whether they are a mapping or `name=value` pairs. */
export function argumentOf({ args }: Step, name: string): string | undefined {
  const pair =
    args?.node.kind === 'str' &&
    new RegExp(`(?:^|\\s)${name}=(?:"(.*?)"|'(.*?)'|(\\S+))`).exec(args.node.text);
  return pair ? (pair[1] ?? pair[2] ?? pair[3]) : entryOf(args, name)?.node.text;
}

/** The names that a `set_fact` sets. */
export function factsSetBy({ module, args }: Step): string[] {
  if (module !== 'set_fact') return [];
  const names = args!.node.text.match(/(?<=^|\s)\w+(?==[^=])/g) ?? entriesOf(args).map(({ key }) => key);
  return names.filter((name) => name !== 'cacheable');
}

/** Whether a mapping is a play, or one task without its dash. */
export function isPlayOrTask(root: Placed): boolean {
  const entries = entriesOf(root);
  const hasTasks = entries.some(
    (entry) => TASK_LISTS.test(entry.key) && itemsOf(entry)[0]?.node.kind === 'map',
  );
  const { args, module } = stepOf(root);
  const isModule =
    /^\w+\.\w+\.\w+$/.test(args?.key ?? '') || /^(?:debug|set_fact|assert)$/.test(module ?? '');
  const isAlone = entries.every((entry) => entry.key === args?.key || KEYWORD.test(entry.key));
  return hasTasks || (isModule && isAlone && /[=:]/.test(root.source.slice(args!.node.offset, args!.end)));
}

/** Whether a list is of tasks, also where no module is a well-known one. */
export function isTaskList(root: Placed): boolean {
  const isTask = (step: Step) =>
    entryOf(step, 'name') !== undefined &&
    entriesOf(step).filter(({ key }) => !KEYWORD.test(key)).length === 1 &&
    step.args?.node.kind === 'map';
  return root.node.kind === 'seq' && stepsOf(root).every(isTask);
}
