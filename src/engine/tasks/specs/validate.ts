// Checks arguments against a spec. The messages and their order are Ansible's, as a play can read them.
import { nested, step } from '../../core/budget.js';
import { readBoolean } from '../../plugins/shared/boolean.js';
import { equals } from '../../python/ops/compare.js';
import { toStr } from '../../python/ops/repr.js';
import { Dict } from '../../python/types/dict.js';
import { typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import type { Args } from '../arguments.js';
import { convert } from './convert.js';
import type { Option, Spec } from './spec.js';

export { readSpec } from './spec.js';

export interface Validated {
  /** Converted, with defaults, and under each option's own name. One that is not set is None. */
  readonly values: Args;
  readonly errors: string[];
  readonly warnings: string[];
}

const sorted = (names: Iterable<string>): string => [...names].sort().join(', ');

/** The problems with the options that are set together. */
function brokenRules(spec: Spec, values: Args): string[] {
  const missing = (names: readonly string[]): string[] => names.filter((name) => !values.has(name));
  const isSet = (name: string): boolean => (values.get(name) ?? null) !== null;
  const problems = [
    spec.requiredTogether
      ?.filter((names) => missing(names).length % names.length > 0)
      .map((names) => `parameters are required together: ${names.join(', ')}`),
    spec.requiredOneOf
      ?.filter((names) => missing(names).length === names.length)
      .map((names) => `one of the following is required: ${names.join(', ')}`),
    spec.requiredIf
      ?.filter(({ name, value }) => values.has(name) && equals(values.get(name) ?? null, value))
      .filter(({ needs, needsOnlyOne }) => missing(needs).length >= (needsOnlyOne ? needs.length : 1))
      .map(
        ({ name, value, needs, needsOnlyOne }) =>
          `${name} is ${toStr(value)} but ${needsOnlyOne ? 'any' : 'all'} of the following are missing: ${missing(needs).join(', ')}`,
      ),
    spec.requiredBy
      ?.filter(([name, needs]) => isSet(name) && !needs.every(isSet))
      .map(
        ([name, needs]) =>
          `missing parameter(s) required by '${name}': ${needs.filter((each) => !isSet(each)).join(', ')}`,
      ),
  ];
  return problems.flatMap((ofOneKind) => ofOneKind?.[0] ?? []);
}

class Validation {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];
  readonly unknown = new Set<string>();
  /** The options that could have stood where the first unknown one does. */
  supported = '';

  constructor(private readonly context: Context) {}

  /** `path` holds the names of the options around these. */
  check(spec: Spec, given: Args, path: readonly string[]): Args {
    const options = Object.entries(spec.options ?? {});
    const refuse = (problem: string): unknown =>
      this.errors.push(path.length > 0 ? `${problem} found in ${path.join(' -> ')}` : problem);
    step(options.length + given.size);
    const values = this.byOwnNames(options, given, path);
    const clashes = spec.mutuallyExclusive?.filter(
      (names) => names.filter((name) => values.has(name)).length > 1,
    );
    if (clashes?.length)
      refuse(`parameters are mutually exclusive: ${clashes.map((names) => names.join('|')).join(', ')}`);
    for (const [name, option] of options)
      if (!values.has(name) && option.default !== undefined) values.set(name, option.default);
    const missing = options.filter(([name, { required }]) => required && !values.has(name));
    if (missing.length > 0) refuse(`missing required arguments: ${sorted(missing.map(([name]) => name))}`);
    for (const [name, option] of options)
      if (values.has(name)) values.set(name, this.typed(name, option, values.get(name) ?? null, path));
    for (const [name, option] of options)
      if (values.has(name)) values.set(name, this.chosen(name, option, values.get(name) ?? null, refuse));
    brokenRules(spec, values).forEach(refuse);
    for (const [name, option] of options)
      values.set(name, this.withOwnOptions(option, values.get(name) ?? null, [...path, name]));
    return values;
  }

  private byOwnNames(options: [string, Option][], given: Args, path: readonly string[]): Args {
    const values: Args = new Map();
    const known = new Set<string>();
    for (const [name, option] of options) {
      if (option.required && option.default !== undefined)
        this.errors.push(`internal error: required and default are mutually exclusive for ${name}`);
      for (const each of [name, ...(option.aliases ?? [])]) {
        known.add(each);
        if (!given.has(each)) continue;
        if (values.has(name)) this.warnings.push(`Both option ${name} and its alias ${each} are set.`);
        values.set(name, given.get(each) ?? null);
      }
    }
    for (const name of given.keys()) {
      if (known.has(name)) continue;
      this.unknown.add([...path, name].join('.'));
      const aliases = options.flatMap(([, option]) => option.aliases ?? []);
      this.supported ||=
        sorted(options.map(([own]) => own)) + (aliases.length > 0 ? ` (${sorted(aliases)})` : '');
    }
    return values;
  }

  private typed(name: string, option: Option, given: Value, path: readonly string[]): Value {
    const { type = 'str', elements } = option;
    if (given === null && !option.required && option.default === undefined) return null;
    const inside = path.length > 0 ? ` found in '${path.join(' -> ')}'` : '';
    const whole = convert(given, type, this.context);
    if ('reason' in whole) {
      this.errors.push(
        `argument '${name}' is of type ${typeName(given)}${inside && `${inside}.`} and we were unable to convert to ${type}: ${whole.reason}`,
      );
      return given;
    }
    if (!elements) return whole.value;
    if (type !== 'list')
      this.errors.push(
        `Invalid type ${type} for option '${toStr(whole.value)}'${inside && `${inside}.`}, elements value check is supported only with 'list' type`,
      );
    return [whole.value].flat().flatMap((item) => {
      const element = convert(item, elements, this.context);
      if ('value' in element) return [element.value];
      this.errors.push(
        `Elements value for option '${name}'${inside} is of type ${typeName(item)} and we were unable to convert to ${elements}: ${element.reason}`,
      );
      return [];
    });
  }

  private chosen(name: string, { choices }: Option, value: Value, refuse: (problem: string) => void): Value {
    const isWrong = (item: Value): boolean => !choices?.some((choice) => equals(choice, item));
    if (!choices) return value;
    const listed = choices.map(toStr).join(', ');
    if (Array.isArray(value)) {
      const wrong = value.filter(isWrong).map(toStr);
      if (wrong.length > 0)
        refuse(`value of ${name} must be one or more of: ${listed}. Got no match for: ${wrong.join(', ')}`);
    } else if (isWrong(value)) {
      // YAML reads `yes` as a boolean, which stands for the one choice that means the same.
      const isBoolean = value === 'True' || value === 'False';
      const alike = choices.filter((choice) => isBoolean && readBoolean(choice) === (value === 'True'));
      if (alike.length === 1) return alike[0];
      refuse(`value of ${name} must be one of: ${listed}, got: ${toStr(value)}`);
    }
    return value;
  }

  private withOwnOptions(option: Option, given: Value, path: readonly string[]): Value {
    const hasDicts = option.type === 'dict' || (option.type === 'list' && option.elements === 'dict');
    if (!hasDicts || !option.options) return given;
    const checked = (item: Value): Value => {
      if (!(item instanceof Dict)) return item;
      const args = new Map(item.entries().map(([key, value]) => [toStr(key), value]));
      return nested(() => new Dict(this.check(option, args, path)));
    };
    return Array.isArray(given)
      ? given.map(checked)
      : checked(given ?? (option.appliesDefaults ? new Dict() : null));
  }
}

/** `module` is the name that the message about an unknown option gives. */
export function validate(spec: Spec, given: Args, context: Context, module?: string): Validated {
  const validation = new Validation(context);
  const values = validation.check(spec, given, []);
  const { errors, warnings, unknown, supported } = validation;
  const start = module ? `Unsupported parameters for (${module}) module: ` : '';
  if (unknown.size > 0)
    errors.push(`${start}${sorted(unknown)}. Supported parameters include: ${supported}.`);
  return { values, errors, warnings };
}
