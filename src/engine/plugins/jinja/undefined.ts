/** @bundled */
import {
  NoElse,
  Param,
  Undefined,
  defined,
  filter,
  isTruthy,
  maybeUndefined,
  test,
  typeError,
  typeName,
} from '../kit.js';
import type { Value } from '../kit.js';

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

function isUndefined(value: Value): boolean {
  return value instanceof Undefined || defined(value) instanceof NoElse;
}

/**
 * Whether a variable, key or attribute exists.
 * @keywords variable exists, is set
 * @example {'port': 80}.port is defined => True
 */
export const definedTest = test('defined', { value: maybeUndefined }, ({ value }) => !isUndefined(value));

/**
 * Whether a variable, key or attribute is missing.
 * @example {'port': 80}.host is undefined => True
 */
export const undefinedTest = test('undefined', { value: maybeUndefined }, ({ value }) => isUndefined(value));
