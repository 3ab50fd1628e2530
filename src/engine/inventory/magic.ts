// The variables that Ansible sets by itself. Those that grow with the inventory are worked out only when read.
import { SLOT_BYTES, reserveWorkingMemory, step } from '../core/budget.js';
import { didYouMean } from '../core/spelling.js';
import { absolutePath } from '../plugins/shared/files.js';
import { repr, toStr } from '../python/ops/repr.js';
import { dirname } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { Undefined } from '../python/types/marker.js';
import { fromPlain } from '../python/types/plain.js';
import { compareStrings } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { Deferred } from '../runtime/deferred.js';
import { dialect } from '../runtime/dialect.js';
import { LazyDict } from '../runtime/lazy.js';
import { PYTHON } from './inventory.js';
import type { Host, Inventory } from './inventory.js';

/** A variable that is worked out each time that a template reads it. */
export class Computed extends Deferred {
  constructor(readonly evaluate: (context: Context) => Value) {
    super();
  }
}

/** The variables of a context as a dict. Each is evaluated in that context, when it is read. */
class ContextDict extends LazyDict {
  constructor(context: Context) {
    super({
      keys: () => context.variableNames().filter((name) => name !== 'vars'),
      read: (name) => (typeof name === 'string' ? context.variable(name) : undefined),
    });
  }
}

/** `hostvars[name]`. */
class HostVarsVars extends ContextDict {
  override get typeName(): string {
    return 'HostVarsVars';
  }

  /** A variable that is undefined for this host is no error until it is used. */
  override entries(): [Value, Value][] {
    return this.peekEntries();
  }
}

/** `hostvars`. It has `localhost` even where it does not list it. */
export class HostVars extends LazyDict {
  constructor(
    private readonly inventory: Inventory,
    private readonly contextOf: (host: Host) => Context,
  ) {
    super({ keys: () => [...inventory.hosts.keys()], read: (name) => this.variablesOf(name) });
  }

  private variablesOf(name: Value): Dict | undefined {
    const host = this.inventory.find(toStr(name));
    return host && new HostVarsVars(this.contextOf(host));
  }

  override get typeName(): string {
    return 'HostVars';
  }

  override has(name: Value): boolean {
    return this.inventory.find(toStr(name)) !== undefined;
  }

  /** An unknown host is an undefined value, even to `get` with a default. */
  override peek(name: Value): Value {
    const found = typeof name === 'string' && (super.peek(name) ?? this.variablesOf(name));
    const hint = (): string =>
      didYouMean(toStr(name), this.inventory.hosts.keys()) ?? 'The inventory has no such host.';
    return found || new Undefined(`hostvars[${repr(name)}]`, hint, 'undefined-attribute');
  }

  override item(name: Value): Value {
    return this.peek(name);
  }
}

const NAMES_COPIED_PER_STEP = 64;

/** A template's own copy of `groups`. Each host may ask for one, so a list is copied only when read, and at one go. */
function copyOfGroups(groups: Dict): Dict {
  const copies = new Map<Value, Value[]>();
  const read = (name: Value): Value | undefined => {
    const hosts = groups.peek(name) as Value[] | undefined;
    if (hosts && !copies.has(name)) {
      step(hosts.length / NAMES_COPIED_PER_STEP);
      reserveWorkingMemory(SLOT_BYTES * hosts.length);
      copies.set(name, hosts.slice());
    }
    return copies.get(name);
  };
  return new LazyDict({ keys: () => groups.keys(), read });
}

/** The variables that say which file a host comes from. */
export function originOf(path: string | null): Dict {
  return Dict.of({ inventory_file: path, inventory_dir: path && dirname(path) });
}

export function hostMagic({ name }: Host, groupNames: readonly string[]): Dict {
  const isAddress = /^[\d.]+$|:/.test(name);
  return Dict.of({
    inventory_hostname: name,
    inventory_hostname_short: isAddress ? name : name.split('.')[0],
    group_names: groupNames.toSorted(compareStrings),
  });
}

/** The same for all hosts. */
export function runMagic(run: {
  playbookDir(): string;
  groups(): Dict;
  inventoryPath: string;
  isVerbose: boolean;
  showsDiff: boolean;
}): Dict {
  const { release = '' } = dialect;
  const [major, minor, revision] = release.split('.').map(Number);
  const fixed = fromPlain({
    ansible_playbook_python: PYTHON,
    ansible_config_file: null,
    ansible_version: { string: release, full: release, major, minor, revision },
    ansible_check_mode: false,
    ansible_diff_mode: run.showsDiff,
    ansible_forks: 5,
    ansible_inventory_sources: [run.inventoryPath],
    ansible_skip_tags: [],
    ansible_run_tags: ['all'],
    ansible_verbosity: Number(run.isVerbose),
  }) as Dict;
  return fixed
    .set('playbook_dir', new Computed(run.playbookDir))
    .set('groups', new Computed(() => copyOfGroups(run.groups())));
}

/** What a play says of itself. The lists change as it runs. */
export interface PlayState {
  readonly name: string;
  /** All that its pattern matches. */
  readonly hosts: readonly Host[];
  /** Those that `serial` lets run now. */
  readonly batch: readonly Host[];
  /** Hosts that have failed or ended. */
  readonly removed: ReadonlySet<Host>;
  readonly roleNames: readonly string[];
  readonly dependencyNames: readonly string[];
}

/** What a task sees, and `hostvars` does not hold. */
export function playMagic(play: PlayState, hostvars: () => HostVars): Dict {
  const remaining = (list: 'hosts' | 'batch'): Computed =>
    new Computed(() => play[list].filter((host) => !play.removed.has(host)).map(({ name }) => name));
  const roleNames = new Computed(() => [...play.roleNames]);
  return Dict.of({
    ansible_role_names: new Computed(() => [...new Set([...play.roleNames, ...play.dependencyNames])]),
    ansible_play_role_names: roleNames,
    ansible_dependent_role_names: new Computed(() => [...new Set(play.dependencyNames)]),
    role_names: roleNames,
    ansible_play_name: new Computed(() => play.name),
    ansible_play_hosts_all: new Computed(() => play.hosts.map(({ name }) => name)),
    ansible_play_hosts: remaining('hosts'),
    ansible_play_batch: remaining('batch'),
    play_hosts: remaining('batch'),
    hostvars: new Computed(hostvars),
    environment: [],
    vars: new Computed((context) => new ContextDict(dialect.readerFor?.('vars', context) ?? context)),
    ansible_search_path: new Computed(({ controller }) => (controller.searchPath ?? ['']).map(absolutePath)),
  });
}
