// Ansible's linear strategy: each task runs on all the hosts that are still going before the next one starts.
import { nested } from '../core/budget.js';
import type { Fault } from '../core/errors.js';
import type { Host } from '../inventory/inventory.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { toFault } from '../runtime/faults.js';
import type { Disks } from './disk/index.js';
import { written } from './entry.js';
import { describeFailedTask } from './failed-task.js';
import { Notifications } from './handlers.js';
import { setAt } from './host-sets.js';
import type { Inclusion } from './includes.js';
import { goesOnAfter } from './keep-going.js';
import { isForEachHost, metaAction, skippedMeta } from './meta.js';
import { has } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Planned, PlannedBlock, PlannedRole, PlannedTask, Planner } from './plan.js';
import type { Play } from './play.js';
import type { Report } from './report.js';
import { Role } from './role.js';
import { TaskRun } from './run-task.js';

/** What the plays of one run share. */
export interface PlaybookState {
  readonly report: Report;
  /** The hosts that take part in no later play. */
  readonly failed: Set<Host>;
  /** The first fault in a template that was neither ignored nor rescued. */
  fault?: Fault;
  readonly disks?: Disks;
}

/**
 * Why a host runs no more tasks for now. When a `run_once` task fails, Ansible fails the other hosts twice,
 * so they miss the next `rescue` or `always`. A host that is `aborted` has failed, and runs none at all.
 */
type Stop = 'failed' | 'failed-twice' | 'aborted' | 'ended' | 'role-ended';

/** What is around the steps that are running. */
interface Around {
  readonly hasRescue?: boolean;
  readonly hasAlways?: boolean;
  readonly isHandler?: boolean;
}

/** One batch of a play's hosts going through its steps. */
export class BatchRun {
  /** Set by `meta: end_play`. */
  endsPlay = false;
  private readonly report: Report;
  private readonly stops = new Map<Host, Stop>();
  private readonly notifications: Notifications;
  /** For each role's key, the hosts that have run one of its tasks, and those that have also reached its end. */
  private readonly roleStarted = new Map<string, Set<Host>>();
  private readonly roleDone = new Map<string, Set<Host>>();
  private failures = 0;

  constructor(
    private readonly play: Play,
    private readonly planner: Planner,
    private readonly playbook: PlaybookState,
  ) {
    this.report = playbook.report;
    this.notifications = new Notifications(planner.handlers);
  }

  /** Runs pre_tasks, tasks and post_tasks, each followed by the handlers that it has notified. */
  run(sections: readonly (readonly Planned[])[], hosts: readonly Host[]): void {
    const forcesHandlers = this.play.scope.flag('force_handlers');
    for (const steps of sections) {
      this.runSteps(steps, hosts, {});
      if (forcesHandlers) this.despiteFailures(hosts, () => this.runHandlers(hosts, {}));
      else this.runHandlers(hosts, {});
    }
    for (const host of hosts)
      if (this.hasFailed(host) || this.stops.get(host) === 'aborted') this.playbook.failed.add(host);
  }

  private going(hosts: readonly Host[]): Host[] {
    return hosts.filter((host) => !this.stops.has(host));
  }

  private hasFailed(host: Host): boolean {
    return this.stops.get(host)?.startsWith('failed') ?? false;
  }

  /** Lets the hosts that have failed take part in some work. They are still failed after it. */
  private despiteFailures(hosts: readonly Host[], work: () => void): void {
    const failed = hosts
      .filter((host) => this.hasFailed(host))
      .map((host) => [host, this.stops.get(host) as Stop] as const);
    for (const [host] of failed) this.stops.delete(host);
    work();
    for (const [host, stop] of failed) if (this.stops.get(host) !== 'ended') this.stops.set(host, stop);
  }

