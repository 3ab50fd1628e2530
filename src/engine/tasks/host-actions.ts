// The modules that change the inventory or gather facts.
import { factVariables, readFacts } from '../inventory/facts.js';
import { splitPort } from '../inventory/host-names.js';
import { originOf } from '../inventory/magic.js';
import { withPlaces } from '../inventory/places.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { any, text } from '../python/types/signature.js';
import type { Value } from '../python/types/value.js';
import { bind, evaluateArguments, placeOfArgument, refuseArguments } from './arguments.js';
import type { Args, Call } from './arguments.js';
import { notRun } from './file-actions.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';

const firstOf = (args: Args, names: string[]): Value =>
  names.map((name) => args.get(name)).find(Boolean) ?? null;

export function addHost(call: Call): Outcome {
  const { inventory } = call.scope.project;
  const args = evaluateArguments(call);
  const written = firstOf(args, ['name', 'hostname', 'host']) ?? refuseArguments('add_host needs a name.');
  const { name, port } = splitPort(toStr(written));
  if (port !== undefined) args.set('ansible_ssh_port', port);
  const listed = firstOf(args, ['groupname', 'groups', 'group']) ?? [];
  const groupNames = (Array.isArray(listed) ? listed : toStr(listed).split(',')).map((each) =>
    toStr(each).trim(),
  );
  const variables = new Dict(
    [...args].filter(([key]) => !['name', 'hostname', 'groupname', 'groups'].includes(key)),
  );

  const { version } = inventory;
  const host = inventory.hosts.get(name) ?? inventory.addHost(name, inventory.all, [originOf(null)]);
  const older = new Dict(host.variables.flatMap((each) => each.peekEntries()));
  if (variables.entries().some(([key, value]) => !older.has(key) || repr(older.require(key)) !== repr(value)))
    inventory.addHostVariables(
      host,
      withPlaces(variables, (key) => placeOfArgument(call.task, key)),
    );
  const groups = groupNames.map((each) => inventory.addGroup(each));
  for (const group of groups) inventory.addToGroup(host, group);
  inventory.reconcile(groups, [host]);
  const changed = inventory.version !== version;
  // Ansible lists it in ansible_play_hosts from now on, though the play does not run on it.
  if (changed && !call.scope.play.hosts.includes(host)) call.scope.play.hosts.push(host);
  return outcome({
    changed,
    add_host: Dict.of({ host_name: name, groups: groupNames, host_vars: variables }),
  });
}

export function groupBy(call: Call): Outcome {
  const { inventory } = call.scope.project;
  const { key, parents } = bind({ key: text, parents: any.default('all') }, evaluateArguments(call));
  const [name, ...parentNames] = [key, parents].flat().map((each) => toStr(each).replaceAll(' ', '-'));
  const { version } = inventory;
  const group = inventory.addGroup(key);
  const parentGroups = [parents].flat().map((each) => inventory.addGroup(toStr(each)));
  for (const parent of parentGroups) inventory.addChild(parent, group);
  inventory.addToGroup(call.host, group);
  inventory.reconcile(parentGroups, [call.host]);
  return outcome({ changed: inventory.version !== version, add_group: name, parent_groups: parentNames });
}

/** Takes a host's facts from `facts/HOST`. A `setup` task is not run if there is no such file. */
export function gatherFacts(call: Call): Outcome {
  const { context, scope, target, task } = call;
  const { project } = scope;
  const saved = project.hasInventory ? readFacts(context.controller, target) : undefined;
  if (!saved && (task.module === 'setup' || !project.hasInventory)) return notRun(call);
  const facts = (saved?.copy() ?? new Dict()).set('_ansible_facts_gathered', true);
  const receiver = scope.flag('delegate_facts') ? project.evaluation(project.layersOf(target)) : context;
  call.assign('host facts', factVariables(facts, receiver.variable('ansible_facts')));
  return outcome({ ansible_facts: facts }, { style: 'quiet' });
}
