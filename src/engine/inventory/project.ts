import { failWith } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import { didYouMean } from '../core/spelling.js';
import { PLAYBOOK_DIR, absolutePath, entryAt } from '../plugins/shared/files.js';
import { selectHosts } from '../plugins/shared/host-patterns.js';
import { parseKeyValues } from '../plugins/shared/key-value.js';
import { dirname } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { dialect } from '../runtime/dialect.js';
import { Evaluation } from '../runtime/evaluation.js';
import type { Data } from '../runtime/lazy.js';
import type { Session } from '../runtime/session.js';
import { Assignments } from './assignments.js';
import { factVariables, readFacts } from './facts.js';
import { Inventory } from './inventory.js';
import type { Host } from './inventory.js';
import { HostVars, hostMagic, originOf, playMagic, runMagic } from './magic.js';
import type { PlayState } from './magic.js';
import { layersAt, strongestFirst } from './precedence.js';
import type { Layer, Level } from './precedence.js';
import { withTemplates } from './templates.js';
import { VariableFiles } from './variable-files.js';

const reader = new OnDemand(() => import('./load.js'));

const HOSTS_IN_HINT = 8;

/** What is derived from the inventory, and kept until that changes. */
interface Derived {
  readonly version: number;
  readonly playbookDir: string;
  readonly layers: Map<Host, Layer[]>;
  members?: Map<string, string[]>;
  groups?: Dict;
}

/** The hosts of one run, with the variables that each has outside any play. */
export class Project {
  readonly session: Session;
  /** Without one, `localhost` is the only host, and the example's variables may stand in for Ansible's own. */
  readonly hasInventory: boolean;
  readonly inventory: Inventory;
  readonly files: VariableFiles;
  /** The host that the option `host` names, or else the first. */
  readonly host: Host;
  readonly assigned = new Assignments();
  /** The folder of the playbook that is running. */
  playbookDir = PLAYBOOK_DIR;
  /** Outside a playbook, each host has its saved facts without a task that gathers them. */
  usesSavedFacts = false;
  /** The level of the variables that Ansible sets by itself. */
  readonly magicLevel: Level;
  private readonly inventoryDir: string;
  /** The same for every host, and for a play before it has one. */
  private readonly shared: Layer[];
  private readonly savedFacts = new Map<Host, Layer[]>();
  private cache?: Derived;

  /** `given` holds the option `vars`. */
  constructor(given: Evaluation) {
    const { options, details } = (this.session = given.session);
    this.hasInventory = Boolean(options.inventory);
    this.magicLevel = this.hasInventory ? 'magic variables' : "Ansible's defaults";
    this.files = new VariableFiles(this.session);
    const inventoryPath = absolutePath(options.inventory || 'inventory');
    const isFolder = entryAt(given.controller, inventoryPath) instanceof Set;
    this.inventoryDir = isFolder ? inventoryPath : dirname(inventoryPath);
    this.inventory = options.inventory
      ? reader.get().loadInventory(options.inventory, this.session)
      : new Inventory();
    if (this.hasInventory) details.hosts = this.members.get('all');
    else {
      const variables = originOf(inventoryPath).set('ansible_connection', 'local');
      this.inventory.addHost('localhost', this.inventory.addGroup('ungrouped'), [variables]);
    }
    this.host = this.chooseHost(options.host);
    const magic = runMagic({
      playbookDir: () => this.playbookDir,
      groups: () => (this.derived.groups ??= new Dict(this.members)),
      inventoryPath,
      isVerbose: Boolean(options.verbose),
      showsDiff: Boolean(options.diff),
    });
    const own = [...given.layers, ...(options.varsFiles ?? []).map((name) => this.files.named(name))];
    this.shared = [
      ...layersAt(this.hasInventory ? 'playbook group_vars/all' : 'playbook host_vars/*', own),
      ...layersAt('extra vars', options.extraVars?.map((text) => this.readExtraVariables(text)) ?? []),
      { level: this.magicLevel, variables: magic },
    ];
  }

  private chooseHost(name: string | undefined): Host {
    const names = this.members.get('all') ?? [];
    const host = this.inventory.find(name || (names[0] ?? 'localhost'));
    if (host) return host;
    const listed = names.slice(0, HOSTS_IN_HINT).join(', ') + (names.length > HOSTS_IN_HINT ? ', …' : '.');
    const file = this.session.options.inventory && this.inventory.hosts.get(names[0])?.variables[0];
    const source = file ? entryAt(this.session.controller, String(file.peek('inventory_file'))) : undefined;
    failWith(
      'unknown-host',
      this.hasInventory
        ? `The inventory has no host '${name}'.`
        : `There is no inventory with the host '${name}'.`,
      didYouMean(name ?? '', names) ?? `The hosts are: ${names.length > 0 ? listed : 'localhost.'}`,
      source && !(source instanceof Set) ? { source, offset: 0 } : undefined,
    );
  }

