// The check that Ansible puts before the tasks of a role that has `argument_specs`.
import { OnDemand } from '../core/on-demand.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { evaluateArguments, evaluateData } from './arguments.js';
import type { Args, Call } from './arguments.js';
import { Entry } from './entry.js';
import { notRun } from './file-actions.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Role } from './role.js';
import { readTask } from './task.js';
import type { Task } from './task.js';

const validation = new OnDemand(() => import('./specs/validate.js'));

export function validationTask(role: Role): Task | undefined {
  const name = role.use.task?.files.tasks ?? 'main';
  const file = role.metaFile('argument_specs');
  const spec = (file.data.size > 0 ? file : role.meta).mapping('argument_specs').mapping(name);
  if (spec.data.size === 0 || role.use.task?.validates === false) return undefined;
  const description = spec.get('short_description');
  const task = Dict.of({
    name: `Validating arguments against arg spec '${name}'${description ? ` - ${toStr(description)}` : ''}`,
    tags: 'always',
    validate_argument_spec: Dict.of({
      argument_spec: spec.mapping('options').data,
      provided_arguments: role.params,
      validate_args_context: Dict.of({
        type: 'role',
        name: role.name,
        argument_spec_name: name,
        path: role.path,
      }),
    }),
  });
  return readTask(new Entry(task, spec.placeOf()));
}

export function validateArguments(call: Call): Outcome {
  const { context } = call;
  const args = evaluateArguments(call);
  const [data, provided] = [args.get('argument_spec'), args.get('provided_arguments')];
  if (!(data instanceof Dict)) return notRun(call, args);
  const { readSpec, validate } = validation.get();
  const spec = readSpec(data);
  const given: Args = new Map();
  for (const name of Object.keys(spec.options)) {
    const value = context.variable(name);
    if (value !== undefined) given.set(name, evaluateData(context, value));
  }
  for (const [name, value] of provided instanceof Dict ? provided.entries() : [])
    given.set(toStr(name), value);
  const { errors } = validate(spec, given, context);
  const validate_args_context = args.get('validate_args_context') ?? new Dict();
  if (errors.length === 0) return outcome({ msg: 'The arg spec validation passed', validate_args_context });
  const msg = ['Validation of arguments failed:', ...errors].join('\n');
  return outcome({
    failed: true,
    msg,
    argument_errors: errors,
    argument_spec_data: data,
    validate_args_context,
  });
}
