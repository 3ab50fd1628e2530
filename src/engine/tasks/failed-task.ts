import { isAnsibleError } from '../core/errors.js';
import { Dict } from '../python/types/dict.js';
import { fromPlain } from '../python/types/plain.js';
import type { Value } from '../python/types/value.js';
import { evaluateArguments, evaluateData } from './arguments.js';
import { written } from './entry.js';
import type { PlannedTask } from './plan.js';

/** Each keyword that a task inherits, with the value that it has if nothing sets it. */
const DEFAULTS = {
  any_errors_fatal: false,
  async: 0,
  become: false,
  become_exe: null,
  become_flags: null,
  become_method: 'sudo',
  become_user: null,
  check_mode: false,
  collections: [],
  debugger: null,
  delegate_facts: null,
  delegate_to: null,
  diff: false,
  ignore_errors: false,
  ignore_unreachable: false,
  no_log: false,
  poll: 15,
  port: null,
  remote_user: null,
  retries: null,
  run_once: null,
  throttle: 0,
  timeout: 0,
};
const LOOP_DEFAULTS = {
  break_when: [],
  extended: null,
  extended_allitems: true,
  index_var: null,
  label: null,
  loop_var: 'item',
};

/** What cannot be evaluated may be the very reason why the task failed. */
function orElse(fallback: Value, evaluate: () => Value): Value {
  try {
    return evaluate() ?? fallback;
  } catch (error) {
    if (isAnsibleError(error)) return fallback;
    throw error;
  }
}

/** The variable `ansible_failed_task`. */
export function describeFailedTask({ task, scope }: PlannedTask): Dict {
  const { entry, module, loopKey } = task;
  const { context } = scope;
  const conditions = (key: string): Value[] => scope.list(key).map(written);
  const register = written(entry.get('register'));
  const loopControl = (fromPlain(LOOP_DEFAULTS) as Dict).set('pause', 0);
  for (const [key, value] of entry.mapping('loop_control').data.peekEntries())
    loopControl.set(key, written(value));
  const isLocal = context.variable('ansible_connection') === 'local';
  const described = Dict.of({
    name: scope.title(entry.get('name')),
    action: task.action,
    _resolved_action: module.includes('.') ? module : `ansible.builtin.${module}`,
    args: orElse(task.args[1], () => new Dict(evaluateArguments({ task, context }, 'that'))),
    async_val: entry.get('async') ?? 0n,
    changed_when: conditions('changed_when'),
    connection: scope.keyword('connection') ?? `ansible.builtin.${isLocal ? 'local' : 'ssh'}`,
    delay: orElse(5, () => scope.keyword('delay', Number)),
    environment: scope.list('environment').length > 0 ? scope.list('environment') : [new Dict()],
    failed_when: conditions('failed_when'),
    loop: loopKey
      ? orElse(written(entry.get(loopKey)), () => evaluateData(context, entry.get(loopKey)))
      : null,
    loop_control: loopControl,
    loop_with: loopKey?.startsWith('with_') ? loopKey.slice('with_'.length) : null,
    module_defaults: scope.list('module_defaults'),
    notify: scope.list('notify').length > 0 ? scope.list('notify') : null,
    register: typeof register === 'string' ? new Dict([[register, '_task.polymorphic_result']]) : register,
    tags: scope.names('tags'),
    until: conditions('until'),
    vars: entry.mapping('vars').data,
    when: conditions('when'),
  });
  for (const [key, value] of (fromPlain(DEFAULTS) as Dict).entries())
    described.set(
      key,
      orElse(value, () => scope.keyword(key as string)),
    );
  return described;
}
