// Which hosts an example runs on, where the page tells.
import { sectionText, statesResult } from '../sections.js';
import type { Needs } from './needs.js';
import type { Page } from './page.js';
import type { Shape } from './shape.js';

const ABOUT_HOSTS =
  /^(?:groups|group_names|hostvars|inventory_hostname(?:_short)?|play_hosts|ansible_play_(?:hosts|hosts_all|batch))$/;
/** Ansible sets these itself, and they are no facts. */
const ABOUT_RUN =
  /^(?:(?:playbook|inventory)_dir|inventory_file|role_(?:name|names|path)|template_\w+|vars|ansible_(?:managed|version|(?:check|diff)_mode|verbosity|forks|play_name|\w+_tags|\w*role_names?|failed_\w+|loop(?:_var)?|index_var|search_path|playbook_python))$/;

export const isAboutHosts = ({ name }: Pick<Shape, 'name'>): boolean => ABOUT_HOSTS.test(name);
export const isFact = ({ name }: Pick<Shape, 'name'>): boolean =>
  /^ansible_/.test(name) && !ABOUT_HOSTS.test(name) && !ABOUT_RUN.test(name);
export const isAnsibles = (shape: Pick<Shape, 'name'>): boolean =>
  isAboutHosts(shape) || isFact(shape) || ABOUT_RUN.test(shape.name);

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
  return page.before(index, 'inventory').find((at) => {
    const words = new Set(['all', ...sectionText(page.sections[at]).split(/[^\w.-]+/)]);
    return wanted.every((word) => words.has(word));
  });
}

/** An inventory of the hosts that an example's stated result shows, each in the groups that its plays ask for. */
export function statedInventory(page: Page, index: number, needs: Needs): string | undefined {
  const section = page.sections[index];
  const targets = targetsOf(needs);
  const hasPlay = needs.patterns.some((pattern) => pattern !== 'localhost');
  if (!statesResult(section) || !hasPlay) return undefined;
  const stated = [section, ...section.parts].map((each) => each.stated?.text).join('\n');
  const hosts = new Set(
    stated.match(/(?<=^\s*(?:ok|changed|skipping|fatal|failed): \[)[\w.-]+/gm) ?? ['localhost'],
  );
  const groups = [
    ...new Set([...targets, ...groupsOf(needs).filter((group) => !needs.usage.groups.has(group))]),
  ].filter((name) => !hosts.has(name));
  return [...hosts, ...groups.flatMap((group) => [`[${group}]`, ...hosts])].join('\n');
}
