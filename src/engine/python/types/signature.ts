import { argumentError, typeError } from '../../core/errors.js';
import { didYouMean } from '../../core/spelling.js';
import { isNumber } from '../ops/compare.js';
import { toList } from '../ops/iterate.js';
import { toStr } from '../ops/repr.js';
import { Bytes } from './bytes.js';
import { Dict } from './dict.js';
import { defined } from './marker.js';
import { toFloat } from './numbers.js';
import { plainStr } from './str.js';
import { isTruthy, typeName } from './value.js';
import type { Keywords, Value } from './value.js';

type Coerce<T> = (value: Value, name: string) => T;

/** One parameter: how an argument is checked and converted before the body sees it. */
export class Param<T> {
  constructor(
    readonly coerce: Coerce<T>,
    readonly fallback?: { value: T },
  ) {}

  /** Makes it optional. The value reaches the body as it is given here. */
  default<D extends T | null>(value: D): Param<T | D> {
    return new Param<T | D>(this.coerce, { value });
  }

  /** Makes it optional, for a body that must tell an absent argument from None. */
  optional(): Param<T | undefined> {
    return new Param<T | undefined>(this.coerce, { value: undefined });
  }

  /** Accepts None too, which is also the default. */
  orNone(): Param<T | null> {
    return new Param((value, name) => (value === null ? null : this.coerce(value, name)), { value: null });
  }
}

/** A parameter type. Its argument is defined, and a str subclass is plain text by the time `coerce` sees it. */
export function param<T>(coerce: Coerce<T>): Param<T> {
  return new Param((value, name) =>
    coerce(typeof value === 'object' ? plainStr(defined(value)) : value, name),
  );
}

export function wrongType(name: string, wanted: string, value: Value): never {
  typeError(`'${name}' must be ${wanted}, not ${typeName(value)}`);
}

/** Any defined value. */
export const any = param((value) => value);
/** Any defined value, with Markup kept as Markup. */
export const raw = new Param<Value>(defined);
/** Any value at all, a marker too: for `default`, `defined` and their like. */
export const maybeUndefined = new Param<Value>((value) => value);
/** A str, and nothing else. */
export const str = param((value, name) =>
  typeof value === 'string' ? value : wrongType(name, 'a string', value),
);
/** A str or a bytes. */
export const strOrBytes = param((value, name) =>
  typeof value === 'string' || value instanceof Bytes ? value : wrongType(name, 'a string', value),
);
/** Any value, as `str()` prints it. */
export const text = param(toStr);
/** An int or a bool. Like Python, it refuses `2.0` and `'2'`. */
export const int = param((value, name) =>
  typeof value === 'bigint' || typeof value === 'boolean'
    ? BigInt(value)
    : wrongType(name, 'an integer', value),
);
/** The same as a JavaScript number, for counts, widths and indices. */
export const index = param((value, name) => Number(int.coerce(value, name)));
/** An int, a float or a bool, as a float. */
export const float = param((value, name) =>
  isNumber(value) ? toFloat(value) : wrongType(name, 'a number', value),
);
/** Any value, as `if` judges it. */
export const truthy = param(isTruthy);
/** The items of any iterable: a string's characters and a dict's keys too. */
export const iterable = param(toList);
/** A dict, and nothing else. */
export const dict = param((value, name) =>
  value instanceof Dict ? value : wrongType(name, 'a dict', value),
);

/** `*args`. Parameters after it are keyword-only. */
export class Rest<T> {
  readonly stars = '*';

  constructor(readonly each: Param<T>) {}
}

/** `**kwargs`. */
export class KeywordRest<T> {
  readonly stars = '**';

  constructor(readonly each: Param<T>) {}
}

export const rest = new Rest(any);
/** Python's bare `*`, under the name `''`: the parameters after it are keyword-only. */
export const keywordsOnly = new Rest(
  new Param(() => argumentError('takes its other arguments only by name')),
);
export const keywords = new KeywordRest(any);

/** Key order is positional order, and the keys are the keyword names. */
export type Params = Record<string, Param<unknown> | Rest<unknown> | KeywordRest<unknown>>;

export type Arguments<P extends Params> = {
  [Name in keyof P]: P[Name] extends Param<infer T>
    ? T
    : P[Name] extends Rest<infer T>
      ? T[]
      : P[Name] extends KeywordRest<infer T>
        ? Map<string, T>
        : never;
};

export type Binder<P extends Params> = (args: readonly Value[], given?: Keywords) => Arguments<P>;

/** Python's argument binding, for every filter, test, lookup, function and method. */
export function binder<P extends Params>(params: P): Binder<P> {
  const names = Object.keys(params);
  const specs = Object.values(params);
  const named = names.filter((_, at) => specs[at] instanceof Param);
  const takesAnyKeyword = specs.some((spec) => spec instanceof KeywordRest);
  return (args, given) => {
    if (given && !takesAnyKeyword) {
      for (const name of given.keys()) {
        if (!named.includes(name))
          argumentError(`got an unexpected keyword argument '${name}'`, didYouMean(name, named));
      }
    }
    const bound: Record<string, unknown> = {};
    let used = 0;
    for (let at = 0; at < specs.length; at++) {
      const name = names[at];
      const spec = specs[at];
      if (spec instanceof Param) {
        const byName = given?.get(name);
        if (used < args.length) {
          if (byName !== undefined) argumentError(`got multiple values for argument '${name}'`);
          bound[name] = spec.coerce(args[used++], name);
        } else if (byName !== undefined) bound[name] = spec.coerce(byName, name);
        else bound[name] = (spec.fallback ?? argumentError(`missing the required argument '${name}'`)).value;
      } else if (spec instanceof KeywordRest) {
        const others = new Map<string, unknown>();
        given?.forEach((value, key) => named.includes(key) || others.set(key, spec.each.coerce(value, key)));
        bound[name] = others;
      } else {
        bound[name] = args.slice(used).map((value) => spec.each.coerce(value, name));
        used = args.length;
      }
    }
    if (used < args.length)
      argumentError(`takes at most ${used} positional argument(s), but ${args.length} were given`);
    return bound as Arguments<P>;
  };
}
