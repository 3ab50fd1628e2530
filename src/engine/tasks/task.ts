import { nested } from '../core/budget.js';
import { endsRun } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { parseKeyValues } from '../plugins/shared/key-value.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { dialect } from '../runtime/dialect.js';
import { withPlace } from '../runtime/faults.js';
import { written } from './entry.js';
import type { Entry } from './entry.js';
import {
  BLOCK_KEYWORDS,
  LOOP_KEYWORDS,
  TASK_KEYWORDS,
  isCommand,
  isTaskKeyword,
  shortName,
} from './vocabulary.js';

/** The key for the part of a module's arguments that is not `name=value`. */
export const FREE_FORM = '_raw_params';

export interface Task {
  readonly entry: Entry;
  /** The module's name as it is written. */
  readonly action: string;
  /** The same without `ansible.builtin.`. */
  readonly module: string;
  /** The key that the module's arguments are under. */
  readonly key: string;
  /** Layers of arguments, the last of which wins. Each is a dict, or a template that gives one. */
  readonly args: readonly Value[];
  /** `loop`, or a key such as `with_items`. */
  readonly loopKey: string | undefined;
}

export interface Block {
  readonly entry: Entry;
  readonly block: readonly Step[];
  readonly rescue: readonly Step[];
  readonly always: readonly Step[];
}

export type Step = Task | Block;

export function checkKeywords(entry: Entry, known: readonly string[], what: string): void {
  const unknown = entry.keys().find((key) => !known.includes(key));
  if (unknown) entry.refuse(unknown, `'${unknown}' is not a keyword of ${what}.`, didYouMean(unknown, known));
}

export function checkVariableName(name: string, refuse: (message: string, hint: string) => never): void {
  if (/^[a-z_]\w*$/i.test(name) && !/^(true|false|none|not|True|False|None)$/.test(name)) return;
  refuse(
    `${repr(name)} is not a valid name for a variable.`,
    'Use letters, digits and underscores, and start with no digit.',
  );
}

/** Checks the names that an entry's `vars` and `register` define. */
export function checkDefinedNames(entry: Entry): void {
  const registered = written(entry.get('register'));
  if (registered instanceof Dict && dialect.tasks?.registersOnlyNames)
    entry.refuse('register', `In ansible-core ${dialect.release}, register takes only a name.`);
  const names = {
    vars: entry.mapping('vars').keys(),
    register: typeof registered === 'string' ? [registered] : entry.mapping('register').keys(),
  };
  for (const [key, list] of Object.entries(names))
    for (const name of list) checkVariableName(name, (message, hint) => entry.refuse(key, message, hint));
}

/** `name=value` pairs, and the words that are none. */
function readPairs(entry: Entry, key: string, text: string, module: string): Dict {
  const whole = entry.sourceOf(key, entry.get(key) instanceof Dict ? text : entry.get(key));
  const defer = (value: string, name?: string): Value => {
    const offset = whole.text.indexOf(value, name ? whole.text.indexOf(`${name}=`) + name.length : 0);
    const within = { source: whole, offset: Math.max(0, offset) };
    return new DeferredJinja({ name: whole.name, text: value, within, key: name ?? key });
  };
  if (isCommand(module)) return Dict.of({ cmd: defer(text) });
  try {
    const { pairs, free } = parseKeyValues(text);
    const args = new Dict(Array.from(pairs, ([name, value]) => [name, defer(value, name)]));
    return free ? args.set(FREE_FORM, defer(free)) : args;
  } catch (error) {
    const fault = withPlace(error, entry.placeOf(key));
    if (endsRun(fault)) throw fault;
    entry.refuse(key, fault.message);
  }
}

function findAction(entry: Entry): string {
  const [key, second] = entry.keys().filter((each) => !isTaskKeyword(each));
  if (key === undefined) entry.refuse(undefined, 'This task names no module.', "Add one, such as 'debug:'.");
  if (second !== undefined) {
    const hint =
      didYouMean(second, TASK_KEYWORDS) ??
      didYouMean(key, TASK_KEYWORDS) ??
      "Indent a module's arguments beneath it.";
    entry.refuse(second, `A task has one module, but this has both '${key}' and '${second}'.`, hint);
  }
  return key;
}

export function readTask(entry: Entry): Task {
  const key = findAction(entry);
  let action = key;
  let given = written(entry.get(key)) ?? new Dict();
  if (key === 'action' || key === 'local_action') {
    const line = toStr(given instanceof Dict ? written(given.peek('module') ?? '') : given);
    [action] = line.split(/\s/);
    given =
      given instanceof Dict
        ? new Dict(given.peekEntries().filter(([name]) => name !== 'module'))
        : line.slice(action.length);
  }
  const module = shortName(action);
  if (module === 'include')
    entry.refuse(key, "'include' has been removed from Ansible.", 'Use include_tasks or import_tasks.');
  if (typeof given === 'string') given = readPairs(entry, key, given, module);
  if (!(given instanceof Dict))
    entry.refuse(key, `The arguments of '${action}' must be a mapping or name=value pairs.`);
  const [loopKey, secondLoop] = entry.keys().filter((each) => each === 'loop' || each.startsWith('with_'));
  if (secondLoop)
    entry.refuse(secondLoop, `A task has one loop, but this has both '${loopKey}' and '${secondLoop}'.`);
  const control = entry.mapping('loop_control');
  checkKeywords(control, LOOP_KEYWORDS, 'loop_control');
  if (control.get('label') instanceof Dict || Array.isArray(control.get('label'))) {
    control.refuse('label', 'The label must be a string.', 'A template in it may give any value.');
  }
  return { entry, action, module, key, args: [entry.get('args') ?? new Dict(), given], loopKey };
}

/** Checks every task before any is run, as Ansible does. */
export function readSteps(entries: readonly Entry[]): Step[] {
  return nested(() =>
    entries.map((entry): Step => {
      checkDefinedNames(entry);
      if (!['block', 'rescue', 'always'].some((part) => entry.data.has(part))) return readTask(entry);
      checkKeywords(entry, BLOCK_KEYWORDS, 'a block');
      const [block, rescue, always] = ['block', 'rescue', 'always'].map((part) =>
        readSteps(entry.entries(part)),
      );
      return { entry, block, rescue, always };
    }),
  );
}
