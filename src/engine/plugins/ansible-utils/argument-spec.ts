// The plugins of this collection check their arguments as Ansible's modules do: by converting them.
import {
  Declaration,
  didYouMean,
  isNumber,
  param,
  parseFloating,
  parseInteger,
  repr,
  toList,
  toStr,
  typeError,
  valueError,
  wrongType,
} from '../kit.js';
import type { Param } from '../kit.js';
import { strictBoolean } from '../shared/boolean.js';

/** Any value as text; None is empty. */
export const asStr = param((value) => (value === null ? '' : toStr(value)));

/** A whole number, however it is written: `2`, `2.0` or `'2'`. */
export const asInt = param((value, name) => {
  const number = typeof value === 'string' ? (parseInteger(value) ?? parseFloating(value)) : value;
  if (typeof number === 'bigint' || typeof number === 'boolean') return BigInt(number);
  if (typeof number === 'number' && Number.isInteger(number)) return BigInt(number);
  typeError(`'${name}' must be a whole number, not ${repr(value)}`);
});

export const asBool = param(strictBoolean);

/** A list, text with commas between its items, or a lone number. */
export const asList = param((value, name) => {
  if (Array.isArray(value)) return toList(value);
  if (typeof value === 'string') return toList(value.split(','));
  return isNumber(value) ? [toStr(value)] : wrongType(name, 'a list', value);
});

export function listOf<T>(element: Param<T>): Param<T[]> {
  return param((value, name) => asList.coerce(value, name).map((item) => element.coerce(item, name)));
}

export function choice<const T extends string>(...choices: T[]): Param<T> {
  return param(
    (value, name) =>
      choices.find((each) => each === value) ??
      valueError(
        `'${name}' must be one of ${choices.join(', ')}, not ${repr(value)}`,
        didYouMean(toStr(value), choices),
      ),
  );
}

/**
 * Makes a plugin take its arguments as most here do: the first `count` positional ones fill its parameters,
 * any more are dropped, and a keyword wins over a position.
 */
export function bySpec({ kind, names, params, call }: Declaration, count = Infinity): Declaration {
  const positional = Object.keys(params).slice(0, count);
  return new Declaration(kind, names, params, (context, args, keywords = new Map()) => {
    const named = args.slice(0, positional.length).map((value, at) => [positional[at], value] as const);
    return call(context, [], new Map([...named, ...keywords]));
  });
}