  private runSteps(steps: readonly Planned[], given: readonly Host[], around: Around): void {
    nested(() => {
      for (const step of steps) {
        const hosts = this.going(given);
        if (hosts.length === 0) return;
        if ('block' in step) this.runBlock(step, hosts, around);
        else if ('role' in step) this.runRole(step, hosts, around);
        else if (around.isHandler || !this.ask(() => isNeverRun(step, hosts[0])))
          this.runTask(step, hosts, around);
      }
    });
  }

  /** Evaluates a keyword outside a task's own run. With `keepGoing`, one that has a fault counts as not set. */
  private ask<T>(evaluate: () => T): T | undefined {
    try {
      return evaluate();
    } catch (error) {
      if (goesOnAfter(toFault(error), this.play.project.session)) return undefined;
      throw error;
    }
  }

  private runBlock({ block, rescue, always }: PlannedBlock, hosts: Host[], around: Around): void {
    const beforeAlways = always.length > 0 ? { ...around, hasAlways: true } : around;
    this.runSteps(block, hosts, rescue.length > 0 ? { ...beforeAlways, hasRescue: true } : beforeAlways);
    if (rescue.length > 0) {
      const rescued = hosts.filter((host) => this.stops.get(host) === 'failed');
      for (const host of rescued) this.stops.delete(host);
      this.runPart(rescue, rescued, hosts, beforeAlways);
    }
    const entering = hosts.filter((host) => this.stops.get(host) !== 'failed-twice');
    if (always.length > 0)
      this.despiteFailures(entering, () => this.runPart(always, entering, hosts, around));
  }

  /** Runs a block's `rescue` or `always` on some of its hosts. Those that have failed twice lose one failure. */
  private runPart(steps: readonly Planned[], entering: Host[], hosts: Host[], around: Around): void {
    for (const host of hosts) if (this.stops.get(host) === 'failed-twice') this.stops.set(host, 'failed');
    this.runSteps(steps, entering, around);
  }

  private runRole({ role, steps }: PlannedRole, given: Host[], around: Around): void {
    const done = setAt(this.roleDone, role.key);
    const hosts = role.allowsDuplicates ? given : given.filter((host) => !done.has(host));
    this.runSteps(steps, hosts, around);
    for (const host of hosts) {
      if (this.stops.get(host) === 'role-ended') this.stops.delete(host);
      if (!this.stops.has(host) && this.roleStarted.get(role.key)?.has(host)) done.add(host);
    }
  }

  /** A handler that notifies an earlier one leaves it for the next time. */
  private runHandlers(hosts: readonly Host[], around: Around): void {
    for (const group of this.planner.handlers)
      for (const handler of group) {
        const waiting = this.notifications.take(handler, this.going(hosts));
        this.runSteps([handler], waiting, { ...around, isHandler: true });
      }
  }

  private startTask({ task, scope }: PlannedTask, hosts: readonly Host[], around: Around): void {
    const [host] = hosts;
    const { entry, action, module, args } = task;
    scope.useSearchPath(module);
    const roleName = module === 'include_role' && (args[1] as Dict).peek('name');
    const title =
      this.ask(() => scope.on(host).title(entry.get('name'))) ?? toStr(written(entry.get('name')));
    const prefix = scope.role && module !== 'include_role' ? `${scope.role.name} : ` : '';
    const name = prefix + (title || (roleName ? `${action} : ${toStr(written(roleName))}` : action));
    this.report.startTask(
      Boolean(around.isHandler),
      {
        ...scope.origin.lines,
        name,
        action: module.split('.').pop() as string,
      },
      hosts,
    );
    scope.on(host).keepValues(this.report.taskIndexFor(host.name));
  }

