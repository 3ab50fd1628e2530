// What the Jinja of an example uses, as far as a stated result rests on it.
import { catalogue } from '../../engine/catalogue.js';
import type { Claim } from '../../example/job.js';
import { addUses } from '../../page/link/reading.js';
import { Shape } from '../../page/link/shape.js';
import type { Call } from '../../page/link/shape.js';
import { Usage, Walk, addYaml } from '../../page/link/usage.js';
import type { Inference } from '../../page/link/usage.js';
import { stepsOf } from '../../page/project/playbook.js';
import { walkSteps } from '../../page/project/task-usage.js';
import { parseYaml } from '../../page/yaml.js';
import type { Example } from './examples.js';

const SET_FILTER = /^(?:union|intersect|(?:symmetric_)?difference)$/;

/** Follows the lists that come from sets, whose order is Python's to choose, until they are sorted. */
class SetOrder implements Inference {
  readonly unsorted = new Set<Shape>();
  private hasPicked = false;

  /** Whether an item is taken from one by its position. */
  get isPicked(): boolean {
    return this.hasPicked || [...this.unsorted].some(({ indices }) => indices.size > 0);
  }

  filter(input: Shape, { name }: Call): Shape {
    const result = new Shape();
    const isFromSet = this.unsorted.delete(input);
    this.hasPicked ||= isFromSet && (name === 'first' || name === 'last');
    if (SET_FILTER.test(name) || (isFromSet && name !== 'sort')) this.unsorted.add(result);
    return result;
  }

  method = (): Shape => new Shape();
  test(): void {}
  operator(): void {}
}

export interface Uses {
  usage: Usage;
  sets: SetOrder;
}

/** Tasks after those that a claim speaks of count for nothing. */
export function usesOf({ spec }: Example, claim?: Claim): Uses {
  const sets = new SetOrder();
  const usage = new Usage(sets);
  const { mode, vars, files } = spec;
  const template = spec.template.split('\n', mode === 'tasks' ? claim?.lines?.[1] : undefined).join('\n');
  const root = parseYaml(template);
  const isTasks =
    mode === 'tasks' || (mode === 'auto' && root?.node.kind === 'seq' && /^\s*-/m.test(template));
  if (isTasks) walkSteps(stepsOf(root), new Walk(usage));
  else addUses({ template, mode }, new Walk(usage));
  for (const [name, text] of [['vars.yml', vars], ...Object.entries(files)]) {
    const yaml = /\.ya?ml$|_vars\//.test(name) ? parseYaml(text) : undefined;
    if (yaml?.node.kind === 'seq') walkSteps(stepsOf(yaml), new Walk(usage));
    else if (yaml) addYaml(usage, yaml.node);
    else if (!/\.(?:py|m?js)$/.test(name)) usage.addTemplate(text);
  }
  return { usage, sets };
}

/** A word, and the word without each of its letters. Two words share one of these if they differ by one slip. */
const slipsOf = (word: string): string[] => [
  word,
  ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1)),
];

/** A plugin of this kind that an example calls, and that must be the project's own or another collection's. */
export function foreignPlugin(example: Example, kind: string): string | undefined {
  const own = catalogue.filter((entry) => entry.kind === kind);
  const names = new Set(own.flatMap(({ name, aliases }) => [name, ...aliases]));
  const nearNames = new Set([...names].flatMap(slipsOf));
  const called = [...usesOf(example).usage.plugins].flatMap((call) =>
    call.startsWith(`${kind} `) ? call.split(' ')[1] : [],
  );
  const isOurs = (name: string) => own.some(({ collection }) => name.startsWith(`${collection}.`));
  const unknown = called.filter((name) => !names.has(isOurs(name) ? name.split('.').at(-1)! : name));
  const { python } = example.setup;
  const hasCollections = typeof python === 'object' && Boolean(python.collections?.length);
  const isSlip = (name: string) =>
    name.includes('.')
      ? hasCollections || isOurs(name)
      : slipsOf(name.toLowerCase()).some((each) => nearNames.has(each)) ||
        example.spec.template.includes(`ansible.builtin.${name}`);
  return unknown.some(isSlip) ? undefined : unknown[0];
}
