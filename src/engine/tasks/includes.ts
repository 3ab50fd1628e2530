// `include_tasks` and `include_role`, which choose their tasks for each host as the play runs.
import type { Source } from '../core/source.js';
import { absolutePath, findFile, findPath } from '../plugins/shared/files.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { Dict } from '../python/types/dict.js';
import { any, str, text } from '../python/types/signature.js';
import { bind, evaluateArguments, fileArguments } from './arguments.js';
import type { Args, Call } from './arguments.js';
import { notRun } from './file-actions.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Role } from './role.js';
import type { Task } from './task.js';
import type { TaskScope } from './task-scope.js';

export interface Inclusion {
  /** What the line `included:` calls it. */
  readonly name: string;
  /** Hosts whose inclusions have the same key run them together. */
  readonly key: string;
  readonly content: Source | Role;
  /** What its tasks inherit. */
  readonly scope: TaskScope;
}

const ROLE_PARAMS = {
  name: text.orNone(),
  role: text.orNone(),
  tasks_from: text.orNone(),
  vars_from: text.orNone(),
  defaults_from: text.orNone(),
  handlers_from: text.orNone(),
  public: any.optional(),
  allow_duplicates: any.default(true),
  rolespec_validate: any.default(true),
  apply: any.optional(),
};

/** The role that an `include_role` or `import_role` task names. Undefined only if it may be missing. */
export function roleOf(task: Task, args: Args, scope: TaskScope): Role | undefined {
  const given = bind(ROLE_PARAMS, args);
  const name = given.name ?? given.role ?? task.entry.refuse(task.key, `${task.module} needs a name.`);
  return scope.play.roles.load(name, task.entry, {
    parent: scope.role,
    collections: scope.role ? task.entry.list('collections') : scope.list('collections'),
    task: {
      files: {
        tasks: given.tasks_from,
        vars: given.vars_from,
        defaults: given.defaults_from,
        handlers: given.handlers_from,
      },
      isPublic: readBoolean(given.public ?? null) ?? task.module === 'import_role',
      allowsDuplicates: readBoolean(given.allow_duplicates) ?? true,
      validates: readBoolean(given.rolespec_validate) ?? true,
    },
  });
}

function inheritedScope({ task: { entry, key }, scope }: Call): TaskScope {
  const inherited = scope.included();
  return entry.get(key) instanceof Dict ? inherited.within(entry.mapping(key).mapping('apply')) : inherited;
}

export function includeTasks(call: Call): Outcome {
  const { file } = bind({ file: str, apply: any.optional() }, fileArguments(call, 'apply'));
  // The error would show the file's name.
  if (!findPath(call.context.controller, file, 'tasks') && call.scope.flag('no_log'))
    return outcome({ failed: true, reason: `Could not find or access '${file}'` });
  const content = findFile(call.context.controller, file, 'tasks');
  const name = absolutePath(content.name);
  return outcome({}, { inclusion: { name, key: name, content, scope: inheritedScope(call) } });
}

export function includeRole(call: Call): Outcome {
  const content = roleOf(call.task, evaluateArguments(call, 'apply'), call.scope);
  if (!content) return notRun(call);
  return outcome(
    {},
    { inclusion: { name: content.name, key: content.key, content, scope: inheritedScope(call) } },
  );
}
