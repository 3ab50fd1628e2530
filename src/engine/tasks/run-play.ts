import { failWith } from '../core/errors.js';
import { hasFacts } from '../inventory/facts.js';
import type { Host } from '../inventory/inventory.js';
import { strictBoolean } from '../plugins/shared/boolean.js';
import { toList } from '../python/ops/iterate.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { toInt } from '../python/types/numbers.js';
import { compareStrings } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import { Entry } from './entry.js';
import { Planner } from './plan.js';
import type { Planned } from './plan.js';
import type { Play } from './play.js';
import { BatchRun } from './run-steps.js';
import type { PlaybookState } from './run-steps.js';
import { readTask } from './task.js';
import type { TaskScope } from './task-scope.js';

const ORDERS = ['inventory', 'reverse_inventory', 'sorted', 'reverse_sorted', 'shuffle'];

/** A play with its imports and roles in their places, ready to run. */
export class PlayRun {
  private readonly planner = new Planner();
  private readonly sections: Planned[][];

  /** `scope` is the play's own, unless the template is a file of a role's tasks. */
  constructor(
    private readonly play: Play,
    scope: TaskScope,
  ) {
    const { planner } = this;
    const { entry, sections, handlers } = play.written;
    const roles = play.roles.loadList(entry, 'roles').flatMap((role) => planner.role(role, scope));
    planner.addHandlers(planner.steps(handlers, scope));
    const [before, tasks, after] = sections.map((steps) => planner.steps(steps, scope));
    this.sections = [[...this.gathering(), ...before], [...roles, ...tasks], after];
  }

  /** The task that gathers facts, if the play has one. */
  private gathering(): Planned[] {
    const { project, scope, entry, isWhole } = this.play;
    const isSaved = project.hasInventory && hasFacts(project.session.controller);
    const isWanted = scope.keyword('gather_facts', strictBoolean);
    if (isWanted && !isSaved) {
      const hint = project.hasInventory
        ? 'Save those of each host in facts/HOST.'
        : 'Put those that the example needs in the variables.';
      project.session.warnings.add('Facts are not gathered.', hint);
    }
    if (!isWhole || !project.hasInventory || !(isWanted ?? isSaved)) return [];
    const task = readTask(
      new Entry(Dict.of({ name: 'Gathering Facts', gather_facts: null }), entry.placeOf()),
    );
    return this.planner.steps([task], scope);
  }

  private ordered(): Host[] {
    const { scope, hosts } = this.play;
    const order = scope.keyword('order', (value) =>
      ORDERS.includes(toStr(value))
        ? toStr(value)
        : failWith(
            'invalid-task',
            `There is no order '${toStr(value)}'.`,
            `The orders are ${ORDERS.join(', ')}.`,
          ),
    );
    if (order === 'shuffle') {
      const indexes = scope.context.callPlugin('filter', 'ansible.builtin.shuffle', [
        hosts.map((_, at) => BigInt(at)),
      ]);
      return toList(indexes).map((at) => hosts[Number(at)]);
    }
    const sorted = order?.endsWith('sorted')
      ? hosts.toSorted((a, b) => compareStrings(a.name, b.name))
      : [...hosts];
    return order?.startsWith('reverse') ? sorted.reverse() : sorted;
  }

  /** Divides the hosts as `serial` says. Its last size holds for all the rest. */
  private batches(): Host[][] {
    const hosts = this.ordered();
    const sizeOf = (given: Value): number => {
      const percent = typeof given === 'string' && /^(.*)%$/.exec(given)?.[1];
      return percent ? Math.floor((Number(toInt(percent)) / 100) * hosts.length) || 1 : Number(toInt(given));
    };
    const sizes = this.play.scope.keyword('serial', (value) => [value].flat().map(sizeOf)) ?? [];
    const batches: Host[][] = [];
    for (let start = 0; start < hosts.length; start += batches[batches.length - 1].length) {
      const size = sizes[batches.length] ?? sizes.at(-1) ?? 0;
      batches.push(hosts.slice(start, size > 0 ? start + size : undefined));
    }
    return batches;
  }

  private keepUnreadVariables(host: Host): void {
    const scope = this.play.scope.on(host);
    scope.settleValues(this.play.entry);
    scope.keepValues();
  }

  /** Gives whether the playbook goes on. */
  run(playbook: PlaybookState): boolean {
    const { play } = this;
    const { report, failed } = playbook;
    const { warnings } = play.project.session;
    play.chooseHosts();
    play.forgetVariableFiles();
    if (play.hosts.length === 0) {
      report.banner(`PLAY [${play.name}]`);
      report.line('skipping: no hosts matched');
      const pattern = play.scope.names('hosts').join(',');
      if (play.project.hasInventory) warnings.add(`No host of the inventory matches '${pattern}'.`);
      else
        warnings.add(
          `The only host is localhost, so the play for '${pattern}' is skipped.`,
          'Write hosts: localhost, or give an inventory.',
        );
    }
    for (const host of play.hosts) if (failed.has(host)) play.removed.add(host);
    const batches = this.batches();
    play.scope.keepValues();
    for (const batch of batches) {
      if (play.isWhole && report.concerns(batch)) report.banner(`PLAY [${play.name}]`);
      play.batch = batch;
      const hosts = batch.filter((host) => !failed.has(host));
      const run = new BatchRun(play, this.planner, playbook);
      run.run(this.sections, hosts);
      if (play.project.session.values)
        for (const host of hosts) if (report.concerns([host])) this.keepUnreadVariables(host);
      // Ansible gives up when a whole batch fails at once.
      if (hosts.length === batch.length && hosts.every((host) => failed.has(host))) return false;
      if (run.endsPlay) break;
    }
    return true;
  }
}
