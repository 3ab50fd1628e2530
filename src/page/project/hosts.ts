// Which hosts an example runs on, where the page tells.
import { outcomesIn } from '../outcomes.js';
import type { Outcome } from '../outcomes.js';
import { sectionText, statesResult } from '../sections.js';
import type { Section } from '../types.js';
import { entryOf, writtenText } from '../yaml.js';
import { isAboutHosts, isFact } from '../link/names.js';
import type { Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { allSteps } from './playbook.js';
import { stepsIn } from './reading.js';

/** The hosts and groups that its plays ask for. */
export function targetsOf({ patterns }: Needs): string[] {
  const words = patterns
    .filter((pattern) => !pattern.includes('{'))
    .flatMap((pattern) => pattern.split(/[\s,:&]+/));
  return words
    .map((word) => word.replace(/\[.*|\*/g, ''))
    .filter((word) => /^\w[\w.-]*$/.test(word) && word !== 'all');
}

/** The groups that its Jinja names. */
export function groupsOf({ usage }: Needs): string[] {
  return [...usage.groups, ...(usage.names.get('groups')?.keys.keys() ?? [])].filter(
    (name) => name !== 'all',
  );
}

export function needsHosts(needs: Needs): boolean {
  return (
    targetsOf(needs).some((target) => !/^(?:localhost|127\.0\.0\.1)$/.test(target)) ||
    needs.missing.some((shape) => isAboutHosts(shape) || isFact(shape))
  );
}

/** The nearest inventory before an example that has all the hosts and groups that it names. */
export function inventoryFor(page: Page, index: number, needs: Needs): number | undefined {
  if (!needsHosts(needs) && needs.patterns.length === 0) return undefined;
  const wanted = [...targetsOf(needs), ...groupsOf(needs)];
  const found = page.sections.findLastIndex((section, at) => {
    if (at >= index || section.kind !== 'inventory') return false;
    const words = new Set(['all', ...sectionText(section).split(/[^\w.-]+/)]);
    return wanted.every((word) => words.has(word));
  });
  return found < 0 ? undefined : found;
}

/** The hosts in a group, by which of them the stated output shows skipping a task that asks for it. */
function membersOf(group: string, section: Section, outcomes: readonly Outcome[]): string[] | undefined {
  for (const step of allSteps(stepsIn(section))) {
    const when = entryOf(step, 'when');
    const condition = when ? writtenText(when) : '';
    const own = outcomes.filter(({ name }) => name === entryOf(step, 'name')?.node.text);
    if (!condition.split(/[^\w-]+/).includes(group) || own.length === 0) continue;
    const isNegated = /\bnot\b/.test(condition);
    return own.filter(({ status }) => (status === 'skipping') === isNegated).map(({ host }) => host);
  }
  return undefined;
}

/** An inventory of the hosts that an example's stated result shows, in the groups that it names. */
export function statedInventory(page: Page, index: number, needs: Needs): string | undefined {
  const section = page.sections[index];
  const hasPlay = needs.patterns.some((pattern) => pattern !== 'localhost');
  if (!statesResult(section) || !hasPlay) return undefined;
  const stated = [section, ...section.parts].map((each) => each.stated?.text).join('\n');
  const hosts = new Set(
    stated.match(/(?<=^\s*(?:ok|changed|skipping|fatal|failed): \[)[\w.-]+/gm) ?? ['localhost'],
  );
  const targets = targetsOf(needs);
  const members = (group: string) =>
    (!targets.includes(group) && membersOf(group, section, outcomesIn(stated))) || hosts;
  const groups = [...new Set([...targets, ...groupsOf(needs)])].filter((name) => !hosts.has(name));
  return [...hosts, ...groups.flatMap((group) => [`[${group}]`, ...new Set(members(group))])].join('\n');
}