  private runTask(step: PlannedTask, hosts: Host[], around: Around): void {
    const { task, scope } = step;
    if (task.module === 'meta') return this.runMeta(step, hosts, around);
    this.startTask(step, hosts, around);
    const first = scope.on(hosts[0]);
    const runsOnce = this.ask(() => first.flag('run_once'));
    const isOnce = runsOnce || task.module === 'add_host';
    if (isOnce) this.report.runsOnceOn(hosts[0].name);
    const runs = (isOnce ? [hosts[0]] : hosts).map((host) => {
      const run = new TaskRun(task, scope, host, this.report, this.playbook.disks);
      const done = run.run(step.fault);
      this.conclude(step, run, done, around);
      run.keepValues();
      return { run, done };
    });
    const { assigned } = this.play.project;
    for (const { run, done } of runs) {
      const receivers = (host: Host): Host[] => (runsOnce && host === run.host ? hosts : [host]);
      // A task that fails sets no facts, not even for the items that passed.
      if (!has(done, 'failed')) assigned.addAll(run.assigned, receivers);
      assigned.addAll(run.registered, receivers);
    }
    if (task.module === 'gather_facts' || task.module === 'setup' || task.module === 'group_by')
      this.play.forgetVariableFiles();
    if (hosts.some((host) => this.hasFailed(host))) {
      if (runsOnce) this.failOthers('failed-twice');
      else if (this.ask(() => first.flag('any_errors_fatal'))) this.failOthers('failed');
      else this.checkFailurePercentage();
    }
    this.runInclusions(
      runs.map(({ run }) => run),
      around,
    );
  }

  /** Counts one host's result, and lets it fail the host or notify handlers. */
  private conclude(step: PlannedTask, run: TaskRun, done: Outcome, around: Around): void {
    const { report } = this;
    const { host } = run;
    const { role } = step.scope;
    if (role && !has(done, 'skipped')) setAt(this.roleStarted, role.key).add(host);
    if (has(done, 'failed')) {
      // What needs a machine might not fail there, so nothing ignores or rescues it.
      const isReal = done.fault?.kind !== 'unsupported';
      if (!isReal || !this.ask(() => run.ignoresErrors)) {
        if ((isReal && around.hasRescue) || !this.goesOnAfter(done))
          return this.fail({ task: step.task, scope: run.scope }, host, done, around);
        if (done.fault) run.forgetResults();
        return report.count(host.name, 'failed');
      }
      report.line('...ignoring');
      report.count(host.name, 'ignored');
    } else for (const name of run.notifications) this.notifications.notify(name, host, step);
    const inclusions = run.iterations.filter((each) => each.outcome.inclusion).length;
    if (has(done, 'skipped')) report.count(host.name, 'skipped');
    else if (!done.notRun) report.count(host.name, 'ok', inclusions || 1);
    if (has(done, 'changed')) report.count(host.name, 'changed');
  }

  private goesOnAfter({ fault }: Outcome): boolean {
    const { project, isWhole } = this.play;
    return fault
      ? goesOnAfter(fault, project.session)
      : Boolean(project.session.options.keepGoing) && !isWhole;
  }

  private fail(step: PlannedTask, host: Host, done: Outcome, { hasRescue, hasAlways }: Around): void {
    this.stops.set(host, 'failed');
    this.report.count(host.name, hasRescue ? 'rescued' : 'failed');
    if (hasRescue) {
      const variables = Dict.of({
        ansible_failed_task: step.scope.unrecorded(() => describeFailedTask(step)),
        ansible_failed_result: done.result,
      });
      return this.play.project.assigned.add(host, 'set_fact and register', variables);
    }
    // Towards max_fail_percentage, Ansible counts only a host that has nothing left to run.
    if (!hasAlways) this.failures++;
    this.play.removed.add(host);
    this.playbook.fault ??= done.fault;
    if (!this.report.concerns([host]))
      this.play.project.session.warnings.add('Another host fails.', 'Choose no host to see them all.');
  }

  private failOthers(stop: Stop): void {
    for (const host of this.going(this.play.batch)) {
      this.stops.set(host, stop);
      this.play.removed.add(host);
    }
  }

