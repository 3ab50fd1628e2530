// Which names YAML and tasks use. A task's own variables, its loop's item and earlier facts are not the page's.
import type { YamlNode } from '../../engine/index.js';
import { CONDITION, argumentOf, factsSetBy, loopOf } from '../playbook.js';
import type { Step } from '../playbook.js';
import { entriesOf, entryOf, itemsOf, stringsIn } from '../yaml.js';
import type { Entry } from '../yaml.js';
import { Shape } from './shape.js';
import type { Locals, Usage } from './usage.js';

/** The engine runs these itself, so what they register needs no sample. */
const RUN_MODULE = /^(?:debug|set_fact|assert|fail|include_vars|add_host|group_by)$/;

export function addYaml(usage: Usage, node: YamlNode, locals?: Locals): Shape {
  const shapes = stringsIn(node).map(({ text, tag }) =>
    tag === '!jinja' ? usage.addExpression(text, locals) : usage.addTemplate(text, locals),
  );
  return node.kind === 'str' && shapes[0] ? shapes[0] : new Shape();
}

function addEntry(usage: Usage, entry: Entry, locals: Locals): void {
  if (CONDITION.test(entry.key)) {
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
    private readonly follow: (names: string[], locals: Locals) => void,
  ) {}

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
    const known = new Set(usage.texts);
    const isList = (entry: Entry) =>
      itemsOf(entry).some(({ node }) => step.children.some((child) => child.node === node));
    for (const entry of entriesOf(step)) {
      // These judge the result of a module, which is not run.
      const isUnread =
        /^(?:until|(?:changed|failed)_when)$/.test(entry.key) && !RUN_MODULE.test(step.module ?? '');
      if (!isUnread && !isList(entry) && entry.key !== loopOf(step)?.key) addEntry(usage, entry, locals);
    }
    const shown = step.module === 'debug' && argumentOf(step, 'var');
    if (shown) usage.addExpression(shown, locals);
    this.follow(
      [...usage.texts].filter((text) => !known.has(text)),
      locals,
    );
    for (const name of factsSetBy(step)) this.facts.set(name, new Shape());
    const register = entryOf(step, 'register')?.node.text;
    if (register && RUN_MODULE.test(step.module ?? '')) this.facts.set(register, new Shape());
    else if (register)
      this.registered.set(register, { module: step.module ?? '', isLoop: Boolean(loopOf(step)) });
    for (const child of step.children) this.step(child, locals);
  }
}
