// The option `reads`: the definitions that a variable had where the run first read it.
import { withoutLimits } from '../core/run.js';
import type { Layer, Level } from '../inventory/precedence.js';
import { Dict } from '../python/types/dict.js';
import type { Evaluation } from '../runtime/evaluation.js';
import type { Data } from '../runtime/lazy.js';
import type { Session } from '../runtime/session.js';
import type { VariableRead } from '../types.js';
import { Definitions, defines } from './definitions.js';

/** Besides the chosen one. */
const MOST_HOSTS = 20;
/** These hold other variables, whose reads are recorded instead. */
const HOLDERS = ['hostvars', 'vars'];

export class ReadRecorder {
  readonly list: VariableRead[] = [];
  private readonly levels = new WeakMap<Data, Level>();
  private readonly namesByHost = new Map<string, Set<string>>();
  private readonly definitions: Definitions;

  /** `given` holds the option `vars`. */
  constructor(
    private readonly session: Session,
    given: Data,
  ) {
    this.definitions = new Definitions(session, given);
    this.levels.set(given, 'playbook host_vars/*');
  }

  /** Learns the levels of the layers that an evaluation is about to have, the strongest first. */
  expect(layers: readonly Layer[]): void {
    for (const { level, variables } of layers.toReversed()) this.levels.set(variables, level);
  }

  note(name: string, evaluation: Evaluation): void {
    const { namesByHost, levels } = this;
    const host = this.hostOf(evaluation);
    if (host === undefined || HOLDERS.includes(name)) return;
    const names = namesByHost.get(host) ?? new Set();
    const { options, details } = this.session;
    const hasRoom =
      names.size > 0 || namesByHost.size < MOST_HOSTS || host === (options.host || details.hosts?.[0]);
    if (names.has(name) || !hasRoom) return;
    // Behind the last layer with a level stand Jinja's own names. Before the first, what a template was given.
    const stack = evaluation.layers.slice(0, evaluation.layers.findLastIndex((data) => levels.has(data)) + 1);
    const layers = stack
      .filter((variables) => defines(variables, name))
      .map((variables) => ({ level: levels.get(variables) ?? 'template vars', variables }));
    if (layers.length === 0) return;
    namesByHost.set(host, names.add(name));
    const definitions = withoutLimits(() => this.definitions.of(name, layers, host, evaluation));
    this.list.push({ name, host, definitions });
  }

  /** None while a play is being read. */
  private hostOf({ layers }: Evaluation): string | undefined {
    for (const data of layers) {
      const isAnsibles = /^(magic variables|Ansible's defaults)$/.test(this.levels.get(data) ?? '');
      const name = isAnsibles && data instanceof Dict && data.peek('inventory_hostname');
      if (typeof name === 'string') return name;
    }
    return this.session.options.inventory ? undefined : 'localhost';
  }
}