  private checkFailurePercentage(): void {
    const { scope, batch } = this.play;
    const most = scope.keyword('max_fail_percentage', (value) => parseFloat(toStr(value)));
    if (most === null || (100 * this.failures) / batch.length <= most) return;
    for (const host of batch) if (this.stops.get(host) !== 'ended') this.stops.set(host, 'aborted');
    // Ansible prints it twice.
    this.report.banner('NO MORE HOSTS LEFT');
    this.report.banner('NO MORE HOSTS LEFT');
  }

  /** Hosts that include the same tasks for the same item run them together. */
  private runInclusions(runs: readonly TaskRun[], around: Around): void {
    const groups = new Map<string, { inclusion: Inclusion; label?: string; hosts: Host[] }>();
    for (const { host, iterations } of runs.filter((run) => !this.stops.has(run.host))) {
      const seen = new Map<string, number>();
      for (const {
        outcome: { inclusion },
        variables,
        label,
      } of iterations) {
        if (!inclusion) continue;
        const content = inclusion.key + repr(variables ?? null);
        seen.set(content, (seen.get(content) ?? 0) + 1);
        const key = `${seen.get(content)} ${content}`;
        const group = groups.get(key) ?? { inclusion, label, hosts: [] };
        group.hosts.push(host);
        groups.set(key, group);
      }
    }
    const planned = Array.from(groups.values(), ({ inclusion: { name, content, scope }, label, hosts }) => {
      this.report.included(
        name,
        hosts.map((host) => host.name),
        label,
      );
      const steps =
        content instanceof Role ? this.planner.role(content, scope) : this.planner.file(content, scope);
      return { steps, hosts };
    });
    for (const { steps, hosts } of planned) this.runSteps(steps, hosts, around);
  }

  private runMeta(step: PlannedTask, hosts: Host[], around: Around): void {
    const action = metaAction(step.task);
    const chosen = (isForEachHost(action) ? hosts : [hosts[0]]).filter((host) => {
      this.startTask(step, isForEachHost(action) ? [host] : hosts, around);
      this.report.runsOnceOn(host.name);
      const skipped = skippedMeta(action, step.scope, host);
      step.scope.on(host).keepValues(this.report.taskIndexFor(host.name));
      if (skipped) this.report.outcome(skipped, { host: host.name });
      else this.report.note({ host: host.name }, 'ok');
      return !skipped;
    });
    if (chosen.length > 0) this.applyMeta(action, step, chosen, around);
  }

  private applyMeta(action: string, { task, scope }: PlannedTask, hosts: Host[], around: Around): void {
    const { play, playbook } = this;
    switch (action) {
      case 'flush_handlers':
        if (around.isHandler) task.entry.refuse(task.key, 'A handler cannot be flush_handlers.');
        return this.runHandlers(hosts, around);
      case 'end_role':
        if (!scope.role) task.entry.refuse(task.key, 'end_role can stand only in a role.');
        return hosts.forEach((host) => this.stops.set(host, 'role-ended'));
      case 'end_host':
        return hosts.forEach((host) => (this.stops.set(host, 'ended'), play.removed.add(host)));
      case 'end_play':
      case 'end_batch':
        this.endsPlay = action === 'end_play';
        return this.going(play.batch).forEach((host) => this.stops.set(host, 'ended'));
      case 'clear_facts':
        return play.batch.forEach((host) => play.project.assigned.clear(host, 'host facts'));
      case 'clear_host_errors':
        // They sit out the rest of this batch, and are back in later plays.
        for (const host of play.hosts) {
          if (this.hasFailed(host)) this.stops.set(host, 'ended');
          else if (playbook.failed.delete(host)) play.removed.delete(host);
        }
        return;
      case 'noop':
      case 'reset_connection':
      case 'refresh_inventory':
        return;
      default:
        task.entry.refuse(task.key, `There is no meta action '${action}'.`);
    }
  }
}

function isNeverRun({ scope }: PlannedTask, host: Host): boolean {
  const tags = scope
    .on(host)
    .names('tags')
    .flatMap((tag) => tag.split(',').map((name) => name.trim()));
  return tags.includes('never') && !tags.includes('always');
}
