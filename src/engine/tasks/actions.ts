import type { Source } from '../core/source.js';
import { factVariables } from '../inventory/facts.js';
import { withPlaces } from '../inventory/places.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { isFromVariables } from '../plugins/shared/from-variables.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { toInt } from '../python/types/numbers.js';
import { Param, any, str, wrongType } from '../python/types/signature.js';
import type { Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { dialect } from '../runtime/dialect.js';
import { finalize } from '../runtime/finalize.js';
import { omit } from '../runtime/special-values.js';
import { isTemplate } from '../syntax/options.js';
import { bind, evaluateArguments, placeOfArgument, refuseArguments } from './arguments.js';
import type { Call } from './arguments.js';
import { firstFalse } from './conditions.js';
import { withoutDisk } from './file-actions.js';
import { addHost, gatherFacts, groupBy } from './host-actions.js';
import { includeVariables } from './include-vars.js';
import { includeRole, includeTasks } from './includes.js';
import { lenientExpression } from './lenient.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import { validateArguments } from './role-arguments.js';
import { FREE_FORM, checkVariableName } from './task.js';
import type { Task } from './task.js';

function isTemplated({ args }: Task, name: string): boolean {
  const given = args.map((layer) => (layer instanceof Dict ? layer.peek(name) : undefined));
  return given.some((value) => value instanceof DeferredJinja && isTemplate(value.source.text));
}

function debugOutcome(shown: Record<string, Value>): Outcome {
  return outcome(shown, { style: 'debug', message: Object.values(shown)[0] });
}

function debug(call: Call): Outcome {
  const args = bind(
    { msg: any.optional(), var: any.default(null), verbosity: any.default(0n) },
    evaluateArguments(call),
  );
  if (args.var !== null && args.msg !== undefined) refuseArguments('debug takes msg or var, but not both.');
  if (toInt(args.verbosity ?? 0n) > (call.scope.project.session.options.verbose ? 1n : 0n))
    return outcome({ skipped: true, skipped_reason: 'Verbosity threshold not met.' }, { style: 'debug' });
  if (!args.var) return debugOutcome({ msg: args.msg === undefined ? 'Hello world!' : args.msg });
  const sourceOf = (text: string): Source => call.task.entry.sourceOf(call.task.key, text);
  const shown = dialect.tasks?.debugVariable?.(call.context, args.var, sourceOf);
  if (shown) return debugOutcome(shown);
  const expression = str.coerce(args.var, 'var');
  if (isTemplated(call.task, 'var') && !isFromVariables(expression, call.context))
    refuseArguments(
      `Since ansible-core 2.19, var does not take an expression that a template put together: ${repr(args.var)}.`,
      "Write it without {{ }}, as in ports[item] or lookup('vars', 'port_' ~ item).",
    );
  const value = lenientExpression(call.context, sourceOf(expression));
  return debugOutcome({ [expression]: value === omit ? toStr(value) : value });
}

function setFact(call: Call): Outcome {
  const { context } = call;
  const args = evaluateArguments(call);
  const isCached = readBoolean(args.get('cacheable') ?? false);
  args.delete('cacheable');
  if (args.size === 0) refuseArguments('set_fact needs at least one name and value.');
  for (const name of args.keys()) checkVariableName(name, refuseArguments);
  if (args.has(FREE_FORM))
    context.warn(
      `set_fact was given no name, so it sets '${FREE_FORM}'.`,
      'To set each key of a dict, give it under args.',
    );
  const variables = new Dict(
    Array.from(args, ([name, value]) => [name, dialect.tasks?.fact?.(value) ?? value]),
  );
  call.assign(
    'set_fact and register',
    withPlaces(variables, (name) => placeOfArgument(call.task, name)),
  );
  if (isCached) {
    const facts = factVariables(variables, context.variable('ansible_facts'));
    call.assign(
      'host facts',
      withPlaces(facts, (name) => placeOfArgument(call.task, name)),
    );
  }
  return outcome({ ansible_facts: variables });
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
  let assertion = firstFalse(context, task.entry, task.key, Array.isArray(listed) ? listed : [that]);
  if (typeof assertion === 'string' && dialect.tasks?.rendersAssertions)
    assertion = finalize(context.evaluate(task.entry.sourceOf(task.key, assertion), 'value'));
  const style = readBoolean(quiet) ? undefined : 'verbose';
  const said =
    assertion === undefined
      ? (success_msg ?? 'All assertions passed')
      : (fail_msg ?? msg ?? 'Assertion failed');
  const failure = assertion !== undefined && { failed: true, evaluated_to: false, assertion };
  return outcome({ ...failure, msg: said }, { style, message: said });
}

function failTask(call: Call): Outcome {
  const { msg } = bind({ msg: any.default('Failed as requested from task') }, evaluateArguments(call));
  return outcome({ failed: true, msg }, { message: msg });
}

const ACTIONS = new Map<string, (call: Call) => Outcome>([
  ['add_host', addHost],
  ['assert', assert],
  ['debug', debug],
  ['fail', failTask],
  ['gather_facts', gatherFacts],
  ['group_by', groupBy],
  ['include_role', includeRole],
  ['include_tasks', includeTasks],
  ['include_vars', includeVariables],
  ['set_fact', setFact],
  ['setup', gatherFacts],
  ['validate_argument_spec', validateArguments],
]);

/** Runs a module that needs no machine, or only a disk. Of any other, the arguments are only rendered. */
export function runAction(call: Call): Outcome {
  return ACTIONS.get(call.task.module)?.(call) ?? call.disks?.run(call) ?? withoutDisk(call);
}
