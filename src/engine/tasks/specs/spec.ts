// An argument spec: what a module or a role says of its options.
import { nested } from '../../core/budget.js';
import { readBoolean } from '../../plugins/shared/boolean.js';
import { toStr } from '../../python/ops/repr.js';
import { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';

type Names = readonly string[];

/** The options, with the rules that hold between them. */
export interface Spec {
  readonly options?: Readonly<Record<string, Option>>;
  readonly mutuallyExclusive?: readonly Names[];
  readonly requiredTogether?: readonly Names[];
  readonly requiredOneOf?: readonly Names[];
  readonly requiredIf?: readonly { name: string; value: Value; needs: Names; needsOnlyOne: boolean }[];
  readonly requiredBy?: readonly (readonly [string, Names])[];
}

export interface Option extends Spec {
  /** Default: `str`. */
  readonly type?: string;
  readonly elements?: string;
  readonly required?: boolean;
  readonly default?: Value;
  readonly choices?: readonly Value[];
  readonly aliases?: Names;
  /** Whether its own options are checked even if it is not given. */
  readonly appliesDefaults?: boolean;
}

const listOf = (value: Value | undefined): Value[] => [value ?? []].flat();
const namesIn = (value: Value | undefined): string[] => listOf(value).map(toStr);

function readOption(data: Value): Option {
  if (!(data instanceof Dict)) return {};
  const get = (key: string): Value | undefined => data.peek(key) ?? undefined;
  const text = (key: string): string | undefined => namesIn(get(key))[0];
  const [options, requiredBy] = [get('options'), get('required_by')];
  return {
    ...(options instanceof Dict && nested(() => readSpec(options))),
    type: text('type'),
    elements: text('elements'),
    required: readBoolean(get('required') ?? false),
    default: get('default'),
    choices: get('choices') === undefined ? undefined : listOf(get('choices')),
    aliases: namesIn(get('aliases')),
    appliesDefaults: readBoolean(get('apply_defaults') ?? false),
    mutuallyExclusive: listOf(get('mutually_exclusive')).map(namesIn),
    requiredTogether: listOf(get('required_together')).map(namesIn),
    requiredOneOf: listOf(get('required_one_of')).map(namesIn),
    requiredIf: listOf(get('required_if'))
      .map(listOf)
      .map(([name = '', value = null, needs, needsOnlyOne = false]) => ({
        name: toStr(name),
        value,
        needs: namesIn(needs),
        needsOnlyOne: readBoolean(needsOnlyOne) ?? false,
      })),
    requiredBy:
      requiredBy instanceof Dict
        ? requiredBy.entries().map(([name, needs]) => [toStr(name), namesIn(needs)])
        : [],
  };
}

/** The spec that a role writes under `options`. */
export function readSpec(options: Dict): Required<Pick<Spec, 'options'>> {
  return {
    options: Object.fromEntries(options.entries().map(([name, data]) => [toStr(name), readOption(data)])),
  };
}
