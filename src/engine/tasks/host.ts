import { PLAYBOOK_DIR } from '../plugins/shared/files.js';
import { Dict } from '../python/types/dict.js';
import { fromPlain } from '../python/types/plain.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { Deferred } from '../runtime/deferred.js';
import type { Evaluation } from '../runtime/evaluation.js';

export const HOST = 'localhost';

class Computed extends Deferred {
  constructor(readonly evaluate: () => Value) {
    super();
  }
}

const INVENTORY = {
  inventory_file: `${PLAYBOOK_DIR}/inventory`,
  inventory_dir: PLAYBOOK_DIR,
  ansible_connection: 'local',
  inventory_hostname: HOST,
  inventory_hostname_short: HOST,
  group_names: ['ungrouped'],
  ansible_facts: {},
  playbook_dir: PLAYBOOK_DIR,
  ansible_playbook_python: '/usr/bin/python3',
  ansible_config_file: null,
  groups: { all: [HOST], ungrouped: [HOST] },
  ansible_version: { string: '2.21.6', full: '2.21.6', major: 2, minor: 21, revision: 6 },
  ansible_check_mode: false,
  ansible_diff_mode: false,
  ansible_forks: 5,
  ansible_inventory_sources: [`${PLAYBOOK_DIR}/inventory`],
  ansible_skip_tags: [],
  ansible_run_tags: ['all'],
  ansible_verbosity: 0,
};

const PLAY = {
  ansible_role_names: [],
  ansible_play_role_names: [],
  ansible_dependent_role_names: [],
  role_names: [],
  ansible_play_hosts_all: [HOST],
  ansible_play_hosts: [HOST],
  ansible_play_batch: [HOST],
  play_hosts: [HOST],
  ansible_search_path: [PLAYBOOK_DIR],
  environment: [],
  ansible_host: HOST,
};

function allOf(context: Context): Dict {
  const names = context.variableNames().filter((name) => name !== 'vars');
  return new Dict(names.map((name) => [name, new Computed(() => context.variable(name) as Value)]));
}

/** The one host, and the order in which its variables override each other. */
export class Host {
  /** From `include_vars`. */
  included = new Dict();
  /** From `set_fact` and `register`. */
  facts = new Dict();
  private readonly inventory: Evaluation;

  /** The example's own variables are the host's. They may stand in for Ansible's, to picture an inventory. */
  constructor(given: Evaluation) {
    this.inventory = given.withDefaults(fromPlain(INVENTORY) as Dict);
  }

  /** Gives a function that takes back whatever is set from now on. */
  checkpoint(): () => void {
    const [included, facts] = [this.included.copy(), this.facts.copy()];
    return () => Object.assign(this, { included, facts });
  }

  /** `scoped` are the variables of a play, its blocks and a task. `overriding` are an include's and a loop's. */
  context(scoped: readonly Dict[], overriding: readonly Dict[]): Context {
    const own = (): Context => this.inventory.withVariables(this.included).withVariables(this.facts);
    const magic = fromPlain(PLAY) as Dict;
    magic.set('hostvars', new Computed(() => context.resolve(Dict.of({ [HOST]: allOf(own()) }))));
    magic.set('vars', new Computed(() => context.resolve(allOf(context))));
    const layers = [...scoped, this.included, this.facts, ...overriding];
    const context: Context = layers.reduce(
      (lower, layer) => lower.withVariables(layer),
      this.inventory.withDefaults(magic),
    );
    return context;
  }
}
