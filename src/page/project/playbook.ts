// The outline of a playbook or a list of tasks: enough to tell what it defines and uses, without running it.
import { BUILTIN_MODULES, TASK_LIST_KEYS, diskModule, isTaskKeyword } from '../../engine/vocabulary.js';
import { isPlay as isPlayItem } from '../classify/yaml-blocks.js';
import { entriesOf, entryOf, itemsOf } from '../yaml.js';
import type { Entry, Placed } from '../yaml.js';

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
  const lists = entries.filter(({ key }) => TASK_LIST_KEYS.includes(key));
  const isPlay = isPlayItem(placed);
  const args = isPlay || lists.length > 0 ? undefined : entries.find(({ key }) => !isTaskKeyword(key));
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

/** Whether a task edits the text of a file, or writes it anew. */
export function fileEffectOf(step: Step): 'edits' | 'writes' | undefined {
  const effect = diskModule(step.args?.key ?? '')?.effect;
  return effect === 'edits' || effect === 'writes' ? effect : undefined;
}

const isKnownModule = ({ args, module }: Step): boolean =>
  /^\w+\.\w+\.\w+$/.test(args?.key ?? '') || BUILTIN_MODULES.includes(module!);
const hasOneModule = (step: Step): boolean =>
  entriesOf(step).filter(({ key }) => !isTaskKeyword(key)).length === 1;

/** Whether a mapping is a play, or one task without its dash. */
export function isPlayOrTask(root: Placed): boolean {
  const step = stepOf(root);
  const { args, children } = step;
  // Variables may be named `tasks` too.
  const isTask = (task: Step) =>
    isKnownModule(task) ||
    (hasOneModule(task) && (/[=:]|^$/.test(task.args?.node.text ?? '') || /action$/.test(task.module!)));
  if (children.length > 0) return allSteps(children).some(isTask);
  // Alone, a key such as `user` or `file` is more often a variable.
  const isModule = /\.|^(?:debug|set_fact|assert)$/.test(args?.key ?? '') || fileEffectOf(step) === 'edits';
  return (
    isModule &&
    isKnownModule(step) &&
    hasOneModule(step) &&
    /[=:]/.test(root.source.slice(args!.node.offset, args!.end))
  );
}

/** Whether a list is of tasks, also where no module is a well-known one. */
export function isTaskList(root: Placed): boolean {
  const isTask = (step: Step) =>
    (entryOf(step, 'name') !== undefined || fileEffectOf(step)) &&
    (hasOneModule(step)
      ? step.args!.node.kind === 'map' || /^\w+=/.test(step.args!.node.text)
      : entryOf(step, 'local_action'));
  return root.node.kind === 'seq' && stepsOf(root).every(isTask);
}
