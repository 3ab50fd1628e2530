import { defaultLimits, withBudget } from './python/budget.js';
import type { Limits } from './python/budget.js';
import type { Fault } from './python/errors.js';
import { toPlain } from './python/plain.js';
import { repr, toStr } from './python/repr.js';
import { positionOf } from './python/source.js';
import { typeName } from './python/value.js';
import type { Value } from './python/value.js';
import type { Failure, Mode, Success, Warning } from './types.js';

/** A final value has passed the limits already, and showing it must not fail. */
const UNLIMITED = Object.fromEntries(
  Object.keys(defaultLimits).map((name) => [name, Infinity]),
) as unknown as Limits;

const VALUE = Symbol('value');

type Held = Success & { [VALUE]: { value: Value; forms: Record<string, unknown> } };

function form(name: string, make: (value: Value) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Held) {
      const { value, forms } = this[VALUE];
      return (forms[name] ??= withBudget(UNLIMITED, () => make(value)));
    },
  };
}

// Own properties, so that they survive spreading, JSON and postMessage.
const FORMS = { text: form('text', toStr), repr: form('repr', repr), value: form('value', toPlain) };

export function success(value: Value, mode: Mode, warnings: Warning[]): Success {
  const result = { ok: true, mode, type: typeName(value), warnings };
  Object.defineProperty(result, VALUE, { value: { value, forms: {} } });
  return Object.defineProperties(result, FORMS) as Success;
}

/** The Python value behind a result that this engine made. */
export function valueOf(result: Success): Value {
  return (result as Held)[VALUE].value;
}

export function failure({ kind, message, hint, place, cause }: Fault): Failure {
  const position = place ? positionOf(place) : { source: 'template', line: 1, column: 1 };
  const error = { kind, message, ...(hint && { hint }), ...position };
  // What JavaScript threw is of use in a bug report, but is not for the reader.
  if (cause) Object.defineProperty(error, 'cause', { value: cause });
  return { ok: false, error };
}