  /** As `-e` takes them: `@file`, a mapping in YAML or JSON, or `name=value` pairs whose values are text. */
  private readExtraVariables(text: string): Data {
    if (text.startsWith('@')) return this.files.named(text.slice(1));
    const source = { name: `-e ${text}`, text };
    if (/^[[{]/.test(text)) return this.files.load(source);
    const { pairs, free } = parseKeyValues(text);
    const place = { source, offset: 0 };
    if (free)
      failWith(
        'invalid-vars',
        `'${free}' is not a name=value pair.`,
        'Put @ before the name of a file.',
        place,
      );
    return withTemplates(new Dict(pairs), place) as Dict;
  }

  private get derived(): Derived {
    const { playbookDir } = this;
    const { version } = this.inventory;
    if (this.cache?.version !== version || this.cache.playbookDir !== playbookDir)
      this.cache = { version, playbookDir, layers: new Map() };
    return this.cache;
  }

  /** The names of the hosts in each group. */
  private get members(): Map<string, string[]> {
    const { inventory } = this;
    return (this.derived.members ??= new Map(
      Array.from(inventory.groups, ([name, group]) => [
        name,
        inventory.hostsOf(group).map((host) => host.name),
      ]),
    ));
  }

  /** The hosts that patterns such as `web:&prod` match. */
  select(patterns: readonly string[]): Host[] {
    const names = selectHosts({ groups: this.members, hosts: [...this.inventory.hosts.keys()] }, patterns);
    return [...new Set(names.flatMap((name) => this.inventory.find(name) ?? []))];
  }

  /** What the inventory and the `group_vars` and `host_vars` folders give a host. */
  private inventoryLayers(host: Host): Layer[] {
    const { inventory, inventoryDir, playbookDir } = this;
    const groups = inventory.groupsOf(host);
    const groupNames = groups.map(({ name }) => name);
    const magic = { level: this.magicLevel, variables: hostMagic(host, groupNames) };
    const noFacts = Dict.of({ ansible_facts: new Dict() });
    if (!this.hasInventory && host === this.host)
      return [...layersAt("Ansible's defaults", [...host.variables, noFacts]), magic];
    const groupVariables = [inventory.all, ...groups].flatMap((group) => group.variables);
    const beside = (owner: 'inventory' | 'playbook', folder: string): Layer[] => [
      ...layersAt(`${owner} group_vars/all`, this.files.at(`${folder}/group_vars/all`)),
      ...groupNames.flatMap((name) =>
        layersAt(`${owner} group_vars/*`, this.files.at(`${folder}/group_vars/${name}`)),
      ),
      ...layersAt(`${owner} host_vars/*`, this.files.at(`${folder}/host_vars/${host.name}`)),
    ];
    return [
      ...layersAt('inventory file group vars', groupVariables),
      ...layersAt('inventory file host vars', host.variables),
      ...(this.hasInventory && inventoryDir !== playbookDir ? beside('inventory', inventoryDir) : []),
      ...(this.hasInventory ? beside('playbook', playbookDir) : []),
      { level: 'host facts', variables: noFacts },
      magic,
    ];
  }

  private factLayers(host: Host): Layer[] {
    if (!this.usesSavedFacts || !this.hasInventory) return [];
    let layers = this.savedFacts.get(host);
    if (!layers) {
      const facts = readFacts(this.session.controller, host);
      this.savedFacts.set(host, (layers = facts ? layersAt('host facts', [factVariables(facts, null)]) : []));
    }
    return layers;
  }

  /** All that `hostvars` shows of a host. With no host, what is left to see. */
  layersOf(host: Host | undefined): Layer[] {
    if (!host) return this.shared;
    const { layers } = this.derived;
    let own = layers.get(host);
    if (!own) layers.set(host, (own = this.inventoryLayers(host)));
    // The example's own variables describe localhost alone when there is no inventory.
    const shared = this.hasInventory || host === this.host ? this.shared : this.shared.filter(isForAllHosts);
    return [...own, ...shared, ...this.factLayers(host), ...this.assigned.layersOf(host)];
  }

  /** The variables that Ansible sets for the tasks of a play. */
  playLayer(play: PlayState): Layer {
    const hostvars = (): HostVars =>
      new HostVars(this.inventory, (host) => {
        const context = this.evaluation(this.layersOf(host));
        return dialect.readerFor?.('hostvars', context) ?? context;
      });
    return { level: this.magicLevel, variables: playMagic(play, hostvars) };
  }

  evaluation(layers: readonly Layer[]): Evaluation {
    const ordered = strongestFirst(layers);
    this.session.reads?.expect(ordered);
    return new Evaluation(
      this.session,
      ordered.map(({ variables }) => variables),
    );
  }

  /** What a template that is no task sees: the chosen host's variables in a play on all hosts. */
  templateLayers(): Layer[] {
    const { host } = this;
    this.usesSavedFacts = true;
    if (!this.hasInventory) return this.shared.filter(({ level }) => level !== this.magicLevel);
    const hosts = this.select(['all']);
    const play = {
      name: 'all',
      hosts,
      batch: hosts,
      removed: new Set<Host>(),
      roleNames: [],
      dependencyNames: [],
    };
    return [connectionLayer(host.name), ...this.layersOf(host), this.playLayer(play)];
  }
}

function isForAllHosts({ level }: Layer): boolean {
  return level !== 'playbook host_vars/*';
}

/** A task sees `ansible_host` even if nothing sets it. */
export function connectionLayer(address: Value): Layer {
  return { level: "Ansible's defaults", variables: Dict.of({ ansible_host: address }) };
}
