// Ansible's configuration rules, by which a lookup reads its options.
import {
  Declaration,
  binder,
  dict,
  isNumber,
  param,
  parseFloating,
  parseInteger,
  repr,
  rest,
  sequenceItems,
  strip,
  toFloat,
  toStr,
  typeError,
  valueError,
  wrongType,
} from '../kit.js';
import type { Arguments, Context, Keywords, Param, Value } from '../kit.js';
import { readBoolean } from './boolean.js';

/** The text without the pair of quotes that is around it, if there is one. */
export function unquote(text: string): string {
  return /^(['"])[^]*(?<!\\)\1$/.test(text) ? text.slice(1, -1) : text;
}

function wholeNumber(value: Value): bigint | undefined {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string') return parseInteger(value) ?? wholeNumber(parseFloating(value) ?? null);
  return typeof value === 'number' && Number.isInteger(value) ? BigInt(value) : undefined;
}

/** The types that a lookup's documentation gives its options. An option without one is `any`. */
export const option = {
  /** Whatever does not read as true is false. */
  bool: param((value) => readBoolean(value) ?? false),
  int: param(
    (value, name) => wholeNumber(value) ?? typeError(`'${name}' must be an integer, not ${repr(value)}`),
  ),
  float: param(toFloat),
  str: param((value, name) =>
    typeof value === 'string' || isNumber(value) ? toStr(value) : wrongType(name, 'a string', value),
  ),
  /** A string is split at its commas. */
  list: param((value, name): readonly Value[] =>
    typeof value === 'string'
      ? value.split(',').map((item) => unquote(strip(item)))
      : (sequenceItems(value) ?? wrongType(name, 'a list', value)),
  ),
  dict,
  /** One of these words. */
  choice: <Word extends string>(...words: Word[]): Param<Word> =>
    param(
      (value, name) =>
        words.find((word) => word === value) ??
        valueError(`'${name}' must be one of ${words.join(', ')}, not ${repr(value)}`),
    ),
};

type Options = Record<string, Param<unknown>>;

/** Reads options from layers, of which the last wins. Unknown names are ignored, and None means the default. */
export function readOptions<O extends Options>(
  options: O,
  ...layers: (Keywords | undefined)[]
): Arguments<O> {
  const given = new Map(layers.flatMap((layer) => [...(layer ?? [])]));
  const known = [...given].filter(([name, value]) => value !== null && Object.hasOwn(options, name));
  return binder(options)([], new Map(known));
}

/** Declares a lookup that reads its keywords by `readOptions`. `given` is for reading them again beneath a term's own. */
export function lookupWithOptions<O extends Options>(
  names: string | readonly string[],
  options: O,
  body: (args: Arguments<O> & { terms: Value[] }, context: Context, given: Keywords) => Value[],
): Declaration {
  const bindTerms = binder({ terms: rest });
  return new Declaration('lookup', [names].flat(), { terms: rest, ...options }, (context, args, given) =>
    body({ ...readOptions(options, given), ...bindTerms(args) }, context, given ?? new Map()),
  );
}
