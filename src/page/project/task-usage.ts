// Which names tasks use. A task's own variables, its loop's item and earlier facts are not the page's.
import { parsers } from '../../engine/index.js';
import { ENGINE_MODULES, isCommand } from '../../engine/vocabulary.js';
import { Shape } from '../link/shape.js';
import { addYaml } from '../link/usage.js';
import type { Locals, Usage, Walk } from '../link/usage.js';
import { entriesOf, entryOf, itemsOf, stringsIn } from '../yaml.js';
import type { Entry } from '../yaml.js';
import { argumentOf, factsSetBy, loopOf } from './playbook.js';
import type { Step } from './playbook.js';

function addEntry(usage: Usage, entry: Entry, locals: Locals): void {
  if (parsers.conditionKeys.includes(entry.key)) {
    for (const { text } of stringsIn(entry.node)) usage.addExpression(text, locals).isCondition = true;
  } else if (entry.node.kind === 'map') {
    for (const inner of entriesOf(entry)) addEntry(usage, inner, locals);
  } else {
    addYaml(usage, entry.node, locals);
    for (const pair of entry.node.text.match(/(?<=\b(?:src|file|name)=)\S+/g) ?? []) usage.texts.add(pair);
  }
}

function bindLoop(usage: Usage, step: Step, locals: Locals): void {
  const loop = loopOf(step);
  if (!loop) return;
  const list = addYaml(usage, loop.node, locals);
  if (loop.key !== 'loop') usage.addLookup(loop.key.slice('with_'.length), []);
  const control = (key: string) => entryOf(entryOf(step, 'loop_control'), key)?.node.text;
  const item = (loop.key === 'with_dict' ? list.asItems() : list).eachItem();
  for (const name of ['ansible_loop', 'ansible_loop_var', control('index_var') ?? ''])
    locals.set(name, new Shape());
  locals.set(control('loop_var') ?? 'item', item);
}

function walkStep(step: Step, walk: Walk, outer: Locals): void {
  const { usage } = walk;
  const locals = new Map([...outer, ...walk.facts]);
  const own = [...entriesOf(entryOf(step, 'vars')).map(({ key }) => key)];
  for (const name of own) locals.set(name, new Shape());
  bindLoop(usage, step, locals);
  const known = usage.texts.size;
  // What these register needs no sample.
  const isRun = ENGINE_MODULES.includes(step.module!);
  const isList = (entry: Entry) =>
    itemsOf(entry).some(({ node }) => step.children.some((child) => child.node === node));
  for (const entry of entriesOf(step)) {
    // These judge the result of a module, which is not run.
    const isUnread = /^(?:until|(?:changed|failed)_when)$/.test(entry.key) && !isRun;
    if (!isUnread && !isList(entry) && entry.key !== loopOf(step)?.key) addEntry(usage, entry, locals);
  }
  const shown = step.module === 'debug' && argumentOf(step, 'var');
  if (shown) usage.addExpression(shown, locals);
  walk.follow?.([...usage.texts].slice(known), locals);
  for (const name of factsSetBy(step)) walk.facts.set(name, new Shape());
  const register = entryOf(step, 'register')?.node.text;
  if (register && isRun) walk.facts.set(register, new Shape());
  else if (register)
    walk.registered.set(register, {
      module: step.module ?? '',
      isCommand: isCommand(step.module ?? ''),
      isLoop: Boolean(loopOf(step)),
      command: argumentOf(step, 'cmd') ?? step.args?.node.text,
    });
  for (const child of step.children) walkStep(child, walk, locals);
}

/** Walks tasks in the order that they run. */
export function walkSteps(steps: readonly Step[], walk: Walk, outer: Locals = new Map()): void {
  for (const step of steps) walkStep(step, walk, outer);
  for (const [name, by] of walk.registered) {
    const shape = walk.usage.names.get(name);
    if (shape) shape.registeredBy ??= by;
  }
}
