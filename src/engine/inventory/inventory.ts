import { nested, step } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { LOCAL_NAMES } from '../plugins/shared/host-patterns.js';
import { Dict } from '../python/types/dict.js';
import { toInt } from '../python/types/numbers.js';
import { compareStrings } from '../python/types/str.js';

export interface Host {
  readonly name: string;
  /** The groups that list it themselves. */
  readonly groups: Set<Group>;
  /** What the inventory itself sets for it, in the order written. */
  readonly variables: Dict[];
}

export interface Group {
  readonly name: string;
  readonly hosts: Set<Host>;
  readonly children: Set<Group>;
  readonly parents: Set<Group>;
  readonly variables: Dict[];
  /** `ansible_group_priority`. */
  priority: number;
  /** The length of the longest way down to it from `all`. */
  depth: number;
}

export const PYTHON = '/usr/bin/python3';

/** The groups and all that are above or below them, the nearest first. */
function withRelatives(groups: Iterable<Group>, direction: 'parents' | 'children'): Set<Group> {
  const found = new Set(groups);
  for (const group of found) {
    step(1 + group[direction].size);
    for (const relative of group[direction]) found.add(relative);
  }
  return found;
}

function deepen(group: Group, depth: number): void {
  if (group.depth >= depth) return;
  group.depth = depth;
  nested(() => group.children.forEach((child) => deepen(child, depth + 1)));
}

/** Hosts and groups, each in the order in which it was first named. */
export class Inventory {
  readonly hosts = new Map<string, Host>();
  readonly groups = new Map<string, Group>();
  /** Goes up with each change, so that what is derived from the inventory can be kept until then. */
  version = 0;
  readonly all = this.addGroup('all');
  private readonly ungrouped = this.addGroup('ungrouped');
  private localhost?: Host;

  constructor() {
    this.addChild(this.all, this.ungrouped);
  }

  addGroup(name: string): Group {
    let group = this.groups.get(name);
    if (group) return group;
    const relatives = { hosts: new Set<Host>(), children: new Set<Group>(), parents: new Set<Group>() };
    this.groups.set(name, (group = { name, ...relatives, variables: [], priority: 1, depth: 0 }));
    this.version++;
    return group;
  }

  addChild(parent: Group, child: Group): void {
    if (parent.children.has(child)) return;
    if (withRelatives([parent], 'parents').has(child) || child === this.all) {
      const hint = `Take '${child.name}' out of the children of '${parent.name}'.`;
      failWith('invalid-inventory', `The group '${child.name}' would contain itself.`, hint);
    }
    parent.children.add(child);
    child.parents.add(parent);
    deepen(child, parent.depth + 1);
    this.version++;
  }

  /** `firstVariables` count only if the host is new. */
  addHost(name: string, group: Group, firstVariables: readonly Dict[] = []): Host {
    let host = this.hosts.get(name);
    if (!host) this.hosts.set(name, (host = { name, groups: new Set(), variables: [...firstVariables] }));
    if (LOCAL_NAMES.includes(name)) this.localhost ??= host;
    this.addToGroup(host, group);
    return host;
  }

  addToGroup(host: Host, group: Group): void {
    step();
    if (group.hosts.has(host)) return;
    group.hosts.add(host);
    host.groups.add(group);
    this.version++;
  }

  addHostVariables(host: Host, variables: Dict): void {
    if (variables.size === 0) return;
    host.variables.push(variables);
    this.version++;
  }

  addGroupVariables(group: Group, variables: Dict): void {
    const priority = variables.peek('ansible_group_priority');
    if (priority !== undefined) group.priority = Number(toInt(priority));
    variables.delete('ansible_group_priority');
    group.variables.push(variables);
  }

  /** Puts groups with no parent under `all`, and hosts with no other group in `ungrouped`. Call it after changes. */
  reconcile(
    groups: Iterable<Group> = this.groups.values(),
    hosts: Iterable<Host> = this.hosts.values(),
  ): void {
    const { all, ungrouped } = this;
    for (const group of groups) if (group !== all && group.parents.size === 0) this.addChild(all, group);
    for (const host of hosts) {
      if ([...host.groups].every((group) => group === all || group === ungrouped))
        this.addToGroup(host, ungrouped);
      else if (host.groups.delete(ungrouped)) ungrouped.hosts.delete(host);
    }
  }

  /** A host by name. `localhost` always exists, though it is in no group unless the inventory lists it. */
  find(name: string): Host | undefined {
    const host = this.hosts.get(name);
    if (host || !LOCAL_NAMES.includes(name)) return host;
    const variables = [Dict.of({ ansible_python_interpreter: PYTHON, ansible_connection: 'local' })];
    return (this.localhost ??= { name, groups: new Set(), variables });
  }

  /** A group's own hosts, then those of its children, then those of theirs. */
  hostsOf(group: Group): Host[] {
    const hosts = [...withRelatives([group], 'children')].flatMap((each) => [...each.hosts]);
    step(hosts.length);
    return [...new Set(hosts)];
  }

  /** All the groups that a host is in except `all`, ordered so that the variables of a later one win. */
  groupsOf(host: Host): Group[] {
    return [...withRelatives(host.groups, 'parents')]
      .filter((group) => group !== this.all)
      .sort((a, b) => a.depth - b.depth || a.priority - b.priority || compareStrings(a.name, b.name));
  }
}
