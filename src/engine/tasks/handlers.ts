import { step } from '../core/budget.js';
import { Fault } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { Host } from '../inventory/inventory.js';
import type { PlannedTask } from './plan.js';

/** Which hosts each handler of a play has yet to run on. */
export class Notifications {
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
      const name = scope.title(task.entry.get('name'));
      const own = name ? [name, ...(scope.role ? [`${scope.role.name} : ${name}`] : [])] : [];
      if (own.includes(notified) && !names.has(notified)) found.push(handler);
      for (const each of own) names.add(each);
      if (!scope.names('listen').includes(notified) || listeners.has(name)) continue;
      found.push(handler);
      if (name) listeners.add(name);
    }
    return { found, names };
  }

  notify(name: string, host: Host, { task, scope }: PlannedTask): void {
    const { found, names } = this.find(name);
    for (const handler of found)
      this.waiting.set(handler, (this.waiting.get(handler) ?? new Set<Host>()).add(host));
    if (found.length > 0) return;
    const message = `There is no handler '${name}'.`;
    const hint = didYouMean(name, names) ?? "Add one with this name under 'handlers'.";
    // A bare list of tasks is a part of a play whose handlers are elsewhere.
    if (scope.play.isWhole) throw new Fault('unknown-handler', message, hint, task.entry.placeOf('notify'));
  }

  /** Those of the hosts that wait for a handler. They wait no more. */
  take(handler: PlannedTask, hosts: readonly Host[]): Host[] {
    const waiting = this.waiting.get(handler);
    return waiting ? hosts.filter((host) => waiting.delete(host)) : [];
  }
}
