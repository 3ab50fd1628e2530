import type { Fault } from './core/errors.js';
import { withoutLimits } from './core/run.js';
import { quotedIfPlain, repr, toStr } from './python/ops/repr.js';
import { toPlain } from './python/types/plain.js';
import { typeName } from './python/types/value.js';
import type { Value } from './python/types/value.js';
import { describeFault } from './runtime/faults.js';
import type { Failure, Mode, Success, Warning } from './types.js';

const SHORT_TEXT = 32;
const VALUE = Symbol('value');

type SuccessWithValue = Success & { [VALUE]: { value: Value; forms: Record<string, unknown> } };

function form(name: string, make: (value: Value) => unknown): () => unknown {
  return function (this: SuccessWithValue) {
    const { value, forms } = this[VALUE];
    return (forms[name] ??= withoutLimits(() => make(value)));
  };
}

const FORMS = { text: form('text', toStr), repr: form('repr', repr), value: form('value', toPlain) };

function reprOfText(this: Success): string {
  return withoutLimits(() => repr(this.text));
}

/** An own property survives spreading, JSON and postMessage. `Object.defineProperty` takes twice as long. */
function withGetter(result: object, name: string, get: () => unknown): Success {
  (result as { __defineGetter__(name: string, get: () => unknown): void }).__defineGetter__(name, get);
  return result as Success;
}

/** Defining a getter takes as long as a short template does, so the forms that cost nothing are made at once. */
export function success(value: Value, mode: Mode, warnings: Warning[]): Success {
  const type = typeName(value);
  if (typeof value === 'string') {
    const quoted = value.length <= SHORT_TEXT && quotedIfPlain(value);
    if (quoted) return { ok: true, mode, type, warnings, text: value, repr: quoted, value };
    return withGetter({ ok: true, mode, type, warnings, text: value, value }, 'repr', reprOfText);
  }
  if (typeof value !== 'object') {
    const text = repr(value);
    return { ok: true, mode, type, warnings, text, repr: text, value: toPlain(value) };
  }
  const result = { ok: true, mode, type, warnings };
  Object.defineProperty(result, VALUE, { value: { value, forms: {} } });
  withGetter(result, 'text', FORMS.text);
  withGetter(result, 'repr', FORMS.repr);
  return withGetter(result, 'value', FORMS.value);
}

/** The Python value behind a result that this engine made. */
export function valueOf(result: Success): Value {
  if (VALUE in result) return (result as SuccessWithValue)[VALUE].value;
  return result.type === 'int' ? BigInt(result.text) : (result.value as Value);
}

export function failure(fault: Fault): Failure {
  return { ok: false, error: describeFault(fault) };
}
