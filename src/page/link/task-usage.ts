// Which names YAML and tasks use. A task's own variables, its loop's item and earlier facts are not the page's.
import type { YamlNode } from '../../engine/index.js';
import { ENGINE_MODULES } from '../../engine/vocabulary.js';
import { argumentOf, factsSetBy, isCondition, loopOf } from '../playbook.js';
import type { Step } from '../playbook.js';
import { hasTags } from '../tags.js';
import { entriesOf, entryOf, itemsOf, stringsIn } from '../yaml.js';
import type { Entry } from '../yaml.js';
import type { Reading } from './reading.js';
import { Shape } from './shape.js';
import type { Locals, Usage } from './usage.js';

export function addYaml(usage: Usage, node: YamlNode, locals?: Locals): Shape {
  const shapes = stringsIn(node).map(({ text, tag }) =>
    tag === '!jinja' ? usage.addExpression(text, locals) : usage.addTemplate(text, locals),
  );
  return node.kind === 'str' && shapes[0] ? shapes[0] : new Shape();
}

function addEntry(usage: Usage, entry: Entry, locals: Locals): void {
  if (isCondition(entry.key)) {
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

/** Walks tasks in the order that they run. */
export class TaskWalk {
  /** What the tasks have set so far, which holds to the end of the playbook. */
  readonly facts: Locals = new Map();
  private readonly registered = new Map<string, Shape['registeredBy']>();

  /** `follow` is told of each task with its variables, to walk the files that it names. */
  constructor(
    private readonly usage: Usage,
    private readonly follow: (names: string[], locals: Locals) => void = () => undefined,
  ) {}

  /** Adds all that a section evaluates, tasks or not. */
  add({ template, mode, steps }: Pick<Reading, 'template' | 'mode' | 'steps'>): void {
    if (steps) this.steps(steps, new Map());
    else if (mode === 'value' || mode === 'template' || hasTags(template)) this.usage.addTemplate(template);
    else this.usage.addExpression(template).isCondition = mode === 'condition';
  }

  steps(steps: readonly Step[], outer: Locals): void {
    for (const step of steps) this.step(step, outer);
    for (const [name, by] of this.registered) {
      const shape = this.usage.names.get(name);
      if (shape) shape.registeredBy ??= by;
    }
  }

  private step(step: Step, outer: Locals): void {
    const { usage } = this;
    const locals = new Map([...outer, ...this.facts]);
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
    this.follow([...usage.texts].slice(known), locals);
    for (const name of factsSetBy(step)) this.facts.set(name, new Shape());
    const register = entryOf(step, 'register')?.node.text;
    if (register && isRun) this.facts.set(register, new Shape());
    else if (register)
      this.registered.set(register, {
        module: step.module ?? '',
        isLoop: Boolean(loopOf(step)),
        command: argumentOf(step, 'cmd') ?? step.args?.node.text,
      });
    for (const child of step.children) this.step(child, locals);
  }
}
