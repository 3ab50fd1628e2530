// The check that Ansible puts before the tasks of a role that has `argument_specs`.
import { attempt } from '../core/errors.js';
import { asInt, asList } from '../plugins/ansible-utils/argument-spec.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { evaluateArguments, evaluateData } from './arguments.js';
import type { Call } from './arguments.js';
import { Entry } from './entry.js';
import { notRun } from './file-actions.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Role } from './role.js';
import { readTask } from './task.js';
import type { Task } from './task.js';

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

/** The value as its type, or undefined if it cannot be one. Types that are not listed take any value. */
const CONVERSIONS: Partial<Record<string, (value: Value) => Value | undefined>> = {
  int: (value) => attempt(() => asInt.coerce(value, '')),
  list: (value) => attempt(() => [...asList.coerce(value, '')]),
  bool: readBoolean,
  dict: (value) => (value instanceof Dict || /^\{|=/.test(toStr(value)) ? value : undefined),
};

function problemsOf(name: string, value: Value, option: Dict): string[] {
  const type = toStr(option.peek('type') ?? 'str');
  const converted = (CONVERSIONS[type] ?? ((same) => same))(value);
  if (converted === undefined) {
    const reason = `${repr(repr(value))} cannot be converted to ${type === 'int' ? 'an' : 'a'} ${type}`;
    return [
      `argument '${name}' is of type ${typeName(value)} and we were unable to convert to ${type}: ${reason}`,
    ];
  }
  const choices = option.peek('choices');
  if (!Array.isArray(choices)) return [];
  const allowed = choices.map(toStr);
  const wrong = [converted]
    .flat()
    .map(toStr)
    .filter((each) => !allowed.includes(each));
  if (wrong.length === 0) return [];
  return type === 'list'
    ? [
        `value of ${name} must be one or more of: ${allowed.join(', ')}. Got no match for: ${wrong.join(', ')}`,
      ]
    : [`value of ${name} must be one of: ${allowed.join(', ')}, got: ${wrong[0]}`];
}

export function validateArguments(call: Call): Outcome {
  const { context } = call;
  const args = evaluateArguments(call);
  const [spec, provided] = [args.get('argument_spec'), args.get('provided_arguments')];
  if (!(spec instanceof Dict)) return notRun(call, args);
  const missing: string[] = [];
  const errors: string[] = [];
  for (const [key, option] of spec.entries()) {
    const name = toStr(key);
    const value = (provided instanceof Dict ? provided.peek(name) : undefined) ?? context.variable(name);
    if (!(option instanceof Dict) || value === null) continue;
    if (value !== undefined) errors.push(...problemsOf(name, evaluateData(context, value), option));
    else if (readBoolean(option.peek('required') ?? false)) missing.push(name);
  }
  if (missing.length > 0) errors.unshift(`missing required arguments: ${missing.sort().join(', ')}`);
  const validate_args_context = args.get('validate_args_context') ?? new Dict();
  if (errors.length === 0) return outcome({ msg: 'The arg spec validation passed', validate_args_context });
  const msg = ['Validation of arguments failed:', ...errors].join('\n');
  return outcome({
    failed: true,
    msg,
    argument_errors: errors,
    argument_spec_data: spec,
    validate_args_context,
  });
}
