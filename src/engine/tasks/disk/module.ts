// How a module that works on a disk is declared, and what all of them do alike.
import { isAnsibleError } from '../../core/errors.js';
import { didYouMean } from '../../core/spelling.js';
import { repr, toStr } from '../../python/ops/repr.js';
import { dumps } from '../../python/stdlib/json/dumps.js';
import { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';
import { evaluateArguments, refuseFreeForm } from '../arguments.js';
import type { Args, Call } from '../arguments.js';
import { outcome } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import type { Option, Spec } from '../specs/spec.js';
import { validate } from '../specs/validate.js';
import { diskModule } from '../vocabulary.js';
import { describeChanges } from './changes.js';
import { unifiedDiff } from './diff.js';
import { withHome } from '../vocabulary.js';
import type { Disk } from './disk.js';

export type Module = (call: Call, disk: Disk) => Outcome;

/** What a module registers. */
export type Fields = Record<string, Value>;

type Options = Readonly<Record<string, Option>>;

type TypeOf<O> = O extends { type: 'bool' }
  ? boolean
  : O extends { type: 'list' }
    ? Value[]
    : O extends { type: 'raw' }
      ? Value
      : string;

export type Values<O extends Options> = {
  [Name in keyof O]:
    TypeOf<O[Name]> | (O[Name] extends { required: true } | { default: Value } ? never : null);
};

export const TEXT = {} as const;
export const OFF = { type: 'bool', default: false } as const;
export const ON = { type: 'bool', default: true } as const;
export const PRESENCE = { default: 'present', choices: ['absent', 'present'] } as const;

/** The option that names a module's file on the host. */
export function pathOption(module: string): { type: 'path'; required: true; aliases: string[] } {
  return { type: 'path', required: true, aliases: diskModule(module)?.path.slice(1) ?? [] };
}

/** A module's own failure, which is a result like any other. */
class Failure extends Error {
  constructor(readonly fields: Fields) {
    super();
  }
}

export function fail(msg: string, fields: Fields = {}): never {
  throw new Failure({ failed: true, msg, ...fields });
}

/** One run of a module. */
export class Job {
  readonly warnings: string[] = [];
  /** Whether the keyword `diff` is on. */
  readonly showsDiff: boolean;

  constructor(
    readonly call: Call,
    readonly disk: Disk,
  ) {
    this.showsDiff = call.scope.flag('diff', call.scope.project.session.options.diff);
  }
}

function suggest({ options = {} }: Spec, given: Args, { context }: Call): void {
  const names = Object.entries(options).flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
  for (const [name, value] of given) {
    const choices = Object.hasOwn(options, name) ? options[name].choices : undefined;
    if (!names.includes(name)) context.warn(`There is no option ${repr(name)}.`, didYouMean(name, names));
    else if (choices && !choices.includes(toStr(value)))
      context.warn(`${repr(value)} is no choice for '${name}'.`, didYouMean(toStr(value), choices));
  }
}

/** What `--diff` prints for a result's `diff`. */
function printedDiff(diff: Value | undefined): string {
  const asText = (side: Value = ''): string =>
    side instanceof Dict ? `${dumps(side, { indent: 4, sortKeys: true })}\n` : toStr(side);
  const print = (each: Dict): string => {
    const hunks = unifiedDiff(asText(each.peek('before')), asText(each.peek('after')));
    const header = (side: string): string =>
      each.has(`${side}_header`) ? `${side}: ${asText(each.peek(`${side}_header`))}` : side;
    return hunks && `--- ${header('before')}\n+++ ${header('after')}\n${hunks}\n`;
  };
  return ([diff ?? []].flat() as Dict[]).map(print).join('');
}

interface Declaration<O extends Options> extends Spec {
  readonly options: O;
  /** Whether the task cannot be shown, for lack of a file beside the playbook. It is then not run. */
  readonly lacksSource?: (given: Args, call: Call) => boolean;
  readonly run: (args: Values<O>, job: Job) => Fields;
}

function runChecked<O extends Options>(declared: Declaration<O>, given: Args, job: Job): Fields {
  const { context, task } = job.call;
  try {
    const { values, errors, warnings } = validate(declared, given, context, task.action);
    job.warnings.push(...warnings);
    if (errors.length > 0) {
      suggest(declared, given, job.call);
      fail(errors[0]);
    }
    for (const [name, value] of values)
      if (declared.options[name].type === 'path' && value !== null) values.set(name, withHome(toStr(value)));
    if (values.get('validate')) context.warn('validate is skipped, as it needs a machine to run on.');
    return declared.run(Object.fromEntries(values) as Values<O>, job);
  } catch (error) {
    if (error instanceof Failure) return error.fields;
    // A fault with a place is a template's. One without, such as a bad pattern's, stops only the module.
    if (!isAnsibleError(error) || error.place) throw error;
    if (error.hint) context.warn(error.message, error.hint);
    return { failed: true, msg: `Task failed: Module failed: ${error.message}` };
  }
}

export function module<const O extends Options>(declared: Declaration<O>): Module {
  return (call, disk) => {
    const given = evaluateArguments(call);
    refuseFreeForm(given);
    if (call.scope.project.session.options.keepGoing && declared.lacksSource?.(given, call))
      return outcome({}, { notRun: new Dict(given) });
    const job = new Job(call, disk);
    const fields = runChecked(declared, given, job);
    const { warnings } = job;
    for (const warning of warnings) call.context.warn(warning);
    return outcome(
      { ...(warnings.length > 0 && { warnings }), ...fields },
      {
        message: fields.failed ? fields.msg : undefined,
        changes: diskModule(call.task.module)?.effect === 'reads' ? undefined : describeChanges(disk),
        printedDiff: job.showsDiff ? printedDiff(fields.diff) : undefined,
      },
    );
  };
}
