// The types of an argument spec. Each converts a value, or gives Ansible's reason why it cannot.
import { attempt } from '../../core/errors.js';
import { asDict } from '../../plugins/ansible-utils/argument-dicts.js';
import { asInt, asList } from '../../plugins/ansible-utils/argument-spec.js';
import { readBoolean } from '../../plugins/shared/boolean.js';
import { isNumber } from '../../python/ops/compare.js';
import { repr, toStr } from '../../python/ops/repr.js';
import { dumps } from '../../python/stdlib/json/dumps.js';
import { Dict } from '../../python/types/dict.js';
import { parseFloating } from '../../python/types/numbers.js';
import { plainStr } from '../../python/types/str.js';
import { typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { finalize } from '../../runtime/finalize.js';

export type Converted = { value: Value } | { reason: string };

type Conversion = (value: Value, context: Context) => Converted;

const BOOLEANS = "0, 1, 'y', 'yes', 'on', '1', 'true', 't', 'n', 'no', 'off', '0', 'false', 'f'";

const cannotBe = (what: string, value: Value): string =>
  `<class '${typeName(value)}'> cannot be converted to ${what}`;

function or(value: Value | undefined, reason: () => string): Converted {
  return value === undefined ? { reason: reason() } : { value };
}

const toText: Conversion = (value) => ({ value: value === null ? '' : toStr(value) });

const toJson: Conversion = (value) => {
  if (typeof value === 'string') return { value: value.trim() };
  const isData = value instanceof Dict || Array.isArray(value);
  return or(isData ? dumps(value) : undefined, () => cannotBe('a json string', value));
};

function toSize(unit: 'Byte' | 'Bit'): Conversion {
  const keywords = new Map([['isbits', unit === 'Bit']]);
  return (value, context) =>
    or(
      attempt(() =>
        finalize(context.callPlugin('filter', 'ansible.builtin.human_to_bytes', [value], keywords)),
      ),
      () => cannotBe(`a ${unit} value`, value),
    );
}

function whyNoDict(value: Value): string {
  if (typeof value !== 'string') return cannotBe('a dict', value);
  return value.startsWith('{')
    ? 'unable to evaluate string as dictionary'
    : 'dictionary requested, could not parse JSON or key=value';
}

function whyNoBoolean(value: Value): string {
  return typeof value === 'object'
    ? cannotBe('a bool', value)
    : `The value '${toStr(value)}' is not a valid boolean. Valid booleans include: ${BOOLEANS}`;
}

function toFloat(value: Value): number | undefined {
  if (typeof value === 'string') return parseFloating(value) ?? undefined;
  return isNumber(value) ? Number(value) : undefined;
}

const CONVERSIONS = new Map<string, Conversion>(
  Object.entries({
    str: toText,
    path: toText,
    raw: (value) => ({ value }),
    json: toJson,
    jsonarg: toJson,
    bytes: toSize('Byte'),
    bits: toSize('Bit'),
    bool: (value) => or(readBoolean(value), () => whyNoBoolean(value)),
    float: (value) => or(toFloat(value), () => cannotBe('a float', value)),
    int: (value) =>
      or(
        attempt(() => asInt.coerce(value, '')),
        () => `"${repr(value)}" cannot be converted to an int`,
      ),
    list: (value) =>
      or(
        attempt(() => [...asList.coerce(value, '')]),
        () => cannotBe('a list', value),
      ),
    dict: (value) =>
      or(
        attempt(() => asDict.coerce(value, '')),
        () => whyNoDict(value),
      ),
  } satisfies Record<string, Conversion>),
);

export function convert(value: Value, type: string, context: Context): Converted {
  return CONVERSIONS.get(type)?.(plainStr(value), context) ?? { reason: "'NoneType' object is not callable" };
}
