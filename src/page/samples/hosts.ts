// A small inventory with facts: the groups and hosts that an example names, on two families of system.
import { varsText } from '../../example/vars-text.js';
import { isAboutHosts, isFact } from '../link/names.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { Shape } from '../link/shape.js';
import type { Json } from '../link/shape.js';
import { groupsOf, inventoryFor, needsHosts, targetsOf } from '../project/hosts.js';
import type { Samples } from '../types.js';
import { singular } from './by-name.js';
import { MAIN_FACTS, addressOf, factsOf, systemMeeting } from './facts.js';
import type { Sampler } from './value.js';

const INVENTORY = 'inventory';
/** An inventory sets these, though their names look like facts. */
const CONNECTION =
  /^ansible_(?:(?:ssh_)?(?:host|port|user)|connection|password|become\w*|python_interpreter|network_os)$/;

/** A host's line in an INI inventory, or its key in one of YAML. */
const HOST = /^[\w.-]+(?=[ \t]+\w+=|[ \t]*$)|(?<=^ {4,})(?!hosts|vars|children)[\w.-]+(?=:\s*$)/gm;

const looksLikeHost = (name: string): boolean => /\d$|\.|^localhost$/.test(name);

/** What is read from a host's variables: from its own, or by way of `hostvars`. */
function readFromHosts({ missing }: Needs): [name: string, Shape][] {
  const hostvars = missing.find(({ name }) => name === 'hostvars');
  const hosts = [hostvars?.pair?.[1] ?? [], ...(hostvars?.keys.values() ?? [])].flat();
  return [
    ...missing.filter(isFact).map((shape): [string, Shape] => [shape.name, shape]),
    ...hosts.flatMap(({ keys }) => [...keys]),
  ];
}

function factsFile(
  sampler: Sampler,
  host: string,
  index: number,
  read: [string, Shape][],
): string | undefined {
  const wanted = read.flatMap(([name, shape]): [string, Shape][] => {
    if (name !== 'ansible_facts') return [[name.slice('ansible_'.length), shape]];
    return shape.keys.size > 0 ? [...shape.keys] : MAIN_FACTS.map((fact) => [fact, new Shape()]);
  });
  // A comparison with a number only sets a bound, which the usual facts may well meet.
  const asked = wanted.filter(
    ([name, shape]) =>
      typeof shape.wanted === 'string' && shape.wanted && !shape.isNegated && !/name$|^fqdn$/.test(name),
  );
  const [meeting, own] = systemMeeting(
    Object.fromEntries(asked.map(([name, shape]) => [name, shape.wanted!])),
  );
  const known = { ...factsOf(host, index), ...(index === meeting && own) };
  const facts: Record<string, Json> = {};
  for (const [name, shape] of wanted.filter(([name, { isOptional }]) => name in known || !isOptional)) {
    const key = `ansible_${name.replace(/^ansible_/, '')}`;
    const place = { path: `${host} ${key}`, variant: index };
    // If no host's usual number meets a bound, the first host gets one that does.
    const bound = index === 0 && typeof known[name] === 'number' ? shape.wanted : undefined;
    const usual = bound === undefined ? known[name] : sampler.choose(place.path, [known[name], bound]);
    facts[key] = sampler.completed(facts[key] ?? usual, shape, name, place);
  }
  return wanted.length > 0 ? JSON.stringify({ ansible_facts: facts }, null, 2) : undefined;
}

function variablesFile(sampler: Sampler, index: number, read: [string, Shape][]): string | undefined {
  const value = (name: string, shape: Shape) =>
    /^ansible_(?:ssh_)?host$/.test(name)
      ? addressOf(index)
      : sampler.valueOf(shape, name, { path: `${index} ${name}`, variant: index, depth: 1 });
  const given = read.filter(
    ([name, { isOptional }]) => !/^(?:inventory_|group)/.test(name) && !(isOptional && index > 0),
  );
  return varsText(Object.fromEntries(given.map(([name, shape]) => [name, value(name, shape)]))) || undefined;
}

