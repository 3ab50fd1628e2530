import { fail } from '../core/errors.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { isFromVariables } from '../plugins/shared/from-variables.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { toInt } from '../python/types/numbers.js';
import { Param, any, binder, str, wrongType } from '../python/types/signature.js';
import type { Arguments, Params } from '../python/types/signature.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { omit } from '../runtime/special-values.js';
import { isTemplate } from '../syntax/options.js';
import type { Host } from './host.js';
import { includeVariables } from './include-vars.js';
import { lenientExpression } from './lenient.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import { FREE_FORM, checkVariableName } from './task.js';
import type { Task } from './task.js';
import { evaluateData, firstFalse } from './task-scope.js';

type Args = Map<string, Value>;

export interface Call {
  task: Task;
  context: Context;
  host: Host;
}

/** A task's arguments with their templates evaluated and `omit` left out. `unevaluated` names one to keep as it is. */
function evaluateArguments({ task, context }: Call, unevaluated?: string): Args {
  const args: Args = new Map();
  for (const layer of task.args) {
    const entries = layer instanceof Dict ? layer.peekEntries() : [[FREE_FORM, layer]];
    for (const [key, given] of entries) {
      const value = key === unevaluated ? given : evaluateData(context, given);
      // One template may give all the arguments, though to set_fact only under `args`.
      if (key === FREE_FORM && value instanceof Dict && (task.module !== 'set_fact' || layer === given))
        for (const [name, item] of value.entries()) args.set(toStr(name), item);
      else if (value !== omit)
        args.set(toStr(context.evaluate(task.entry.sourceOf(task.key, key), 'value')), value);
    }
  }
  return args;
}

/** The arguments, of which the free-form one is taken as `file`. */
export function fileArguments(call: Call, unevaluated?: string): Args {
  return new Map(
    Array.from(evaluateArguments(call, unevaluated), ([name, value]) => [
      name === FREE_FORM ? 'file' : name,
      value,
    ]),
  );
}

function bind<P extends Params>(params: P, args: Args): Arguments<P> {
  if (args.has(FREE_FORM))
    fail(
      `${repr(args.get(FREE_FORM) ?? '')} is not a name=value pair.`,
      'Put a value that holds spaces in quotes.',
    );
  return binder(params)([], args);
}

function isTemplated({ args }: Task, name: string): boolean {
  const given = args.map((layer) => (layer instanceof Dict ? layer.peek(name) : undefined));
  return given.some((value) => value instanceof DeferredJinja && isTemplate(value.source.text));
}

function debug(call: Call): Outcome {
  const args = bind(
    { msg: any.optional(), var: str.orNone(), verbosity: any.default(0n) },
    evaluateArguments(call),
  );
  if (args.var !== null && args.msg !== undefined) fail('debug takes msg or var, but not both.');
  if (toInt(args.verbosity ?? 0n) > 0n)
    return outcome({ skipped: true, skipped_reason: 'Verbosity threshold not met.' });
  if (!args.var)
    return outcome({ msg: args.msg === undefined ? 'Hello world!' : args.msg }, { style: 'debug' });
  if (isTemplated(call.task, 'var') && !isFromVariables(args.var, call.context))
    fail(
      `Since ansible-core 2.19, var does not take an expression that a template put together: ${repr(args.var)}.`,
      "Write it without {{ }}, as in ports[item] or lookup('vars', 'port_' ~ item).",
    );
  const value = lenientExpression(call.context, call.task.entry.sourceOf(call.task.key, args.var));
  return outcome({ [args.var]: value === omit ? toStr(value) : value }, { style: 'debug' });
}

function setFact(call: Call): Outcome {
  const { context, host } = call;
  const args = evaluateArguments(call);
  const isCached = readBoolean(args.get('cacheable') ?? false);
  args.delete('cacheable');
  if (args.size === 0) fail('set_fact needs at least one name and value.');
  for (const name of args.keys()) checkVariableName(name, fail);
  if (args.has(FREE_FORM))
    context.warn(
      `set_fact was given no name, so it sets '${FREE_FORM}'.`,
      'To set each key of a dict, give it under args.',
    );
  args.forEach((value, name) => host.facts.set(name, value));
  if (isCached) {
    const older = context.variable('ansible_facts');
    const cached = older instanceof Dict ? older.copy() : new Dict();
    args.forEach((value, name) => cached.set(name.replace(/^ansible_/, ''), value));
    host.included.set('ansible_facts', cached);
  }
  return outcome({ ansible_facts: new Dict(args) });
}

const message = new Param<Value>((value, name) =>
  [value].flat().every((line) => typeof line === 'string')
    ? value
    : wrongType(name, 'a string or a list of strings', value),
);

function assert(call: Call): Outcome {
  const { task, context } = call;
  const params = {
    that: any,
    fail_msg: message.optional(),
    msg: message.optional(),
    success_msg: message.optional(),
    quiet: any.default(false),
  };
  const { that, fail_msg, msg, success_msg, quiet } = bind(params, evaluateArguments(call, 'that'));
  // A template may give the whole list of conditions.
  const listed =
    that instanceof DeferredJinja && /^\{\{(?!.*\{\{).*\}\}$/s.test(that.source.text)
      ? context.resolve(that)
      : that;
  const assertion = firstFalse(context, task.entry, task.key, Array.isArray(listed) ? listed : [that]);
  const style = readBoolean(quiet) ? undefined : 'verbose';
  if (assertion === undefined) return outcome({ msg: success_msg ?? 'All assertions passed' }, { style });
  return outcome(
    { failed: true, evaluated_to: false, assertion, msg: fail_msg ?? msg ?? 'Assertion failed' },
    { style },
  );
}

function failTask(call: Call): Outcome {
  return outcome({
    failed: true,
    ...bind({ msg: any.default('Failed as requested from task') }, evaluateArguments(call)),
  });
}

const ACTIONS = new Map<string, (call: Call) => Outcome>([
  ['debug', debug],
  ['set_fact', setFact],
  ['assert', assert],
  ['fail', failTask],
  ['include_vars', (call) => includeVariables(fileArguments(call), call)],
  [
    'include_tasks',
    (call) =>
      outcome({ include: bind({ file: str, apply: any.optional() }, fileArguments(call, 'apply')).file }),
  ],
]);

/** Runs a module that needs no machine. Of any other, the arguments are only rendered. */
export function runAction(call: Call): Outcome {
  return ACTIONS.get(call.task.module)?.(call) ?? outcome({}, { notRun: new Dict(evaluateArguments(call)) });
}
