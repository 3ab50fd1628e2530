// What Ansible does before a task runs: it puts imports and roles in their places, and gathers the handlers.
import { nested } from '../core/budget.js';
import { isAnsibleError } from '../core/errors.js';
import type { Fault } from '../core/errors.js';
import type { Place, Source } from '../core/source.js';
import { absolutePath, entryAt, findFile } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { dirname, joinPaths } from '../python/stdlib/posixpath.js';
import { withPlace } from '../runtime/faults.js';
import { evaluateArguments, fileArguments } from './arguments.js';
import { Entry } from './entry.js';
import { roleOf } from './includes.js';
import { goesOnAfter } from './keep-going.js';
import type { Role } from './role.js';
import { validationTask } from './role-arguments.js';
import { misspeltModule } from './slips.js';
import { readSteps } from './task.js';
import type { Step, Task } from './task.js';
import type { TaskScope } from './task-scope.js';

export interface PlannedTask {
  readonly task: Task;
  readonly scope: TaskScope;
  /** With `keepGoing`: why this import could not be put in its place. */
  readonly fault?: Fault;
}

export interface PlannedBlock {
  readonly block: readonly Planned[];
  readonly rescue: readonly Planned[];
  readonly always: readonly Planned[];
}

export interface PlannedRole {
  readonly role: Role;
  readonly steps: readonly Planned[];
}

export type Planned = PlannedTask | PlannedBlock | PlannedRole;

/** An error while a playbook is being put together is no task's failure: Ansible refuses the playbook. */
export function atLoadTime<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const fault = withPlace(error, place);
    throw isAnsibleError(fault) && fault.kind === 'runtime' ? fault.with({ kind: 'syntax' }) : fault;
  }
}

/** A name that Ansible itself does not have may be a module of the project's own, unless it is under `ansible.builtin`. */
function checkModuleName({ entry, key, action, module }: Task, scope: TaskScope): void {
  const hint = misspeltModule(module);
  if (hint && action.startsWith('ansible.builtin.'))
    entry.refuse(key, `There is no module '${action}'.`, hint);
  if (hint) scope.project.session.warnings.add(`Ansible has no module '${action}' of its own.`, hint);
}

function tasksIn(steps: readonly Planned[]): PlannedTask[] {
  return steps.flatMap((step) => {
    if ('task' in step) return step;
    return tasksIn('role' in step ? step.steps : [...step.block, ...step.rescue, ...step.always]);
  });
}

export class Planner {
  /** The handlers in the order in which they run, grouped by the list or block that they are written in. */
  readonly handlers: PlannedTask[][] = [];

  steps(steps: readonly Step[], outer: TaskScope): Planned[] {
    return nested(() =>
      steps.flatMap((step): Planned | Planned[] => {
        if ('block' in step) {
          const scope = outer.within(step.entry);
          const [block, rescue, always] = [step.block, step.rescue, step.always].map((part) =>
            this.steps(part, scope),
          );
          return { block, rescue, always };
        }
        const scope = outer.within(step.entry, 'task vars');
        const isImport = step.module === 'import_tasks' || step.module === 'import_role';
        try {
          checkModuleName(step, scope);
          return isImport ? this.importOf(step, scope) : { task: step, scope };
        } catch (error) {
          const fault = withPlace(error, step.entry.placeOf(step.key));
          if (!goesOnAfter(fault, scope.project.session)) throw fault;
          return { task: step, scope, fault };
        } finally {
          if (isImport) scope.keepValues();
        }
      }),
    );
  }

  file(source: Source | undefined, scope: TaskScope): Planned[] {
    return source ? this.steps(readSteps(Entry.load(source)), scope) : [];
  }

  /** A role that the play lists, or a task names, after the roles that it depends on. */
  role(role: Role, scope: TaskScope): Planned[] {
    scope.play.addRole(role);
    return this.roleWithDependencies(role, scope);
  }

  addHandlers(steps: readonly Planned[]): void {
    let group: PlannedTask[] | undefined;
    for (const step of steps) {
      if (!group || !('task' in step)) this.handlers.push((group = []));
      group.push(...tasksIn([step]));
      if (!('task' in step)) group = undefined;
    }
  }

  private roleWithDependencies(role: Role, outer: TaskScope): Planned[] {
    const scope = outer.inRole(role);
    const dependencies = role.dependencies.flatMap((each) => this.roleWithDependencies(each, scope));
    this.addHandlers(this.file(role.file('handlers'), scope));
    const validation = validationTask(role);
    const steps = [
      ...this.steps(validation ? [validation] : [], scope),
      ...this.file(role.file('tasks'), scope),
    ];
    return [...dependencies, { role, steps }];
  }

  private importOf(task: Task, scope: TaskScope): Planned[] {
    const { entry, module } = task;
    if (task.loopKey)
      entry.refuse(task.loopKey, `${module} cannot loop.`, `Use ${module.replace('import', 'include')}.`);
    const place = entry.placeOf(task.key);
    return atLoadTime(place, () => {
      scope.useSearchPath(module);
      const { context } = scope;
      if (module === 'import_role') {
        const role = roleOf(task, evaluateArguments({ task, context }), scope);
        return role ? this.role(role, scope.imported()) : [{ task, scope }];
      }
      const name = toStr(fileArguments({ task, context }).get('file') ?? '');
      const beside = absolutePath(joinPaths([dirname(place.source.name), name]));
      const isBeside =
        place.source.name !== 'template' && !scope.isInFirstFile && entryAt(context.controller, beside);
      return this.file(findFile(context.controller, isBeside ? beside : name, 'tasks'), scope.imported());
    });
  }
}