/** The hosts of each group. Those in no group are under the empty name. */
function groupsFor(needs: Needs, count: number, ownNames: string[]): Map<string, string[]> {
  const { names } = needs.usage;
  const targets = targetsOf(needs);
  const named = [
    ...targets.filter(looksLikeHost),
    ...(names.get('hostvars')?.keys.keys() ?? []),
    ...ownNames,
  ];
  const groups = [...targets.filter((target) => !looksLikeHost(target)), ...groupsOf(needs)];
  const hostsOf = (group: string) => {
    const stem = singular(group)
      .replace(/(?<=\w)[_-]?(?:server|host|node)$/, '')
      .replaceAll('_', '-');
    return Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);
  };
  // Tasks that ask whether a host is in a group run on those that their play names, so these must be in it.
  const [played] = targets.filter((target) => !looksLikeHost(target));
  const members = (group: string) =>
    targets.length > 0 && needs.usage.groups.has(group) && !targets.includes(group)
      ? [played ? hostsOf(played)[0] : named[0]]
      : hostsOf(group);
  const all = groups.length + named.length > 0 ? groups : ['web'];
  return new Map([
    ['', [...new Set(named)]],
    ...all.map((group): [string, string[]] => [group, members(group)]),
  ]);
}

const isCompared = ({ wanted, keys }: Shape): boolean =>
  wanted !== undefined || [...keys.values()].some(isCompared);

/** A second host would show each diff twice, so tasks that `changeFiles` get one only if they tell hosts apart. */
function sampleHosts(sampler: Sampler, needs: Needs, changeFiles: boolean): Samples & { hosts: string[] } {
  const read = readFromHosts(needs);
  const isFactName = ([name]: [string, Shape]) => name.startsWith('ansible_') && !CONNECTION.test(name);
  const comparesHosts =
    read.some(([, shape]) => !changeFiles || isCompared(shape)) ||
    needs.missing.some((shape) => isAboutHosts(shape) && !shape.name.startsWith('inventory_'));
  const groups = groupsFor(needs, comparesHosts ? 2 : 1, hostsInData(needs));
  const hosts = [...new Set([...groups.values()].flat())];
  const files: Record<string, string> = {
    [INVENTORY]: [...groups]
      .flatMap(([group, members]) => [...(group && [`[${group}]`]), ...members])
      .join('\n'),
  };
  hosts.forEach((host, index) => {
    const facts = factsFile(sampler, host, index, read.filter(isFactName));
    const variables = variablesFile(
      sampler,
      index,
      read.filter((each) => !isFactName(each)),
    );
    if (facts) files[`facts/${host}`] = facts;
    if (variables) files[`host_vars/${host}.yml`] = variables;
  });
  // Tasks that read facts run on every host, to show the difference. One host is enough for all others.
  return {
    files,
    inventory: INVENTORY,
    host: needs.missing.some(isFact) || needs.patterns.length > 0 ? undefined : hosts[0],
    hosts,
  };
}

/** Facts for the hosts of an inventory that the page shows. */
function sampleFacts(sampler: Sampler, needs: Needs, hosts: readonly string[]): Record<string, string> {
  const read = readFromHosts(needs).filter(([name]) => name.startsWith('ansible_') && !CONNECTION.test(name));
  return Object.fromEntries(
    hosts.flatMap((host, index) =>
      [[`facts/${host}`, factsFile(sampler, host, index, read)]].filter(([, text]) => text),
    ),
  );
}

/** The keys of the page's data that is looked up by `inventory_hostname`, which must be the names of hosts. */
function hostsInData({ usage, variables }: Needs): string[] {
  const keyed = [...usage.names.values()].find(({ pair }) => pair?.[0].name === 'inventory_hostname');
  const node = keyed && variables.get(keyed.name)?.definition.node;
  return node?.kind === 'map' ? node.items.filter((_, at) => at % 2 === 0).map(({ text }) => text) : [];
}

export function hostSamples(sampler: Sampler, page: Page, index: number, needs: Needs): Samples {
  if (!needsHosts(needs)) return {};
  const shown = inventoryFor(page, index, needs);
  if (shown !== undefined) {
    const files = sampleFacts(sampler, needs, [...new Set(page.files!.textOf(shown).match(HOST))]);
    return Object.keys(files).length > 0 ? { files } : {};
  }
  const { hosts, ...samples } = sampleHosts(sampler, needs, Boolean(page.sections[index].disk));
  const ownName = needs.usage.names.get('inventory_hostname');
  if (ownName) ownName.wanted = hosts[0];
  return samples;
}
