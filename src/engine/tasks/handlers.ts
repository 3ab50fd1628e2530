import { step } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { Host } from '../inventory/inventory.js';
import { setAt } from './host-sets.js';
import type { PlannedTask } from './plan.js';

/** Which hosts each handler of a play has yet to run on. */
export class Notifications {
  /** A name is matched to its handlers only when they are about to run, as a role included later may bring one. */
  private readonly notified = new Map<string, Set<Host>>();
  private readonly waiting = new Map<PlannedTask, Set<Host>>();

  /** `groups` grows as roles are included. */
  constructor(private readonly groups: readonly (readonly PlannedTask[])[]) {}

  /** One handler of that name, and all that listen to it. Of several with one name, the last list's first counts. */
  private find(notified: string): { found: PlannedTask[]; names: Iterable<string> } {
    const found: PlannedTask[] = [];
    const [names, listeners] = [new Set<string>(), new Set<string>()];
    for (const handler of this.groups.toReversed().flat()) {
      const { task, scope } = handler;
      step();
      const name = scope.unrecorded(() => scope.title(task.entry.get('name')));
      const roleNames = scope.role ? [scope.role.name, scope.role.shortName] : [];
      const own = name ? [name, ...roleNames.map((role) => `${role} : ${name}`)] : [];
      if (own.includes(notified) && !names.has(notified)) found.push(handler);
      for (const each of own) names.add(each);
      // Unlike most keywords, `listen` does not pass from an import to its tasks.
      const topics = scope.unrecorded(() => scope.names('listen', task.entry.list('listen')));
      if (!topics.includes(notified) || listeners.has(name)) continue;
      found.push(handler);
      if (name) listeners.add(name);
    }
    return { found, names };
  }

  notify(name: string, host: Host, { task, scope }: PlannedTask): void {
    // A bare list of tasks is a part of a play whose handlers are elsewhere.
    if (!this.notified.has(name) && scope.play.isWhole) {
      const { found, names } = this.find(name);
      const hint = didYouMean(name, names) ?? "Add one with this name under 'handlers'.";
      if (found.length === 0)
        throw new Fault(
          'unknown-handler',
          `There is no handler '${name}'.`,
          hint,
          task.entry.placeOf('notify'),
        );
    }
    setAt(this.notified, name).add(host);
  }

  /** Those of the hosts that wait for a handler. They wait no more. */
  take(handler: PlannedTask, hosts: readonly Host[]): Host[] {
    for (const [name, notified] of this.notified) {
      const due = hosts.filter((host) => notified.delete(host));
      for (const each of due.length > 0 ? this.find(name).found : [])
        for (const host of due) setAt(this.waiting, each).add(host);
    }
    return hosts.filter((host) => this.waiting.get(handler)?.delete(host));
  }
}
