/** @bundled */
import {
  Param,
  Undefined,
  any,
  failWith,
  filter,
  globalFunction,
  isTruthy,
  maybeUndefined,
  plainStr,
  repr,
  toStr,
  typeError,
  typeName,
  wrongType,
} from '../kit.js';

/**
 * Reads `yes`, `on`, `true` and `1`, in any case, as true. Everything else is false.
 * @keywords string to boolean, cast
 * @example 'Yes' | bool => True
 * @example 'off' | bool => False
 */
export const bool = filter('bool', { value: any }, ({ value }, context) => {
  const word = typeof value === 'object' || typeof value === 'number' ? '' : String(value).toLowerCase();
  if (/^(yes|on|true|1)$/.test(word)) return true;
  if (/^(no|off|false|0)$/.test(word)) return false;
  const result = value === 1;
  context.warn(
    `The bool filter does not know this ${typeName(value)} value, and took it as ${repr(result)}. That is deprecated.`,
    "Give it yes, no, on, off, true, false, 1 or 0, or test with 'is truthy'.",
  );
  return result;
});

/**
 * Chooses between two values by a condition, with an optional third for None.
 * @keywords if else, conditional
 * @example (3 > 2) | ternary('up', 'down') => 'up'
 * @example none | ternary('on', 'off', 'unset') => 'unset'
 */
export const ternary = filter(
  'ternary',
  { value: any, true_val: maybeUndefined, false_val: maybeUndefined, none_val: maybeUndefined.default(null) },
  ({ value, true_val, false_val, none_val }) => {
    if (value === null && none_val !== null) return none_val;
    return isTruthy(value) ? true_val : false_val;
  },
);

/**
 * Passes a value on, and fails if it is undefined.
 * @keywords required
 * @example 8080 | mandatory('Set the port.') => 8080
 */
export const mandatory = filter(
  'mandatory',
  { a: maybeUndefined, msg: maybeUndefined.default(null) },
  ({ a, msg }) =>
    a instanceof Undefined
      ? failWith('mandatory-missing', msg === null ? a.message() : toStr(msg), a.hint())
      : a,
);

/**
 * Gives an undefined value, to mark a variable that must be overridden. `hint` is the error's message.
 * @example undef(hint='Set the API key.') | default('none yet') => 'none yet'
 */
export const undef = globalFunction('undef', { hint: maybeUndefined.default(null) }, ({ hint }) => {
  const message = plainStr(hint);
  if (message !== null && typeof message !== 'string') wrongType('hint', 'a string', message);
  return message
    ? new Undefined(message)
    : new Undefined('Mandatory variable has not been overridden', undefined, 'not-overridden');
});

const onlyBoolean = new Param((value, name) =>
  typeof value === 'boolean'
    ? value
    : typeError(
        `'${name}' must be true or false, not ${typeName(value)}`,
        'Only the first argument is a fallback.',
      ),
);

/**
 * Gives a fallback for an undefined value, or with `boolean` for any false one.
 * @keywords fallback, missing, optional, omit
 * @example missing | default('none given') => 'none given'
 * @example '' | default('blank', true) => 'blank'
 */
export const defaultFilter = filter(
  ['default', 'd'],
  { value: maybeUndefined, default_value: maybeUndefined.default(''), boolean: onlyBoolean.default(false) },
  ({ value, default_value, boolean }) =>
    value instanceof Undefined || (boolean && !isTruthy(value)) ? default_value : value,
);

/**
 * Names the Python type of a value.
 * @keywords type of a variable, typeof
 * @example 1.0 | type_debug => 'float'
 */
export const typeDebug = filter('type_debug', { obj: maybeUndefined }, ({ obj }) => typeName(obj));
